package io.byway.engine.verify;

import io.byway.engine.Protect;
import io.byway.engine.RepairRow;
import io.byway.engine.flooding.AreaMap;
import io.byway.engine.flooding.PrefixTable;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Prefix;
import io.byway.model.Router;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Fails what a row claims to protect, and forwards packets through its repair over every equal-cost branch: by its labels
 * where it has them, and across areas by each router's own route.
 */
public final class Simulator {
    @FunctionalInterface
    private interface Journey {
        void travel(List<Leg> legs) throws Lost;
    }

    private final Network network;
    private final Set<String> routers;
    private final GraphForwarding whole;
    private final Map<String, GraphForwarding> areas = new HashMap<>();
    private final Map<String, Set<String>> sharingRisk = new HashMap<>();
    private @Nullable RoutingTables tables;
    private @Nullable LabelTables labels;

    public Simulator(Network network) {
        this.network = network;
        routers = network.routers().stream().map(Router::id).collect(Collectors.toSet());
        whole = new GraphForwarding(network);
    }

    /** The pre-failure paths between two routers, or nothing if there are none. */
    public Optional<Leg> primary(String from, String to) {
        if (network.igp().hasSeveralAreas()) {
            return primary(from, List.of(tables().toward(to)));
        }
        try {
            return Optional.of(whole.primary(from, to));
        } catch (Lost unreachable) {
            return Optional.empty();
        }
    }

    /** The pre-failure paths to a prefix or an address, or nothing if there are none or the router has it itself. */
    public Optional<Leg> primary(String from, Prefix to) {
        return primary(from, matching(to));
    }

    private Optional<Leg> primary(String from, List<RoutingTables.Table> address) {
        Trace trace =
                travel(legs -> packet(address, false, Loss.NOTHING, from, legs).forward(from, List.of()));
        return trace.legs().stream().findFirst().filter(leg -> trace.outcome() == Trace.Outcome.DELIVERED);
    }

    /** The router's route to exactly this prefix. It has none to a prefix of its own. */
    public Optional<Route> route(String router, Prefix prefix) {
        return tables().toward(prefix).route(router);
    }

    /** The row must have a repair. One that claims no protection is tried against the loss of its link. */
    public Trace trace(RepairRow row) {
        return trace(row, row.protection().equals(RepairRow.NONE) ? Protect.LINK : Protect.parse(row.protection()));
    }

    /**
     * The same, but a repair that is {@link RepairRow#SENT_BACK} is tried against all that its router computed it for, in a
     * table of this mode, and not against the little that the row still claims.
     */
    public Trace traceAsComputed(RepairRow row, Protect mode) {
        if (!RepairRow.SENT_BACK.equals(row.reason()) || row.protection().equals(RepairRow.NONE)) {
            return trace(row);
        }
        boolean endsAtNextHop = row.nextHop().equals(row.destination()) || Boolean.TRUE.equals(row.onlyAtNextHop());
        return trace(row, endsAtNextHop ? Protect.SRLG : mode);
    }

    private Trace trace(RepairRow row, Protect against) {
        RepairRow.Repair repair = Objects.requireNonNull(row.repair(), "the row has no repair");
        Loss loss = loss(against, row.link(), row.nextHop());
        if (row.metric() == null && repair.labels() == null) {
            return withinGraph(row, repair, loss);
        }
        if (routers.contains(row.destination())) {
            return byRoutes(row, repair, List.of(tables().toward(row.destination())), loss);
        }
        Prefix prefix = Prefix.parse(row.destination());
        Trace own = byRoutes(row, repair, matching(prefix), loss);
        return Stream.concat(
                        Stream.of(own),
                        behindDefault(row.router(), prefix, loss).map(each -> byRoutes(row, repair, each, loss)))
                .filter(trace -> trace.outcome() != Trace.Outcome.DELIVERED)
                .findFirst()
                .orElse(own);
    }

    /**
     * Forwards a packet that a router sends to a neighbour with these labels, whoever chose them.
     *
     * @param labels top first; implicit null, 3, is not pushed
     */
    public Trace forward(
            String router, Prefix destination, String link, String nextHop, List<Integer> labels, Loss loss) {
        return travel(legs -> {
            legs.add(whole.routing().cross(Leg.FIRST_HOP, router, link, nextHop, loss));
            packet(matching(destination), false, loss, router, legs).forward(nextHop, labels);
        });
    }

