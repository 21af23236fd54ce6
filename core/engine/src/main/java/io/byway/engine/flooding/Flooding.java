package io.byway.engine.flooding;

import io.byway.engine.flooding.Announcement.Role;
import io.byway.model.Advertisement;
import io.byway.model.Network;
import io.byway.model.Prefix;
import io.byway.model.PrefixSid;
import io.byway.model.Protocol;
import io.byway.model.RouteType;
import io.byway.model.Router;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns advertisements into {@link Announcement}s. A summary whose source is in the network becomes a relay, so that its
 * cost follows a failure or a new metric. Border routers announce no more than the database shows, since they may filter,
 * unless an OSPF database shows no summaries at all.
 */
public final class Flooding {
    /** From here on, an OSPF summary's metric says that its router is being drained. */
    private static final int MAX_SUMMARY_METRIC = 0xFF0000;

    private final AreaMap areas;
    private final PrefixTable prefixes;
    private final boolean isis;
    private final boolean derivesSummaries;
    private final List<String> borderRouters;
    private final Set<String> down = new HashSet<>();
    private final List<Announcement> attached = new ArrayList<>();

    /** The border routers that give no sign of an area beyond those of the network. */
    private final Set<String> seenWhole = new HashSet<>();

    public Flooding(Network network) {
        areas = new AreaMap(network);
        isis = network.igp().protocol() == Protocol.ISIS;
        borderRouters = areas.borderRouters();
        network.routers().stream().filter(router -> !router.up()).forEach(router -> down.add(router.id()));
        derivesSummaries = !isis
                && !borderRouters.isEmpty()
                && network.igp().advertisements().stream().noneMatch(each -> each.type() == RouteType.INTER_AREA);
        if (isis) {
            network.routers().stream()
                    .filter(router -> router.up() && router.attached())
                    .sorted(Comparator.comparing(Router::id))
                    .forEach(this::attach);
        }
        prefixes = new PrefixTable(network, areas, !attached.isEmpty());
        findSeenWhole(network);
    }

    /** The sign is a summary, into the backbone, of a prefix that has no source. */
    private void findSeenWhole(Network network) {
        network.routers().stream()
                .map(Router::id)
                .filter(id -> areas.of(id).size() > 1 && areas.of(id).stream().anyMatch(areas::isBackbone))
                .forEach(seenWhole::add);
        for (Prefix prefix : seenWhole.isEmpty() ? Set.<Prefix>of() : prefixes.all()) {
            List<Advertisement> all = prefixes.advertisements(prefix);
            if (!hasSource(all)) {
                all.stream()
                        .filter(each -> each.type() == RouteType.INTER_AREA && areas.isBackbone(prefixes.area(each)))
                        .forEach(each -> seenWhole.remove(each.router()));
            }
        }
    }

    private boolean hasSource(List<Advertisement> all) {
        return all.stream().anyMatch(each -> each.type() != RouteType.INTER_AREA && !isOspfExternal(each));
    }

    /** An overloaded router draws no default route, and one that has lost level 2 clears its bit. */
    private void attach(Router router) {
        for (int area : areas.of(router.id())) {
            if (!areas.isBackbone(area)
                    && !router.overload()
                    && !router.overloadedIn().contains(Objects.requireNonNullElse(areas.id(area), ""))
                    && (!areas.hasBackbone() || areas.isOnBackbone(router.id()))) {
                attached.add(new Announcement(
                        router.id(), area, RouteType.INTER_AREA, Ranks.LAST_RESORT, 0, 0, true, Role.EDGE, 0, null));
            }
        }
    }

    public AreaMap areas() {
        return areas;
    }

    public PrefixTable prefixes() {
        return prefixes;
    }

    /** Whether the summaries are Byway's own, because the database has none. */
    public boolean derivesSummaries() {
        return derivesSummaries;
    }

    /** Whether the advertisement's metric is its router's choice, whatever its own route costs. */
    public static boolean hasFixedMetric(Advertisement advertisement) {
        return advertisement.prefix().length() == 0
                || (advertisement.type() == RouteType.INTER_AREA && advertisement.metric() >= MAX_SUMMARY_METRIC);
    }

