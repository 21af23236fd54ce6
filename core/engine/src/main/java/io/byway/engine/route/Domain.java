package io.byway.engine.route;

import io.byway.engine.flooding.Flood;
import io.byway.engine.flooding.Flooding;
import io.byway.engine.repair.Sids;
import io.byway.engine.spf.Distances;
import io.byway.engine.spf.Topology;
import io.byway.model.Network;
import io.byway.model.Prefix;
import io.byway.model.PrefixSid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A network as its routers see it: a graph for each area, the destinations in groups, and each router's choice among the
 * areas in which a destination is announced.
 *
 * <p>Building it takes time linear in the advertisements. Distances take 8 bytes for each router of an area and each
 * router or distinct set of advertisers, when they are first needed.
 */
public final class Domain {
    /** A destination, and the group that it is in. */
    public record Found(Group group, Group.Member member) {}

    private final Distances whole;
    private final Flooding flooding;
    private final Sids sids;
    private final boolean byPrefix;
    private final List<Group> groups = new ArrayList<>();
    private final Map<Prefix, Found> prefixes = new HashMap<>();
    private final AreaGraph[] areas;
    private final boolean[] onBackbone;
    private final List<RouteIndex> fixedRoutes = new ArrayList<>();
    private final List<Group> groupsWithChoice = new ArrayList<>();
    private final DomainNotes notes;

    /**
     * @param whole of the network as one graph
     * @param byPrefix whether the destinations are its prefixes or its routers
     */
    public Domain(Network network, Distances whole, Sids sids, boolean byPrefix, @Nullable Integer maxLabels) {
        this(network, whole, sids, byPrefix, false, maxLabels);
    }

    /** Routers as destinations, each only in the areas of its loopback. */
    static Domain ofLoopbacks(Network network, Distances whole, Sids sids) {
        return new Domain(network, whole, sids, false, true, null);
    }

    private Domain(
            Network network,
            Distances whole,
            Sids sids,
            boolean byPrefix,
            boolean atLoopbacks,
            @Nullable Integer maxLabels) {
        this.whole = whole;
        this.sids = sids;
        this.byPrefix = byPrefix;
        Topology topology = whole.topology();
        flooding = new Flooding(network);
        notes = new DomainNotes(flooding, sids, byPrefix);
        TierBuilder builder = new TierBuilder(flooding.areas(), topology, sids);
        if (byPrefix) {
            for (List<Group.Member> members : Grouping.of(flooding.prefixes(), sids)) {
                add(members, flooding.of(Objects.requireNonNull(members.get(0).prefix())), builder);
            }
        } else {
            for (int router = 0; router < topology.routers(); router++) {
                String id = topology.routerId(router);
                PrefixSid sid = sids.nodeSid(router);
                Group.Member member = new Group.Member(id, null, router, 0, sid == null ? -1 : sid.index());
                add(List.of(member), atLoopbacks ? flooding.ofLoopback(id) : flooding.ofRouter(id, sid), builder);
            }
        }
        areas = IntStream.range(0, flooding.areas().size())
                .mapToObj(area -> new AreaGraph(
                        area,
                        flooding.areas().id(area),
                        flooding.areas().graph(area),
                        builder.shared(area),
                        topology,
                        sids,
                        announcedIn(area)::get,
                        maxLabels))
                .toArray(AreaGraph[]::new);
        onBackbone = new boolean[topology.routers()];
        for (int router = 0; router < onBackbone.length; router++) {
            onBackbone[router] = flooding.areas().isOnBackbone(topology.routerId(router));
        }
        for (AreaGraph area : areas) {
            fixedRoutes.add(new RouteIndex(area.topology().destinations(), groups.size()));
        }
        groups.stream().filter(Group::isAnnounced).forEach(this::index);
    }

    private void index(Group group) {
        Tier tier = group.tiers.get(0).get(0);
        Topology topology = areas[tier.area()].topology();
        if (group.tiers.size() == 1
                && !tier.closedToBackbone()
                && Arrays.stream(group.owners).allMatch(owner -> topology.advertises(owner, tier.destination()))) {
            fixedRoutes.get(tier.area()).add(group, tier.destination());
        } else {
            groupsWithChoice.add(group);
        }
    }

