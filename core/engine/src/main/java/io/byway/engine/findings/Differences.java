package io.byway.engine.findings;

import io.byway.engine.findings.NetworkMatching.Circuit;
import io.byway.model.BitRates;
import io.byway.model.Demand;
import io.byway.model.Network;
import io.byway.model.Router;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How a network differs from its baseline, a sentence each: routers, links and LANs, prefixes and traffic. */
final class Differences {
    private final List<String> sentences = new ArrayList<>();

    private final NetworkMatching matching;

    private Differences(NetworkMatching matching) {
        this.matching = matching;
    }

    static List<String> between(Network before, Network after, NetworkMatching matching) {
        Differences differences = new Differences(matching);
        differences.routers(before, after);
        matching.vanished().forEach(gone -> differences.say(name(gone), "is gone"));
        matching.appeared().forEach(fresh -> differences.say(name(fresh), "is new"));
        matching.matches().forEach(match -> differences.circuit(match.before(), match.after()));
        differences.prefixes(before, after);
        differences.traffic(before.demands(), after.demands());
        return differences.sentences;
    }

    private void routers(Network before, Network after) {
        Map<String, Router> earlier = new TreeMap<>();
        before.routers().forEach(router -> earlier.put(matching.router(router.id()), router));
        for (Router router : after.routers().stream()
                .sorted(Comparator.comparing(Router::id))
                .toList()) {
            Router old = earlier.remove(router.id());
            String name = "Router " + router.id();
            if (old == null) {
                say(name, "is new");
                continue;
            }
            if (!old.id().equals(router.id())) {
                say(name, "was called " + old.id());
            }
            if (old.up() != router.up()) {
                say(name, router.up() ? "is up" : "is down");
            }
            if (old.overload() != router.overload()) {
                say(name, router.overload() ? "is drained" : "carries transit again");
            }
        }
        earlier.values().forEach(gone -> say("Router " + gone.id(), "is gone"));
    }

    private void circuit(Circuit before, Circuit after) {
        String name = name(after);
        if (before.up() != after.up()) {
            say(name, after.up() ? "is up" : "is down");
        }
        if (after.costedOut() != before.costedOut()) {
            say(name, after.costedOut() ? "is costed out" : "is no longer costed out");
        }
        Set<String> routers = after.metrics().keySet();
        if (!routers.equals(before.metrics().keySet())) {
            say(
                    name,
                    "joins " + String.join(", ", routers) + " (was "
                            + String.join(", ", before.metrics().keySet()) + ")");
        } else if (!after.metrics().equals(before.metrics()) && (before.costedOut() || !after.costedOut())) {
            say(name, "has metric " + metrics(after, routers) + " (was " + metrics(before, routers) + ")");
        }
        if (!Objects.equals(after.capacity(), before.capacity())) {
            say(name, "has capacity " + rate(after.capacity()) + " (was " + rate(before.capacity()) + ")");
        }
        if (!after.srlgs().equals(before.srlgs())) {
            say(name, "is in the shared-risk groups " + after.srlgs() + " (was " + before.srlgs() + ")");
        }
    }

    private void prefixes(Network before, Network after) {
        Set<String> earlier = prefixes(before);
        Set<String> later = prefixes(after);
        List<String> gone =
                earlier.stream().filter(prefix -> !later.contains(prefix)).toList();
        List<String> fresh =
                later.stream().filter(prefix -> !earlier.contains(prefix)).toList();
        if (!gone.isEmpty()) {
            say("No longer advertised:", Wording.names(gone));
        }
        if (!fresh.isEmpty()) {
            say("Newly advertised:", Wording.names(fresh));
        }
    }

    private static Set<String> prefixes(Network network) {
        return network.igp().advertisements().stream()
                .map(advertisement -> advertisement.prefix().toString())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private void traffic(List<Demand> before, List<Demand> after) {
        if (!before.equals(after) && !byPair(before, matching::router).equals(byPair(after, id -> id))) {
            say("The demands", "differ, and add up to " + total(after) + " (was " + total(before) + ")");
        }
    }

    private static Map<List<String>, Double> byPair(List<Demand> demands, UnaryOperator<String> name) {
        return demands.stream()
                .collect(Collectors.groupingBy(
                        demand -> List.of(name.apply(demand.from()), name.apply(demand.to())),
                        Collectors.summingDouble(Demand::rate)));
    }

    private static String total(List<Demand> demands) {
        return BitRates.format(demands.stream().mapToDouble(Demand::rate).sum());
    }

    private static String metrics(Circuit circuit, Set<String> routers) {
        List<String> each = routers.stream()
                .map(circuit.metrics()::get)
                .map(String::valueOf)
                .toList();
        return each.stream().distinct().count() == 1 ? each.get(0) : String.join("/", each);
    }

    private static String rate(@Nullable Double capacity) {
        return capacity == null ? "unknown" : BitRates.format(capacity);
    }

    private static String name(Circuit circuit) {
        return (circuit.lan() ? "LAN " : "Link ") + circuit.id();
    }

    private void say(String subject, String predicate) {
        sentences.add(subject + " " + predicate);
    }
}
