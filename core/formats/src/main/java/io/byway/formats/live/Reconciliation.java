package io.byway.formats.live;

import io.byway.formats.source.Ids;
import io.byway.model.AdjacencySid;
import io.byway.model.Change;
import io.byway.model.Igp;
import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.LinkRef;
import io.byway.model.Network;
import io.byway.model.Port;
import io.byway.model.Router;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The changes that make a stored network route as an observed one does.
 *
 * <p>The routers decide what is up, the metrics, the overload bits, the areas, the prefixes and the SIDs. No router or
 * link is removed or renamed: what is no longer
 * observed goes down, and keeps its id, capacity, shared-risk groups and demands for when it returns.
 */
public final class Reconciliation {
    private final Map<String, Link> earlierLinks;
    private final Map<String, Lan> earlierLans;
    private final Map<String, Lan> unmatchedLans;
    /** False for a source that shows only the graph, which then leaves areas, addresses and SIDs as they are. */
    private final boolean seesIgp;

    private final Ids ids = new Ids();
    private final List<Change> changes = new ArrayList<>();

    private Reconciliation(Network stored, Network earlier, boolean seesIgp) {
        this.seesIgp = seesIgp;
        earlierLinks = byId(earlier.links(), Link::id);
        earlierLans = byId(earlier.lans(), Lan::id);
        unmatchedLans = byId(stored.lans(), Lan::id);
        stored.links().forEach(link -> ids.reserve(link.id()));
        stored.lans().forEach(lan -> ids.reserve(lan.id()));
    }

    /**
     * In the order in which they apply; none if the two agree.
     *
     * @param earlier the last observation, if any. It tells what the routers advertised from what a user added: a stored
     *     capacity or shared-risk group follows the routers only if it came from them.
     */
    public static List<Change> changes(Network stored, Network observed, @Nullable Network earlier) {
        Reconciliation work = new Reconciliation(
                stored,
                Objects.requireNonNullElse(earlier, observed),
                !observed.igp().equals(Igp.UNKNOWN));
        Igp igp = work.areas(stored, observed.igp());
        work.routers(stored.routers(), observed.routers());
        work.lans(observed.lans());
        work.links(stored.links(), observed.links());
        work.unmatchedLans.values().stream().filter(Lan::up).forEach(lan -> work.setUp(lan.id(), false));
        work.changes.addAll(PrefixChanges.between(igp, observed));
        return List.copyOf(work.changes);
    }

    /** Returns the stored areas and prefixes as the change, if there is one, leaves them. */
    private Igp areas(Network stored, Igp seen) {
        Igp known = stored.igp();
        if (!seesIgp || (known.protocol() == seen.protocol() && known.areas().equals(seen.areas()))) {
            return known;
        }
        changes.add(new Change.AreasSet(seen.protocol(), seen.areas()));
        return stored.apply(changes).igp();
    }

    private void routers(List<Router> stored, List<Router> observed) {
        Map<String, Router> unseen = byId(stored, Router::id);
        for (Router seen : observed) {
            Router known = unseen.remove(seen.id());
            if (known == null) {
                changes.add(new Change.RouterAdd(seen));
                continue;
            }
            if (known.up() != seen.up()) {
                changes.add(seen.up() ? new Change.RouterUp(seen.id()) : new Change.RouterDown(seen.id()));
            }
            Router described = known.withOverloadedIn(seen.overloadedIn())
                    .withRouterId(seen.routerId())
                    .withSystemId(seen.systemId())
                    .withAttached(seen.attached())
                    .withSegmentRouting(seen.segmentRouting());
            if (seesIgp && !described.equals(known)) {
                changes.add(new Change.RouterSet(described.withUp(seen.up()).withOverload(seen.overload())));
            } else if (known.overload() != seen.overload()) {
                changes.add(new Change.RouterOverload(seen.id(), seen.overload()));
            }
        }
        unseen.values().stream().filter(Router::up).forEach(gone -> changes.add(new Change.RouterDown(gone.id())));
    }

    private void links(List<Link> stored, List<Link> observed) {
        Set<String> addressed =
                stored.stream().filter(LinkMatching::hasAddress).map(Link::id).collect(Collectors.toSet());
        List<Link> plain = new ArrayList<>();
        for (Link seen : observed) {
            if (addressed.contains(seen.id()) || !standsForLan(seen, lan -> sameMembers(lan, asLan(seen)))) {
                plain.add(seen);
            }
        }
        LinkMatching matching = new LinkMatching(stored, plain);
        matching.matches().forEach(match -> update(match.stored(), match.observed()));
        matching.vanished().stream().filter(Link::up).forEach(gone -> setUp(gone.id(), false));
        for (Link fresh : matching.appeared()) {
            if (!standsForLan(fresh, lan -> true)) {
                changes.add(new Change.LinkAdd(fresh.withId(ids.next(fresh.id())), true));
            }
        }
    }

