package io.byway.engine.verify;

import io.byway.engine.Protect;
import io.byway.engine.RepairRow;
import io.byway.model.Link;
import io.byway.model.Network;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fails what a row claims to protect, and forwards packets through its repair over every equal-cost branch. */
public final class Simulator {
    /** Bounds the forwarding tables that are kept, in entries. */
    private static final int MAX_ENTRIES = 12_000_000;

    private record Loss(Set<String> links, @Nullable String router) implements Predicate<Crossing> {
        @Override
        public boolean test(Crossing crossing) {
            return links.contains(crossing.link())
                    || crossing.to().equals(router)
                    || crossing.from().equals(router);
        }
    }

    private record Detours(String from, Loss without) {}

    private static final class Lost extends Exception {
        private static final long serialVersionUID = 1L;
        private final Trace.Outcome outcome;

        Lost(Trace.Outcome outcome, String detail) {
            super(detail, null, false, false);
            this.outcome = outcome;
        }
    }

    private static final Loss NOTHING = new Loss(Set.of(), null);

    private final Network network;
    private final Routing routing;
    private final Map<String, Map<String, List<Crossing>>> ordinary = new HashMap<>();
    private final Map<Detours, Map<String, List<Crossing>>> notVia = new HashMap<>();
    private final Map<String, Set<String>> sharingRisk = new HashMap<>();

    public Simulator(Network network) {
        this.network = network;
        routing = new Routing(network);
    }

    /** The pre-failure shortest paths, or nothing if there are none. */
    public Optional<Leg> primary(String from, String to) {
        try {
            return Optional.of(forward(Leg.NATIVE, from, to, table(to), NOTHING, from));
        } catch (Lost unreachable) {
            return Optional.empty();
        }
    }

    /** The row must have a repair. */
    public Trace trace(RepairRow row) {
        RepairRow.Repair repair = Objects.requireNonNull(row.repair(), "the row has no repair");
        Loss loss = lossOf(row);
        List<Leg> legs = new ArrayList<>();
        try {
            legs.add(cross(Leg.FIRST_HOP, row.router(), repair.link(), repair.nextHop(), loss));
            for (RepairRow.Segment segment : repair.segments()) {
                follow(segment, legs, loss, row.router());
            }
            follow(new RepairRow.Segment(Leg.NATIVE, null, row.destination()), legs, loss, row.router());
        } catch (Lost lost) {
            return new Trace(lost.outcome, String.valueOf(lost.getMessage()), legs);
        }
        long cost = legs.stream().mapToLong(Leg::cost).sum();
        return cost == repair.cost()
                ? new Trace(Trace.Outcome.DELIVERED, "", legs)
                : new Trace(Trace.Outcome.WRONG_COST, "costs " + cost + ", not " + repair.cost(), legs);
    }

    private Loss lossOf(RepairRow row) {
        return switch (Protect.parse(row.protection())) {
            case LINK -> new Loss(Set.of(row.link()), null);
            case NODE -> new Loss(Set.of(), row.nextHop());
            case SRLG -> new Loss(sharingRisk.computeIfAbsent(row.link(), this::sharingRiskWith), null);
            case NODE_AND_SRLG ->
                new Loss(sharingRisk.computeIfAbsent(row.link(), this::sharingRiskWith), row.nextHop());
        };
    }

    private Set<String> sharingRiskWith(String id) {
        List<String> groups = network.links().stream()
                .filter(link -> link.id().equals(id))
                .flatMap(link -> link.srlgs().stream())
                .toList();
        return Stream.concat(
                        Stream.of(id),
                        network.links().stream()
                                .filter(link -> !Collections.disjoint(link.srlgs(), groups))
                                .map(Link::id))
                .collect(Collectors.toSet());
    }

    private void follow(RepairRow.Segment segment, List<Leg> legs, Loss loss, String repairer) throws Lost {
        String at = legs.get(legs.size() - 1).to();
        if (at.equals(segment.to())) {
            return;
        }
        if (routing.isOverloaded(at)) {
            throw new Lost(Trace.Outcome.DROP, at + " is overloaded and carries no transit traffic");
        }
        legs.add(
                switch (segment.type()) {
                    case RepairRow.Segment.LINK ->
                        cross(segment.type(), at, String.valueOf(segment.link()), segment.to(), loss);
                    case RepairRow.Segment.NOT_VIA ->
                        forward(
                                segment.type(),
                                at,
                                segment.to(),
                                table(new Detours(at, loss), segment.to()),
                                loss,
                                repairer);
                    default -> forward(segment.type(), at, segment.to(), table(segment.to()), loss, repairer);
                });
    }

    private Leg cross(String type, String from, String link, String to, Loss loss) throws Lost {
        for (Crossing crossing : routing.leaving(from)) {
            if (crossing.link().equals(link) && crossing.to().equals(to) && !loss.test(crossing)) {
                return new Leg(type, from, to, crossing.metric(), List.of(crossing));
            }
        }
        throw new Lost(Trace.Outcome.DROP, from + " has no working link " + link + " to " + to);
    }

    private static Leg forward(
            String type, String from, String to, Map<String, List<Crossing>> table, Loss loss, String repairer)
            throws Lost {
        Map<String, Long> spent = new HashMap<>(Map.of(from, 0L));
        List<Crossing> crossings = new ArrayList<>();
        Deque<String> holding = new ArrayDeque<>(List.of(from));
        while (!holding.isEmpty()) {
            String at = holding.remove();
            for (Crossing crossing : table.getOrDefault(at, List.of())) {
                if (loss.test(crossing)) {
                    throw new Lost(
                            at.equals(repairer) ? Trace.Outcome.LOOP : Trace.Outcome.DROP,
                            "on the way to " + to + ", " + at + " forwards into the failure over " + crossing.link());
                }
                crossings.add(crossing);
                if (spent.putIfAbsent(crossing.to(), spent.getOrDefault(at, 0L) + crossing.metric()) == null) {
                    holding.add(crossing.to());
                }
            }
        }
        Long cost = spent.get(to);
        if (cost == null) {
            throw new Lost(Trace.Outcome.DROP, from + " has no route to " + to);
        }
        return new Leg(type, from, to, cost, crossings);
    }

    private Map<String, List<Crossing>> table(String destination) {
        if (ordinary.size() * (long) network.routers().size() > MAX_ENTRIES) {
            ordinary.remove(ordinary.keySet().iterator().next());
        }
        return ordinary.computeIfAbsent(destination, routing::toward);
    }

    /** The entries for a not-via address on the routers that its packets pass. One search serves all ends. */
    private Map<String, List<Crossing>> table(Detours detours, String end) {
        if (notVia.size() * (long) network.routers().size() > MAX_ENTRIES / 10) {
            notVia.clear();
        }
        Map<String, List<Crossing>> lastHops =
                notVia.computeIfAbsent(detours, key -> routing.from(key.from(), key.without()));
        Map<String, List<Crossing>> nextHops = new HashMap<>();
        Deque<String> open = new ArrayDeque<>(List.of(end));
        while (!open.isEmpty()) {
            for (Crossing crossing : lastHops.getOrDefault(open.remove(), List.of())) {
                if (!nextHops.containsKey(crossing.from())) {
                    open.add(crossing.from());
                }
                nextHops.computeIfAbsent(crossing.from(), key -> new ArrayList<>())
                        .add(crossing);
            }
        }
        return nextHops;
    }
}