    public Flood of(Prefix prefix) {
        List<Advertisement> all = prefixes.advertisements(prefix);
        List<Announcement> found = internal(prefix);
        Set<String> owners = new HashSet<>();
        int lineage = 0;
        for (Advertisement each : all) {
            if (isOspfExternal(each) && prefixes.isLive(each)) {
                boolean passedOn = isPassedOn(each, all);
                found.addAll(external(each, passedOn, ++lineage));
                if (!passedOn) {
                    owners.add(each.router());
                }
            }
        }
        if (prefix.length() == 0) {
            for (Announcement each : attached) {
                boolean knowsBetter =
                        all.stream().anyMatch(other -> isHeardElsewhere(other, each.router(), each.area()));
                found.add(knowsBetter ? gateway(each) : each);
            }
        }
        return flood(found, owners);
    }

    /**
     * A router as a destination: at no cost in each of its areas, and passed on as the protocol does by default. OSPF
     * summarises it everywhere. IS-IS takes it up into level 2, and other level-1 areas follow the attached bit.
     */
    public Flood ofRouter(String router, @Nullable PrefixSid sid) {
        return ofRouter(router, areas.of(router), areas.of(router), sid);
    }

    /**
     * The same, but only in the areas that hold its loopback, where that is known. If a level-1 area is in pieces, the others
     * follow the attached bit too.
     */
    public Flood ofLoopback(String router) {
        Prefix loopback = prefixes.loopback(router);
        List<Integer> home = (loopback == null ? List.<Advertisement>of() : prefixes.advertisements(loopback))
                .stream()
                        .filter(each -> each.router().equals(router) && each.type() == RouteType.INTRA_AREA)
                        .map(prefixes::area)
                        .distinct()
                        .toList();
        List<Announcement> found =
                new ArrayList<>(ofRouter(router, home.isEmpty() ? areas.of(router) : home, List.of(), null)
                        .announcements());
        if (isis && loopback != null) {
            // Where it is leaked down, no attached bit is needed.
            internal(loopback).stream()
                    .filter(each -> each.role() == Role.RELAY)
                    .forEach(found::add);
        }
        return flood(found, Set.of());
    }

    private Flood ofRouter(
            String router, Collection<Integer> home, Collection<Integer> withoutDefault, @Nullable PrefixSid sid) {
        List<Announcement> found = toward(router, home, sid);
        boolean inBackbone = home.stream().anyMatch(areas::isBackbone);
        if (!isis && inBackbone && !areas.isOnBackbone(router)) {
            // A loopback in the backbone keeps it a border router without any adjacency there (RFC 3509).
            areas.of(router).stream()
                    .filter(area -> !home.contains(area))
                    .forEach(area -> found.add(announce(router, area, RouteType.INTER_AREA, 0, Role.RELAY, sid)));
        }
        boolean inLevel2 = (inBackbone && areas.isOnBackbone(router))
                || borderRouters.stream().anyMatch(border -> isInLevel1Of(border, home));
        if (inLevel2 && !down.contains(router)) {
            attached.stream()
                    .filter(each -> !withoutDefault.contains(each.area()))
                    .forEach(each -> found.add(gateway(each)));
        }
        return flood(found, Set.of());
    }

    private boolean isInLevel1Of(String router, Collection<Integer> home) {
        return areas.of(router).stream().anyMatch(area -> !areas.isBackbone(area) && home.contains(area));
    }

    private List<Announcement> toward(String router, Collection<Integer> home, @Nullable PrefixSid sid) {
        List<Announcement> found = new ArrayList<>();
        for (int area : home) {
            found.add(announce(router, area, RouteType.INTRA_AREA, 0, Role.ORIGIN, sid));
        }
        found.addAll(summaries(found));
        return found;
    }

    private Flood flood(List<Announcement> found, Set<String> silentOwners) {
        Set<String> owners = new HashSet<>(silentOwners);
        found.stream().filter(each -> each.role().delivers()).forEach(each -> owners.add(each.router()));
        found.sort(
                Comparator.comparingInt(each -> each.role() != Role.RELAY ? 0 : areas.isBackbone(each.area()) ? 1 : 2));
        return new Flood(found, owners);
    }

    private boolean isOspfExternal(Advertisement advertisement) {
        return !isis && advertisement.type().isExternal();
    }