    private void update(Link known, Link observed) {
        Link seen = LinkMatching.facing(known, observed);
        Link before = earlierLinks.getOrDefault(seen.id(), seen);
        Set<String> groups = new TreeSet<>(known.srlgs());
        before.srlgs().forEach(groups::remove);
        groups.addAll(seen.srlgs());
        Link next = known.withUp(seen.up())
                .withMetrics(seen.metric(), seen.reverseMetric())
                .withCostedOut(seen.costedOut())
                .withCapacity(capacity(known.capacity(), before.capacity(), seen.capacity()))
                .withSrlgs(List.copyOf(groups));
        LinkRef ref = new LinkRef.ById(known.id());
        Link described = next.withAreas(seen.areas())
                .withSubnets(seen.subnets())
                .withPorts(advertised(known.portA(), seen.portA()), advertised(known.portB(), seen.portB()));
        if (seesIgp && !described.equals(next)) {
            changes.add(new Change.LinkSet(described));
            return;
        }
        if (!Objects.equals(next.capacity(), known.capacity()) || !next.srlgs().equals(known.srlgs())) {
            changes.addAll(List.of(new Change.LinkRemove(ref), new Change.LinkAdd(next, true)));
            return;
        }
        if (!next.withUp(known.up()).equals(known)) {
            changes.add(new Change.LinkMetric(ref, next.metric(), next.reverseMetric(), next.costedOut()));
        }
        if (next.up() != known.up()) {
            setUp(known.id(), next.up());
        }
    }

    /** By id, and failing that by members, since a LAN may be named after its designated router of the moment. */
    private void lans(List<Lan> observed) {
        List<Lan> left = new ArrayList<>(observed);
        left.removeIf(seen -> follow(seen, Optional.ofNullable(unmatchedLans.get(seen.id()))));
        left.removeIf(seen -> follow(seen, closestLan(seen, lan -> sameMembers(lan, seen))));
        left.removeIf(seen -> follow(seen, closestLan(seen, lan -> true)));
        for (Lan fresh : left) {
            changes.add(new Change.LanSet(fresh.withId(ids.next(fresh.id()))));
        }
    }

    /** Makes the stored LAN, if there is one, follow the observed one. */
    private boolean follow(Lan seen, Optional<Lan> known) {
        known.ifPresent(lan -> update(lan, seen));
        return known.isPresent();
    }

    /** Readers take a LAN of two routers for a link, but one that has shrunk to two should keep its id and capacity. */
    private boolean standsForLan(Link link, Predicate<Lan> fits) {
        Lan seen = asLan(link);
        return follow(seen, closestLan(seen, lan -> lan.up() && !link.costedOut() && fits.test(lan)));
    }

    private static Lan asLan(Link link) {
        List<Lan.Member> ends = List.of(
                new Lan.Member(link.a(), link.metric(), false, link.areas(), toward(link.portA(), link.b())),
                new Lan.Member(link.b(), link.reverseMetric(), false, link.areas(), toward(link.portB(), link.a())));
        return new Lan(link.id(), ends, link.capacity(), link.up(), link.subnets());
    }

    /** On a LAN, an adjacency SID has to name its neighbour. */
    private static Port toward(Port port, String neighbour) {
        return port.withSids(port.sids().stream()
                .map(sid -> new AdjacencySid(sid.label(), neighbour, sid.backup(), sid.ipv6()))
                .toList());
    }

    /** The stored port with what the routers say about it. */
    private static Port advertised(Port known, Port seen) {
        return known.withAddresses(seen.addresses()).withSids(seen.sids()).withAreaMetrics(seen.areaMetrics());
    }

    private static boolean sameMembers(Lan one, Lan other) {
        return bareMembers(one).equals(bareMembers(other));
    }

    private static Set<Lan.Member> bareMembers(Lan lan) {
        return lan.members().stream()
                .map(member -> new Lan.Member(member.router(), member.metric(), member.costedOut()))
                .collect(Collectors.toSet());
    }

    private Optional<Lan> closestLan(Lan seen, Predicate<Lan> eligible) {
        Set<String> routers = seen.members().stream().map(Lan.Member::router).collect(Collectors.toSet());
        Function<Lan, Long> shared = lan -> lan.members().stream()
                .filter(member -> routers.contains(member.router()))
                .count();
        return unmatchedLans.values().stream()
                .filter(eligible)
                .filter(lan -> shared.apply(lan) >= Math.min(2, routers.size()))
                .max(Comparator.comparing(shared).thenComparing(Lan::up));
    }

    private void update(Lan known, Lan seen) {
        unmatchedLans.remove(known.id());
        Lan before = earlierLans.getOrDefault(seen.id(), seen);
        Map<String, Lan.Member> stored = byId(known.members(), Lan.Member::router);
        List<Lan.Member> members = seen.members().stream()
                .map(member -> member.withPort(
                        advertised(stored.getOrDefault(member.router(), member).port(), member.port())))
                .toList();
        boolean same = seesIgp ? Set.copyOf(known.members()).equals(Set.copyOf(members)) : sameMembers(known, seen);
        Lan next = known.withUp(seen.up())
                .withMembers(same ? known.members() : members)
                .withSubnets(seesIgp ? seen.subnets() : known.subnets())
                .withCapacity(capacity(known.capacity(), before.capacity(), seen.capacity()));
        if (!next.equals(known)) {
            changes.add(new Change.LanSet(next));
        }
    }

    private void setUp(String id, boolean up) {
        LinkRef ref = new LinkRef.ById(id);
        changes.add(up ? new Change.LinkUp(ref) : new Change.LinkDown(ref));
    }

    private static @Nullable Double capacity(@Nullable Double stored, @Nullable Double before, @Nullable Double now) {
        return now != null && (stored == null || stored.equals(before)) ? now : stored;
    }

    private static <T> Map<String, T> byId(List<T> items, Function<T, String> id) {
        Map<String, T> map = new LinkedHashMap<>();
        items.forEach(item -> map.put(id.apply(item), item));
        return map;
    }
}