    /** What a mode guards against at a primary link and next hop. */
    public Loss loss(Protect against, String link, String nextHop) {
        Set<String> links = switch (against) {
            case LINK -> Set.of(link);
            case NODE -> Set.of();
            case SRLG, NODE_AND_SRLG -> sharingRisk.computeIfAbsent(link, this::sharingRiskWith);
        };
        return new Loss(links, against.coversRouters() ? nextHop : null);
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

    private Trace withinGraph(RepairRow row, RepairRow.Repair repair, Loss loss) {
        Trace trace = travel(legs -> {
            legs.add(whole.routing().cross(Leg.FIRST_HOP, row.router(), repair.link(), repair.nextHop(), loss));
            for (RepairRow.Segment segment : repair.segments()) {
                whole.follow(segment, legs, loss, row.router());
            }
            whole.follow(new RepairRow.Segment(Leg.NATIVE, null, row.destination()), legs, loss, row.router());
        });
        long cost = trace.legs().stream().mapToLong(Leg::cost).sum();
        return trace.outcome() != Trace.Outcome.DELIVERED || cost == repair.cost()
                ? trace
                : new Trace(Trace.Outcome.WRONG_COST, "costs " + cost + ", not " + repair.cost(), trace.legs());
    }

    /** A row's cost is the router's own reckoning within its area, so it is not compared with the packet's. */
    private Trace byRoutes(RepairRow row, RepairRow.Repair repair, List<RoutingTables.Table> address, Loss loss) {
        GraphForwarding area = area(row.area());
        boolean toRouter = routers.contains(row.destination());
        return travel(legs -> {
            legs.add(area.routing().cross(Leg.FIRST_HOP, row.router(), repair.link(), repair.nextHop(), loss));
            Packet packet = packet(address, toRouter, loss, row.router(), legs);
            if (repair.labels() != null) {
                packet.forward(repair.nextHop(), repair.labels());
                return;
            }
            String at = repair.nextHop();
            for (RepairRow.Segment segment : repair.segments()) {
                RoutingTables.Table loopback =
                        segment.type().equals(RepairRow.Segment.NODE) ? loopback(segment.to(), toRouter) : null;
                if (loopback != null && loopback.route(at).isPresent()) {
                    packet.tunnel(at, loopback);
                } else {
                    area.follow(segment, legs, loss, row.router());
                }
                at = legs.get(legs.size() - 1).to();
            }
            packet.forward(at, List.of());
        });
    }

    /** Where there are several areas, a tunnel follows the routes to its end's address, wherever they lead. */
    private RoutingTables.@Nullable Table loopback(String router, boolean toRouter) {
        if (!network.igp().hasSeveralAreas()) {
            return null;
        }
        Prefix address = prefixes().loopback(router);
        return toRouter ? tables().toward(router) : address == null ? null : tables().toward(address);
    }

    /** For a default route, the prefixes that the router reaches by it, and that can outlive the failure. */
    private Stream<List<RoutingTables.Table>> behindDefault(String router, Prefix prefix, Loss loss) {
        if (prefix.length() > 0 || !network.igp().hasSeveralAreas()) {
            return Stream.empty();
        }
        return prefixes().all().stream()
                .filter(each -> each.length() > 0 && prefix.contains(each))
                .sorted()
                .map(this::matching)
                .filter(address -> loss.router() == null || !address.get(0).isOnlyAt(loss.router()))
                .filter(address -> address.subList(0, address.size() - 1).stream()
                        .noneMatch(table ->
                                table.endsAt(router) || table.route(router).isPresent()));
    }

    private List<RoutingTables.Table> matching(Prefix destination) {
        return prefixes().covering(destination).stream().map(tables()::toward).toList();
    }

    private Packet packet(
            List<RoutingTables.Table> address, boolean toRouter, Loss loss, String repairer, List<Leg> legs) {
        if (labels == null) {
            labels = new LabelTables(network);
        }
        Packet.World world = new Packet.World(
                whole.routing(),
                labels,
                segment -> toRouter
                        ? tables().toward(segment.advertisement().router())
                        : tables().toward(segment.advertisement().prefix()));
        return new Packet(world, address, loss, repairer, legs);
    }

    private static Trace travel(Journey journey) {
        List<Leg> legs = new ArrayList<>();
        try {
            journey.travel(legs);
            return new Trace(Trace.Outcome.DELIVERED, "", legs);
        } catch (Lost lost) {
            return new Trace(lost.outcome, String.valueOf(lost.getMessage()), legs);
        }
    }

    private GraphForwarding area(@Nullable String id) {
        AreaMap map = tables().flooding().areas();
        return id == null ? whole : areas.computeIfAbsent(id, key -> new GraphForwarding(map.graph(map.number(key))));
    }

    private PrefixTable prefixes() {
        return tables().flooding().prefixes();
    }

    private RoutingTables tables() {
        if (tables == null) {
            tables = new RoutingTables(network);
        }
        return tables;
    }
}
