package io.byway.engine.route;

import io.byway.engine.spf.Distances;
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
    private final RouteIndex index;

    private AreaRoutes(Domain domain, AreaGraph area, int router, RouteIndex index) {
        this.domain = domain;
        this.area = area;
        this.index = index;
        tree = new ShortestPathTree(area.distances(), router);
    }

    /** The router's routes to everything. Only the groups that leave it a choice are looked at one by one. */
    public static OfRouter of(Domain domain, int router) {
        List<AreaRoutes> areas = new ArrayList<>();
        @Nullable RouteIndex[] indexes = new RouteIndex[domain.areas()];
        int destinations = 0;
        for (int number = 0; number < indexes.length; number++) {
            if (domain.area(number).has(router)) {
                RouteIndex fixed = domain.fixedRoutes(number);
                RouteIndex index = domain.groupsWithChoice().isEmpty() ? fixed : fixed.copy();
                indexes[number] = index;
                areas.add(new AreaRoutes(domain, domain.area(number), router, index));
                destinations += reached(domain.area(number), router, fixed);
            }
        }
        for (Group group : domain.groupsWithChoice()) {
            List<Tier> route = domain.route(router, group);
            for (Tier tier : route) {
                Objects.requireNonNull(indexes[tier.area()]).add(group, tier.destination());
            }
            destinations += route.isEmpty() ? 0 : group.size;
        }
        return new OfRouter(areas, destinations);
    }

    /** Its route to one group, in each area that it uses for that. */
    public static List<AreaRoutes> of(Domain domain, int router, Group group) {
        List<AreaRoutes> areas = new ArrayList<>();
        for (Tier tier : domain.route(router, group)) {
            AreaGraph area = domain.area(tier.area());
            RouteIndex index = new RouteIndex(
                    area.topology().destinations(), domain.groups().size());
            index.add(group, tier.destination());
            areas.add(new AreaRoutes(domain, area, router, index));
        }
        return areas;
    }

    private static int reached(AreaGraph area, int router, RouteIndex index) {
        long[] distances = area.distances().from(router);
        int reached = -index.weight[router];
        for (int destination = 0; destination < distances.length; destination++) {
            reached += distances[destination] < Distances.UNREACHABLE ? index.weight[destination] : 0;
        }
        for (int own : area.topology().shared().advertisedBy(router)) {
            reached -= index.weight[own];
        }
        return reached;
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
                .filter(hop -> Arrays.stream(tree.destinationsVia(hop)).anyMatch(each -> index.weight[each] > 0))
                .toArray();
    }

    /** How many destinations each case of a hop stands for; often none. */
    public int[] weights(int hop) {
        int[] destinations = tree.destinationsVia(hop);
        int[] weights = new int[destinations.length];
        for (int aCase = 0; aCase < weights.length; aCase++) {
            weights[aCase] = index.weight[destinations[aCase]];
        }
        return weights;
    }

    public List<Group> groups(int destination) {
        return index.groups(destination, domain.groups());
    }

    /** The tier by which the router reaches one of the {@link #groups} here. */
    public Tier tier(Group group) {
        return domain.route(tree.root(), group).stream()
                .filter(tier -> tier.area() == area.number())
                .findFirst()
                .orElseThrow();
    }
}
