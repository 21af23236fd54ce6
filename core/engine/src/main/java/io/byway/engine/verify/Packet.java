package io.byway.engine.verify;

import io.byway.engine.RepairRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** One packet on its way through a failed network, by its labels and then by its address, over every equal-cost branch. */
final class Packet {
    /** Explicit null for IPv4 and IPv6, and implicit null. */
    private static final Set<Integer> NULL_LABELS = Set.of(0, 2, 3);

    private static final int UNLABELLED = -1;

    /** The routers and labels that the packet meets. */
    record World(
            Routing links, LabelTables labels, Function<LabelTables.PrefixSegment, RoutingTables.Table> segments) {}

    private final World world;
    private final List<RoutingTables.Table> address;
    private final Loss loss;
    private final String repairer;
    private final List<Leg> legs;

    /**
     * @param address the routes that match its address, longest first
     * @param legs receives its way; if it is lost, the last is the branch that went wrong
     */
    Packet(World world, List<RoutingTables.Table> address, Loss loss, String repairer, List<Leg> legs) {
        this.world = world;
        this.address = address;
        this.loss = loss;
        this.repairer = repairer;
        this.legs = legs;
    }

    /** From the router on, with these labels, top first. */
    void forward(String at, List<Integer> labels) throws Lost {
        if (labels.isEmpty()) {
            follow(Leg.NATIVE, at, address, UNLABELLED);
            return;
        }
        int top = labels.get(0);
        List<Integer> rest = labels.subList(1, labels.size());
        if (NULL_LABELS.contains(top)) {
            forward(at, rest);
            return;
        }
        Optional<LabelTables.Adjacency> adjacency = world.labels().adjacency(at, top);
        if (adjacency.isPresent()) {
            String neighbour = adjacency.get().neighbour();
            legs.add(world.links()
                    .cross(RepairRow.Segment.LINK, at, adjacency.get().link(), neighbour, loss));
            forward(neighbour, rest);
            return;
        }
        LabelTables.PrefixSegment segment = world.labels()
                .prefixSegment(at, top)
                .orElseThrow(() -> new Lost(
                        Trace.Outcome.UNKNOWN_LABEL,
                        "label " + top + " means nothing to " + at
                                + (world.labels().runsSegmentRouting(at) ? "" : ", which runs no segment routing")));
        RoutingTables.Table table = world.segments().apply(segment);
        boolean isOwn = rest.isEmpty() && !address.isEmpty() && table.name.equals(address.get(0).name);
        for (String end : follow(isOwn ? Leg.NATIVE : RepairRow.Segment.NODE, at, List.of(table), segment.index())) {
            forward(end, rest);
        }
    }

    /** To the end of a tunnel, without labels. */
    void tunnel(String from, RoutingTables.Table end) throws Lost {
        follow(RepairRow.Segment.NODE, from, List.of(end), UNLABELLED);
    }

    /** Forwards by the first of the tables that each router has a route in, and returns where the branches end. */
    private Set<String> follow(String type, String from, List<RoutingTables.Table> tables, int sidIndex) throws Lost {
        Branches branches = new Branches(tables, sidIndex);
        long cost;
        try {
            cost = branches.from(from);
        } catch (Lost lost) {
            List<Crossing> path = List.copyOf(branches.path);
            if (!path.isEmpty()) {
                long spent = path.stream().mapToLong(Crossing::metric).sum();
                legs.add(new Leg(type, from, path.get(path.size() - 1).to(), spent, path));
            }
            throw lost;
        }
        if (!branches.crossings.isEmpty()) {
            String to = branches.ends.size() == 1 ? branches.ends.iterator().next() : tables.get(0).name;
            legs.add(new Leg(type, from, to, cost, List.copyOf(branches.crossings)));
        }
        return branches.ends;
    }

    private final class Branches {
        private final List<RoutingTables.Table> tables;
        private final int sidIndex;
        private final Map<String, Long> costFrom = new HashMap<>();
        private final Set<Crossing> crossings = new LinkedHashSet<>();
        private final Set<String> ends = new TreeSet<>();
        private final List<Crossing> path = new ArrayList<>();

        Branches(List<RoutingTables.Table> tables, int sidIndex) {
            this.tables = tables;
            this.sidIndex = sidIndex;
        }

        /** The cost of the cheapest branch from the router. */
        long from(String at) throws Lost {
            Long known = costFrom.get(at);
            if (known != null) {
                return known;
            }
            if (path.stream().anyMatch(crossing -> crossing.from().equals(at))) {
                throw new Lost(Trace.Outcome.LOOP, "on the way to " + name() + ", the packet comes back to " + at);
            }
            if (sidIndex != UNLABELLED && !world.labels().hasLabelFor(at, sidIndex)) {
                throw noLabel(
                        at,
                        world.labels().runsSegmentRouting(at) ? "its SRGB is too small" : "it runs no segment routing");
            }
            List<Crossing> nextHops = nextHops(at);
            long least = nextHops.isEmpty() ? 0 : Long.MAX_VALUE;
            for (Crossing crossing : nextHops) {
                if (loss.test(crossing)) {
                    throw Lost.inFailure(crossing, name(), repairer);
                }
                crossings.add(crossing);
                path.add(crossing);
                least = Math.min(least, crossing.metric() + from(crossing.to()));
                path.remove(path.size() - 1);
            }
            costFrom.put(at, least);
            return least;
        }

        private List<Crossing> nextHops(String at) throws Lost {
            for (RoutingTables.Table table : tables) {
                Optional<Route> route = table.route(at);
                if (route.isPresent()) {
                    return route.get().nextHops();
                }
                if (table.endsAt(at)) {
                    ends.add(at);
                    return List.of();
                }
            }
            throw sidIndex == UNLABELLED
                    ? new Lost(Trace.Outcome.DROP, at + " has no route to " + name())
                    : noLabel(at, "it has no route there");
        }

        private Lost noLabel(String at, String cause) {
            return new Lost(Trace.Outcome.UNKNOWN_LABEL, at + " has no label for " + name() + ": " + cause);
        }

        private String name() {
            return tables.isEmpty() ? "the destination" : tables.get(0).name;
        }
    }
}
