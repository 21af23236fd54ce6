package io.byway.engine.findings;

import io.byway.engine.Finding;
import io.byway.engine.LinkPeak;
import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Prefix;
import io.byway.model.Router;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides which router, link or LAN of one network is which of a later one, by the best evidence first.
 *
 * <p>A router is its system id or router id, and only then its name. A link is its addresses, or an id that someone
 * chose: {@code A-B#2} says only where it stood in a file, and a LAN is named after its designated router of the moment.
 */
final class NetworkMatching {
    /** A link or a LAN. {@code metrics} has each router's cost to enter it; {@code named} is whether someone chose its id. */
    record Circuit(
            String id,
            boolean named,
            Map<String, Integer> metrics,
            @Nullable Double capacity,
            List<String> srlgs,
            boolean costedOut,
            boolean up,
            boolean lan,
            List<Prefix> addresses) {
        boolean alike(Circuit other) {
            return metrics.equals(other.metrics)
                    && Objects.equals(capacity, other.capacity)
                    && srlgs.equals(other.srlgs)
                    && costedOut == other.costedOut
                    && up == other.up;
        }

        long sharedRouters(Circuit other) {
            return metrics.keySet().stream().filter(other.metrics::containsKey).count();
        }
    }

    record Match(Circuit before, Circuit after) {}

    private final List<Match> matches = new ArrayList<>();
    private final List<Circuit> vanished = new ArrayList<>();
    private final List<Circuit> appeared = new ArrayList<>();
    private final Map<String, String> laterIds = new HashMap<>();
    private final Map<String, String> laterNames = new HashMap<>();

    NetworkMatching(Network before, Network after) {
        matchRouters(before.routers(), after.routers());
        Map<Set<String>, List<Circuit>> later = byRouters(after, id -> id);
        byRouters(before, this::router).forEach((routers, old) -> {
            List<Circuit> fresh = later.getOrDefault(routers, new ArrayList<>());
            match(old, fresh, (a, b) -> !Collections.disjoint(a.addresses(), b.addresses()));
            match(old, fresh, (a, b) -> a.id().equals(b.id()) && (a.named() || a.alike(b)));
            match(old, fresh, Circuit::alike);
            match(old, fresh, (a, b) -> a.id().equals(b.id()));
            match(old, fresh, (a, b) -> a.metrics().equals(b.metrics()));
            match(old, fresh, (a, b) -> true);
            vanished.addAll(old);
        });
        later.values().forEach(appeared::addAll);
        // A LAN that gained or lost routers; readers take one of two routers for a link.
        match(vanished, appeared, (a, b) -> a.lan() && b.lan() && a.id().equals(b.id()) && a.sharedRouters(b) > 0);
        match(vanished, appeared, (a, b) -> (a.lan() || b.lan()) && a.sharedRouters(b) >= 2);
    }

    List<Match> matches() {
        return matches;
    }

    List<Circuit> vanished() {
        return vanished;
    }

    List<Circuit> appeared() {
        return appeared;
    }

    /** The later name of a router. */
    String router(String earlier) {
        return laterNames.getOrDefault(earlier, earlier);
    }

    /** The later id of a link or LAN. One that is gone gets an id that nothing has, since its own may be in use again. */
    String link(String earlier) {
        return laterIds.getOrDefault(earlier, earlier + " (gone)");
    }

    /** An earlier finding in the later network's names. Its sentences stay as they were. */
    Finding translated(Finding old) {
        Finding.Builder builder = Finding.of(old.kind(), old.message());
        if (!old.peaks().isEmpty()) {
            builder.peaks(old.peaks().stream().map(this::translated).toList());
        }
        return builder.link(old.link() == null ? null : link(old.link()))
                .router(old.router() == null ? null : router(old.router()))
                .interfaceName(old.interfaceName())
                .failure(failure(old.failure(), old.failureType()), old.failureType())
                .routers(old.routers().stream().map(this::router).toList())
                .prefixes(old.prefixes())
                .destinations(old.destinations())
                .advice(old.advice())
                .build();
    }

    private LinkPeak translated(LinkPeak old) {
        UnaryOperator<String> end = id -> id.equals(old.link()) ? link(id) : router(id);
        return new LinkPeak(
                link(old.link()),
                end.apply(old.from()),
                end.apply(old.to()),
                old.utilisation(),
                failure(old.failure(), old.failureType()),
                old.failureType(),
                old.phase(),
                old.baseUtilisation());
    }

    private @Nullable String failure(@Nullable String id, @Nullable String type) {
        if (id == null) {
            return null;
        }
        return Cut.LINK.equals(type) ? link(id) : Cut.ROUTER.equals(type) ? router(id) : id;
    }

    private void matchRouters(List<Router> before, List<Router> after) {
        Set<String> taken = new HashSet<>();
        List<Function<Router, @Nullable String>> evidence = List.of(Router::systemId, Router::routerId, Router::id);
        for (Function<Router, @Nullable String> identity : evidence) {
            Map<String, List<String>> later = namesBy(identity, after);
            namesBy(identity, before).forEach((id, old) -> {
                List<String> fresh = later.getOrDefault(id, List.of());
                if (old.size() == 1
                        && fresh.size() == 1
                        && !laterNames.containsKey(old.get(0))
                        && taken.add(fresh.get(0))) {
                    laterNames.put(old.get(0), fresh.get(0));
                }
            });
        }
        for (Router router : before) {
            if (taken.contains(router.id())) {
                laterNames.putIfAbsent(router.id(), router.id() + " (gone)");
            }
        }
    }

    private static Map<String, List<String>> namesBy(
            Function<Router, @Nullable String> identity, List<Router> routers) {
        Map<String, List<String>> names = new HashMap<>();
        for (Router router : routers) {
            String id = identity.apply(router);
            if (id != null) {
                names.computeIfAbsent(id, absent -> new ArrayList<>(1)).add(router.id());
            }
        }
        return names;
    }

    private void match(List<Circuit> old, List<Circuit> fresh, BiPredicate<Circuit, Circuit> same) {
        for (Iterator<Circuit> each = old.iterator(); each.hasNext(); ) {
            Circuit before = each.next();
            fresh.stream().filter(after -> same.test(before, after)).findFirst().ifPresent(after -> {
                each.remove();
                fresh.remove(after);
                matches.add(new Match(before, after));
                laterIds.put(before.id(), after.id());
            });
        }
    }

    private static Map<Set<String>, List<Circuit>> byRouters(Network network, UnaryOperator<String> name) {
        return Stream.concat(
                        network.links().stream().map(link -> circuit(link, name)),
                        network.lans().stream().map(lan -> circuit(lan, name)))
                .sorted(Comparator.comparing(Circuit::id))
                .collect(Collectors.groupingBy(
                        circuit -> circuit.metrics().keySet(),
                        LinkedHashMap::new,
                        Collectors.toCollection(ArrayList::new)));
    }

    private static Circuit circuit(Link link, UnaryOperator<String> name) {
        Map<String, Integer> metrics = new LinkedHashMap<>();
        metrics.put(name.apply(link.a()), link.metric());
        metrics.put(name.apply(link.b()), link.reverseMetric());
        List<Prefix> addresses = Stream.concat(link.portA().addresses().stream(), link.portB().addresses().stream())
                .toList();
        return new Circuit(
                link.id(),
                !link.hasGeneratedId(),
                metrics,
                link.capacity(),
                link.srlgs(),
                link.costedOut(),
                link.up(),
                false,
                addresses);
    }

    private static Circuit circuit(Lan lan, UnaryOperator<String> name) {
        Map<String, Integer> metrics = new TreeMap<>();
        lan.members().forEach(member -> metrics.put(name.apply(member.router()), member.metric()));
        boolean costedOut = lan.members().stream().anyMatch(Lan.Member::costedOut);
        return new Circuit(
                lan.id(), false, metrics, lan.capacity(), List.of(), costedOut, lan.up(), true, lan.subnets());
    }
}
