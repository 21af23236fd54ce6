package io.byway.engine.route;

import io.byway.engine.flooding.Announcement;
import io.byway.engine.flooding.AreaMap;
import io.byway.engine.flooding.Flood;
import io.byway.engine.repair.OwnLabel;
import io.byway.engine.repair.Sids;
import io.byway.engine.spf.Advertisers;
import io.byway.engine.spf.Distances;
import io.byway.engine.spf.Topology;
import io.byway.model.Prefix;
import io.byway.model.PrefixSid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Prices the relays of each destination, sorts its announcements into {@link Tier}s, and numbers those in their areas. */
final class TierBuilder {
    private static final Comparator<Announcement> BY_TIER =
            Comparator.comparingLong(Announcement::rank).thenComparingInt(Announcement::area);

    private final AreaMap areas;
    private final Topology whole;
    private final Sids sids;
    private final Map<Integer, Distances> betweenRouters = new HashMap<>();
    private final List<Map<AreaGraph.Destination, Integer>> numbers;
    private boolean repriced;

    TierBuilder(AreaMap areas, Topology whole, Sids sids) {
        this.areas = areas;
        this.whole = whole;
        this.sids = sids;
        numbers = IntStream.range(0, areas.size())
                .<Map<AreaGraph.Destination, Integer>>mapToObj(area -> new LinkedHashMap<>())
                .toList();
    }

    /** By rank; {@code prefix} is null for a router. */
    List<Tier> tiers(Flood flood, @Nullable Prefix prefix) {
        List<Announcement> priced = priced(flood);
        priced.sort(BY_TIER);
        List<Tier> tiers = new ArrayList<>();
        for (int start = 0, end = 1; start < priced.size(); end++) {
            if (end == priced.size() || BY_TIER.compare(priced.get(start), priced.get(end)) != 0) {
                tiers.add(tier(List.copyOf(priced.subList(start, end)), flood, prefix));
                start = end;
            }
        }
        return tiers;
    }

    /** Whether the last destination had an internal summary that is not what its router would announce now. */
    boolean repriced() {
        return repriced;
    }

    /** The area's destinations beyond its routers, in the order of their numbers. */
    List<AreaGraph.Destination> shared(int area) {
        return List.copyOf(numbers.get(area).keySet());
    }

    private List<Announcement> priced(Flood flood) {
        repriced = false;
        List<Announcement> priced = new ArrayList<>();
        for (Announcement each : flood.announcements()) {
            long cost = each.role() == Announcement.Role.RELAY ? ownCost(each, priced) : each.cost();
            repriced |= cost != each.cost() && each.lineage() == 0;
            if (cost < Distances.UNREACHABLE) {
                priced.add(each.withCost(cost));
            }
        }
        return priced;
    }

    /** The cost of the route that the relay's router has in its other areas. */
    private long ownCost(Announcement relay, List<Announcement> priced) {
        int router = whole.router(relay.router());
        long rank = Long.MAX_VALUE;
        long least = Distances.UNREACHABLE;
        for (Announcement source : priced) {
            if (source.lineage() == relay.lineage()
                    && source.area() != relay.area()
                    && areas.of(relay.router()).contains(source.area())
                    && (!source.secondHand()
                            || (areas.isBackbone(source.area())
                                    && !source.router().equals(relay.router())))) {
                long distance = distances(source.area()).from(router)[whole.router(source.router())];
                if (distance < Distances.UNREACHABLE
                        && (source.rank() < rank || (source.rank() == rank && distance + source.cost() < least))) {
                    rank = source.rank();
                    least = distance + source.cost();
                }
            }
        }
        return least;
    }

    private Distances distances(int area) {
        return betweenRouters.computeIfAbsent(area, key -> new Distances(new Topology(areas.graph(area))));
    }

    private Tier tier(List<Announcement> equals, Flood flood, @Nullable Prefix prefix) {
        NavigableMap<Integer, Announcement> byRouter = new TreeMap<>();
        long base = Long.MAX_VALUE;
        for (Announcement each : equals) {
            byRouter.merge(whole.router(each.router()), each, (one, other) -> one.cost() <= other.cost() ? one : other);
            base = Math.min(base, each.cost());
        }
        List<Long> costs = new ArrayList<>();
        for (Announcement each : byRouter.values()) {
            costs.add(each.cost() - base);
        }
        Announcement first = equals.get(0);
        int soleOrigin = flood.owners().size() > 1
                ? Topology.NONE
                : flood.announcements().stream()
                        .filter(each -> each.role() == Announcement.Role.ORIGIN)
                        .map(each -> whole.router(each.router()))
                        .filter(byRouter::containsKey)
                        .findFirst()
                        .orElse(Topology.NONE);
        Advertisers advertisers = new Advertisers(List.copyOf(byRouter.keySet()), costs, soleOrigin);
        return new Tier(
                first.area(),
                first.rank(),
                number(first.area(), new AreaGraph.Destination(advertisers, ownLabel(byRouter, prefix))),
                base,
                first.secondHand() && !areas.isBackbone(first.area()),
                List.copyOf(byRouter.values()));
    }

    /** A label is of use only if every advertiser knows it. */
    private OwnLabel ownLabel(NavigableMap<Integer, Announcement> byRouter, @Nullable Prefix prefix) {
        List<Integer> poppedAt = new ArrayList<>();
        int index = -1;
        for (Map.Entry<Integer, Announcement> entry : byRouter.entrySet()) {
            PrefixSid sid = sids.usable(prefix, entry.getValue().sid());
            if (sid == null) {
                return OwnLabel.NONE;
            }
            index = sids.alike(sid.index());
            if (entry.getValue().role() == Announcement.Role.ORIGIN && !sid.noPhp()) {
                poppedAt.add(entry.getKey());
            }
        }
        return new OwnLabel(index, poppedAt);
    }

    /** What is only at one router, and is labelled as that router is, shares the router's rows. */
    private int number(int area, AreaGraph.Destination destination) {
        int first = destination.advertisers().routers().get(0);
        if (destination.advertisers().routers().size() == 1
                && destination.advertisers().soleOrigin() == first
                && destination.label().equals(sids.ownLabel(first))) {
            return first;
        }
        Map<AreaGraph.Destination, Integer> known = numbers.get(area);
        return known.computeIfAbsent(destination, key -> whole.routers() + known.size());
    }
}