    private List<Announcement> internal(Prefix prefix) {
        List<Advertisement> all = prefixes.advertisements(prefix);
        List<Announcement> found = new ArrayList<>();
        for (Advertisement each : all) {
            if (!isOspfExternal(each) && prefixes.isLive(each)) {
                int area = prefixes.area(each);
                found.add(announce(each.router(), area, each.type(), each.metric(), role(each, all), each.sid()));
            }
        }
        if (derivesSummaries && !found.isEmpty()) {
            found.addAll(summaries(found));
        }
        return found;
    }

    /** What every border router would pass on of these origins. */
    private List<Announcement> summaries(List<Announcement> origins) {
        PrefixSid sid = origins.get(0).sid();
        return borderRouters.stream()
                .flatMap(router -> areas.of(router).stream()
                        .filter(area -> !isis || areas.isBackbone(area))
                        .map(area -> announce(router, area, RouteType.INTER_AREA, 0, Role.RELAY, sid)))
                .toList();
    }

    private Announcement announce(
            String router, int area, RouteType type, long metric, Role role, @Nullable PrefixSid sid) {
        boolean secondHand = type == RouteType.INTER_AREA || role == Role.RELAY;
        long rank = isis ? Ranks.isis(type, metric, areas.isBackbone(area)) : Ranks.ospfInternal(secondHand);
        boolean type2 = type == RouteType.EXTERNAL_2;
        return new Announcement(
                router, area, type, rank, type2 ? 0 : metric, type2 ? metric : 0, secondHand, role, 0, sid);
    }

    private static Announcement gateway(Announcement attached) {
        return new Announcement(
                attached.router(),
                attached.area(),
                attached.type(),
                attached.rank(),
                0,
                0,
                true,
                Role.GATEWAY,
                0,
                null);
    }

    /** Whether the prefix is at the advertisement's router, which does not merely pass it on. */
    public boolean isOrigin(Advertisement advertisement) {
        return role(advertisement, prefixes.advertisements(advertisement.prefix())) == Role.ORIGIN;
    }

    private Role role(Advertisement own, List<Advertisement> all) {
        int area = prefixes.area(own);
        if (own.type() != RouteType.INTER_AREA) {
            return isTakenUp(own, all) ? Role.RELAY : Role.ORIGIN;
        }
        if (hasFixedMetric(own)) {
            return all.stream().anyMatch(other -> isHeardElsewhere(other, own.router(), area))
                    ? Role.GATEWAY
                    : Role.EDGE;
        }
        // If its router has no route to pass on, the summary is stale, and must not make the prefix that router's own.
        if (seenWhole.contains(own.router()) && hasSource(all)) {
            return Role.RELAY;
        }
        boolean fromUnknownArea = !areas.isBackbone(area)
                && all.stream()
                        .anyMatch(other -> other.router().equals(own.router())
                                && other.type() == RouteType.INTER_AREA
                                && areas.isBackbone(prefixes.area(other))
                                && role(other, all) == Role.EDGE);
        return !fromUnknownArea
                        && all.stream()
                                .anyMatch(
                                        other -> !isOspfExternal(other) && isHeardElsewhere(other, own.router(), area))
                ? Role.RELAY
                : Role.EDGE;
    }

    /** Whether the router can have a route by this advertisement, in an area other than the given one. */
    private boolean isHeardElsewhere(Advertisement source, String router, int butNotIn) {
        int area = prefixes.area(source);
        if (area == PrefixTable.EVERYWHERE) {
            return true;
        }
        return area != butNotIn
                && areas.of(router).contains(area)
                && (source.type() != RouteType.INTER_AREA
                        || (areas.isBackbone(area) && !source.router().equals(router)));
    }

    /** With wide metrics, a level-1 prefix that a router takes up into level 2 looks like one of its own. */
    private boolean isTakenUp(Advertisement own, List<Advertisement> all) {
        int area = prefixes.area(own);
        if (!isis || !areas.isBackbone(area) || own.type() == RouteType.EXTERNAL_2 || hasFixedMetric(own)) {
            return false;
        }
        List<Advertisement> below = all.stream()
                .filter(other -> isHeardElsewhere(other, own.router(), area))
                .toList();
        return !below.isEmpty()
                && below.stream().noneMatch(other -> other.router().equals(own.router()));
    }

