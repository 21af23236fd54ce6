package io.byway.engine.route;

import io.byway.engine.spf.ShortestPathTree;
import io.byway.engine.spf.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The routes that one router computes in one area: for each of the area's destinations, the groups that it stands for. */
public final class AreaRoutes {
    /**
     * All of a router's routes.
     *
     * @param destinations how many it has a route to
     */
    public record OfRouter(List<AreaRoutes> areas, int destinations) {}

    private final Domain domain;
    private final AreaGraph area;
    private final ShortestPathTree tree;

    /** By destination. */
    private final int[] weight;

    /** Lists of groups, linked through {@link #nextGroup}; each number is one more than the group's, so that 0 ends them. */
    private final int[] firstGroup;

    private final int[] nextGroup;

    private AreaRoutes(Domain domain, AreaGraph area, int router) {
        this.domain = domain;
        this.area = area;
        tree = new ShortestPathTree(area.distances(), router);
        weight = new int[area.topology().destinations()];
        firstGroup = new int[weight.length];
        nextGroup = new int[domain.groups().size()];
    }

    /** The router's routes to some of the groups. */
    public static OfRouter of(Domain domain, int router, List<Group> groups) {
        @Nullable AreaRoutes[] byArea = new AreaRoutes[domain.areas()];
        int destinations = 0;
        for (Group group : groups) {
            List<Tier> route = domain.route(router, group);
            for (int i = 0; i < route.size(); i++) {
                Tier tier = route.get(i);
                AreaRoutes routes = byArea[tier.area()];
                if (routes == null) {
                    routes = new AreaRoutes(domain, domain.area(tier.area()), router);
                    byArea[tier.area()] = routes;
                }
                routes.add(group, tier.destination());
            }
            destinations += route.isEmpty() ? 0 : group.size;
        }
        return new OfRouter(Arrays.stream(byArea).filter(Objects::nonNull).toList(), destinations);
    }

    private void add(Group group, int destination) {
        weight[destination] += group.size;
        nextGroup[group.number()] = firstGroup[destination];
        firstGroup[destination] = group.number() + 1;
    }

    public Domain domain() {
        return domain;
    }

    public AreaGraph area() {
        return area;
    }

    public ShortestPathTree tree() {
        return tree;
    }

    /** The router's hops that are primary for any of the routes. */
    public int[] primaryHops() {
        Topology topology = area.topology();
        return IntStream.range(topology.adjacencyStart(tree.root()), topology.adjacencyEnd(tree.root()))
                .filter(hop -> Arrays.stream(tree.destinationsVia(hop)).anyMatch(each -> weight[each] > 0))
                .toArray();
    }

    /** How many destinations each case of a hop stands for; often none. */
    public int[] weights(int hop) {
        int[] destinations = tree.destinationsVia(hop);
        int[] weights = new int[destinations.length];
        for (int aCase = 0; aCase < weights.length; aCase++) {
            weights[aCase] = weight[destinations[aCase]];
        }
        return weights;
    }

    public List<Group> groups(int destination) {
        List<Group> groups = new ArrayList<>(2);
        for (int next = firstGroup[destination]; next > 0; next = nextGroup[next - 1]) {
            groups.add(domain.groups().get(next - 1));
        }
        return groups;
    }

    /** The tier by which the router reaches one of the {@link #groups} here. */
    public Tier tier(Group group) {
        return domain.route(tree.root(), group).stream()
                .filter(tier -> tier.area() == area.number())
                .findFirst()
                .orElseThrow();
    }
}