    /** The groups that every router of the area reaches in the same way, if at all. Callers do not modify it. */
    RouteIndex fixedRoutes(int area) {
        return fixedRoutes.get(area);
    }

    /** The rest. */
    List<Group> groupsWithChoice() {
        return groupsWithChoice;
    }

    private void add(List<Group.Member> members, Flood flood, TierBuilder builder) {
        int[] owners =
                flood.owners().stream().mapToInt(whole.topology()::router).toArray();
        Group group = new Group(
                groups.size(),
                members,
                owners,
                builder.tiers(flood, members.get(0).prefix()));
        groups.add(group);
        notes.add(group, flood, builder.repriced());
        for (Group.Member member : members) {
            if (member.prefix() != null) {
                prefixes.put(member.prefix(), new Found(group, member));
            }
        }
    }

    /** The routers whose loopbacks are announced in the area. A border router's need not be. */
    private BitSet announcedIn(int area) {
        BitSet routers = new BitSet();
        for (int router = 0; router < whole.topology().routers(); router++) {
            Found loopback = loopback(router);
            routers.set(
                    router,
                    !sids.known()
                            || (loopback != null
                                    && loopback.group().tiers.stream()
                                            .anyMatch(tier -> tier.get(0).area() == area)));
        }
        return routers;
    }

    public Distances whole() {
        return whole;
    }

    Flooding flooding() {
        return flooding;
    }

    public Sids sids() {
        return sids;
    }

    public boolean byPrefix() {
        return byPrefix;
    }

    public List<Group> groups() {
        return groups;
    }

    public int areas() {
        return areas.length;
    }

    public AreaGraph area(int number) {
        return areas[number];
    }

    /** What had to be assumed, a sentence each. */
    public List<String> notes() {
        return notes.sentences(List.of(areas));
    }

    /** The router's route: one tier, or several of equal rank and cost in different areas. None for what is at the router. */
    public List<Tier> route(int router, Group group) {
        List<Tier> best = List.of();
        if (group.isAt(router)) {
            return best;
        }
        long least = Distances.UNREACHABLE;
        for (int i = 0; i < group.tiers.size(); i++) {
            List<Tier> alone = group.tiers.get(i);
            Tier tier = alone.get(0);
            if (least < Distances.UNREACHABLE && tier.rank() > best.get(0).rank()) {
                break;
            }
            long cost = cost(router, tier);
            if (cost < least) {
                best = alone;
                least = cost;
            } else if (cost == least && cost < Distances.UNREACHABLE) {
                best = Stream.concat(best.stream(), alone.stream()).toList();
            }
        }
        return best;
    }

    /** The distance and the advertiser's cost, or at least {@link Distances#UNREACHABLE} if the router cannot use the tier. */
    public long cost(int router, Tier tier) {
        AreaGraph area = areas[tier.area()];
        return !area.has(router)
                        || (tier.closedToBackbone() && onBackbone[router])
                        || area.topology().advertises(router, tier.destination())
                ? Distances.UNREACHABLE
                : area.distances().from(router)[tier.destination()] + tier.base();
    }

    /** The router as a destination, where routers are the destinations. */
    public Found ofRouter(int router) {
        Group group = groups.get(router);
        return new Found(group, group.members().get(0));
    }

    /** The longest match that the router has a route to, or has itself. */
    public @Nullable Found lookUp(int router, Prefix wanted) {
        return covering(wanted).stream()
                .filter(found -> found.group().isAt(router)
                        || !route(router, found.group()).isEmpty())
                .findFirst()
                .orElse(null);
    }

    /** The prefixes that contain an address or a prefix, longest first. */
    public List<Found> covering(Prefix wanted) {
        return flooding.prefixes().covering(wanted).stream().map(prefixes::get).toList();
    }

    /** What a node segment or a tunnel to the router is addressed to, if that is known. */
    public @Nullable Found loopback(int router) {
        if (!byPrefix) {
            return ofRouter(router);
        }
        Prefix prefix = sids.nodePrefix(router);
        return prefixes.get(
                prefix != null
                        ? prefix
                        : flooding.prefixes().loopback(whole.topology().routerId(router)));
    }
}
