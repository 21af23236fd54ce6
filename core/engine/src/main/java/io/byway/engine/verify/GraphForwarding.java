package io.byway.engine.verify;

import io.byway.engine.RepairRow;
import io.byway.model.Network;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Forwards along a repair's segments toward routers, within one graph. */
final class GraphForwarding {
    /** Bounds the forwarding tables that are kept, in entries. */
    private static final int MAX_ENTRIES = 12_000_000;

    private record Detours(String from, Loss without) {}

    private final Network network;
    private final Routing routing;
    private final Map<String, Map<String, List<Crossing>>> ordinary = new HashMap<>();
    private final Map<Detours, Map<String, List<Crossing>>> notVia = new HashMap<>();

    GraphForwarding(Network network) {
        this.network = network;
        routing = new Routing(network);
    }

    Routing routing() {
        return routing;
    }

    /** The pre-failure shortest paths. */
    Leg primary(String from, String to) throws Lost {
        return forward(Leg.NATIVE, from, to, table(to), Loss.NOTHING, from);
    }

    /** Adds the leg of one segment, from where the last one ended. */
    void follow(RepairRow.Segment segment, List<Leg> legs, Loss loss, String repairer) throws Lost {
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
                        routing.cross(segment.type(), at, String.valueOf(segment.link()), segment.to(), loss);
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
                    throw Lost.inFailure(crossing, to, repairer);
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
