package io.byway.engine.route;

import java.util.ArrayList;
import java.util.List;

/** Which groups each of an area's destinations stands for. */
final class RouteIndex {
    /** By destination: the members of its groups. */
    final int[] weight;

    /** Lists of groups, linked through {@link #nextGroup}; each number is one more than the group's, so that 0 ends them. */
    private final int[] firstGroup;

    private final int[] nextGroup;

    RouteIndex(int destinations, int groups) {
        this(new int[destinations], new int[destinations], new int[groups]);
    }

    private RouteIndex(int[] weight, int[] firstGroup, int[] nextGroup) {
        this.weight = weight;
        this.firstGroup = firstGroup;
        this.nextGroup = nextGroup;
    }

    RouteIndex copy() {
        return new RouteIndex(weight.clone(), firstGroup.clone(), nextGroup.clone());
    }

    /** A group may be added once. */
    void add(Group group, int destination) {
        weight[destination] += group.size;
        nextGroup[group.number()] = firstGroup[destination];
        firstGroup[destination] = group.number() + 1;
    }

    List<Group> groups(int destination, List<Group> all) {
        int first = firstGroup[destination];
        if (first > 0 && nextGroup[first - 1] == 0) {
            return List.of(all.get(first - 1));
        }
        List<Group> groups = new ArrayList<>();
        for (int next = first; next > 0; next = nextGroup[next - 1]) {
            groups.add(all.get(next - 1));
        }
        return groups;
    }
}