    /** Whether an external's router only translates it from an NSSA, or stands in for an ASBR beyond the backbone. */
    private boolean isPassedOn(Advertisement own, List<Advertisement> all) {
        int area = prefixes.area(own);
        List<Advertisement> others = all.stream()
                .filter(other -> other.type().isExternal() && prefixes.area(other) != area)
                .toList();
        if (area == PrefixTable.EVERYWHERE) {
            List<Advertisement> inNssa = others.stream()
                    .filter(other -> other.asbrDistance() == 0 && isHeardElsewhere(other, own.router(), area))
                    .toList();
            return !inNssa.isEmpty()
                    && inNssa.stream().noneMatch(other -> other.router().equals(own.router()));
        }
        List<Advertisement> inBackbone = others.stream()
                .filter(other ->
                        prefixes.area(other) != PrefixTable.EVERYWHERE && areas.isBackbone(prefixes.area(other)))
                .toList();
        return own.asbrDistance() > 0
                && areas.isOnBackbone(own.router())
                && !inBackbone.isEmpty()
                && inBackbone.stream().noneMatch(other -> other.router().equals(own.router()));
    }

    /** An OSPF external is announced wherever its ASBR or its forwarding address is (RFC 2328 §16.4). */
    private List<Announcement> external(Advertisement external, boolean passedOn, int lineage) {
        int only = prefixes.area(external);
        List<Announcement> ways = waysTo(external);
        boolean type2 = external.type() == RouteType.EXTERNAL_2;
        List<Announcement> found = new ArrayList<>();
        for (Announcement way : ways) {
            boolean outranked = way.secondHand()
                    && ways.stream().anyMatch(other -> other.area() == way.area() && !other.secondHand());
            if (!outranked && (only == PrefixTable.EVERYWHERE ? !areas.isStub(way.area()) : way.area() == only)) {
                boolean inside = !way.secondHand() && !areas.isBackbone(way.area());
                found.add(new Announcement(
                        way.router(),
                        way.area(),
                        external.type(),
                        Ranks.ospfExternal(external.type(), external.metric(), inside),
                        way.cost() + (type2 ? 0 : external.metric()),
                        type2 ? external.metric() : 0,
                        way.secondHand(),
                        passedOn && way.role().delivers() && way.router().equals(external.router())
                                ? Role.GATEWAY
                                : way.role(),
                        lineage,
                        external.sid()));
            } else if (only == PrefixTable.EVERYWHERE && !way.secondHand()) {
                // A forwarding address in an NSSA: its border router needs this to pass the external on.
                found.addAll(type7(way, external, lineage));
            }
        }
        return found;
    }

    /** The way inside an NSSA, ranked last so that the NSSA's own advertisement decides there. */
    private List<Announcement> type7(Announcement way, Advertisement external, int lineage) {
        boolean type2 = external.type() == RouteType.EXTERNAL_2;
        boolean advertisedThere = prefixes.advertisements(external.prefix()).stream()
                .anyMatch(other -> other.type().isExternal() && prefixes.area(other) == way.area());
        return external.forwardingAddress() == null || !advertisedThere
                ? List.of()
                : List.of(new Announcement(
                        way.router(),
                        way.area(),
                        external.type(),
                        Ranks.LAST_RESORT,
                        way.cost() + (type2 ? 0 : external.metric()),
                        type2 ? external.metric() : 0,
                        false,
                        way.role(),
                        lineage,
                        external.sid()));
    }

    private List<Announcement> waysTo(Advertisement external) {
        Prefix address = external.forwardingAddress();
        if (address != null) {
            return Stream.iterate(address.length(), length -> length > 0, length -> length - 1)
                    .map(length -> internal(address.withLength(length)))
                    .filter(ways -> !ways.isEmpty())
                    .findFirst()
                    .orElse(List.of());
        }
        if (external.asbrDistance() > 0) {
            int area = prefixes.area(external);
            return (area == PrefixTable.EVERYWHERE ? areas.of(external.router()) : List.of(area))
                    .stream()
                            .map(each -> announce(
                                    external.router(),
                                    each,
                                    RouteType.INTER_AREA,
                                    external.asbrDistance(),
                                    Role.EDGE,
                                    null))
                            .toList();
        }
        return toward(external.router(), areas.of(external.router()), null);
    }
}
