package io.byway.engine.estimate;

import io.byway.engine.spf.Topology;
import io.byway.model.BitRates;
import io.byway.model.Counter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The signs that counters do not belong to a topology, each with the worst links and the likely cause. */
final class Symptoms {
    /** Above this error, or with one link far off, a fit is poor. Real hashing splits equal-cost paths a little unevenly. */
    static final double POOR_FIT = 0.05;

    private static final double FAR_OFF = 0.3;
    private static final double BITS_PER_BYTE = 8;
    private static final double OVER_CAPACITY = 1.05;

    /** No interface is this fast. */
    private static final double IMPOSSIBLE_RATE = 5e13;

    /** Of the mean counter: hellos and keepalives stay below it. */
    private static final double SILENT = 1e-4;

    private static final int NAMED = 3;

    private Symptoms() {}

    /** Links that are silent both ways although shortest paths cross them; none if silence is common here. */
    static List<String> silentLinks(Fit fit) {
        Observations observed = fit.observed();
        double silent = SILENT * observed.mean();
        Map<Integer, List<Integer>> portsByLink =
                observed.countedPorts().boxed().collect(Collectors.groupingBy(observed::link));
        List<String> links = portsByLink.entrySet().stream()
                .filter(link -> link.getValue().size() > 1
                        && link.getValue().stream().allMatch(port -> observed.sent(port) <= silent)
                        && link.getValue().stream().anyMatch(fit::isRouted))
                .map(link -> observed.topology().linkId(link.getKey()))
                .sorted()
                .toList();
        return 2 * links.size() <= portsByLink.size() ? links : List.of();
    }

    static Optional<String> poorFit(Fit fit) {
        Observations observed = fit.observed();
        double floor = observed.mean();
        List<Integer> worst = observed.countedPorts()
                .boxed()
                .sorted(Comparator.comparingDouble(port -> -Math.abs(fit.load(port) - observed.sent(port))))
                .toList();
        List<Integer> farOff = worst.stream()
                .filter(port -> Math.abs(fit.load(port) - observed.sent(port))
                        > FAR_OFF * Math.max(observed.sent(port), floor / 2))
                .toList();
        if (worst.isEmpty() || (fit.error() <= POOR_FIT && farOff.isEmpty())) {
            return Optional.empty();
        }
        List<Integer> named = farOff.isEmpty() ? worst.stream().limit(NAMED).toList() : farOff;
        String cause = named.stream().anyMatch(port -> !fit.isRouted(port))
                ? "a link that no shortest path uses carries traffic, so they were probably taken during an outage or"
                        + " under other metrics"
                : "the likely causes are an outage or a change of metric while they were taken, some counters in bytes"
                        + " and others in bits, or traffic that does not follow the IGP";
        return Optional.of("the counters do not fit this topology: "
                + ports(
                        named,
                        port -> observed.describe(port) + " sends " + BitRates.format(observed.sent(port))
                                + " but is fitted at " + BitRates.format(fit.load(port)))
                + "; " + cause);
    }

    /** Counters that are all wrong by one factor fit perfectly. Only the capacities give them away. */
    static Optional<String> wrongUnit(Observations observed) {
        Topology topology = observed.topology();
        IntFunction<Double> utilisation = port -> observed.sent(port)
                / Objects.requireNonNullElse(topology.capacity(observed.link(port)), IMPOSSIBLE_RATE);
        List<Integer> busiest = observed.countedPorts()
                .boxed()
                .sorted(Comparator.comparingDouble(port -> -utilisation.apply(port)))
                .toList();
        List<Integer> over = busiest.stream()
                .filter(port -> utilisation.apply(port) > OVER_CAPACITY)
                .toList();
        if (!over.isEmpty()) {
            boolean totals =
                    utilisation.apply(over.get(0)) > BITS_PER_BYTE || observed.sent(over.get(0)) > IMPOSSIBLE_RATE;
            return Optional.of("counters exceed what their links can carry: "
                    + ports(over, port -> observed.describe(port) + " sends " + BitRates.format(observed.sent(port)))
                    + (totals
                            ? "; they are probably running totals, not rates, or in another unit"
                            : "; the capacities are wrong, or bits were taken for bytes and multiplied by 8, or these are"
                                    + " running totals"));
        }
        boolean capacities = observed.countedPorts().allMatch(port -> topology.capacity(observed.link(port)) != null);
        if (capacities && !busiest.isEmpty() && utilisation.apply(busiest.get(0)) <= 1 / BITS_PER_BYTE) {
            return Optional.of(String.format(
                    Locale.ROOT,
                    "even the busiest link, %s, is only %.1f%% full; if the counters are in bytes per second and not bits,"
                            + " all traffic is 8 times too low",
                    observed.describe(busiest.get(0)),
                    100 * utilisation.apply(busiest.get(0))));
        }
        return Optional.empty();
    }

    static Optional<String> trafficOnDownLinks(Observations observed, List<Counter> counters) {
        Topology topology = observed.topology();
        Set<String> working = new HashSet<>();
        IntStream.range(0, topology.links()).forEach(link -> working.add(topology.linkId(link)));
        double silent = SILENT * observed.mean();
        List<String> links = counters.stream()
                .filter(counter -> counter.rate() > silent)
                .map(Counter::link)
                .filter(link -> link != null && !working.contains(link))
                .distinct()
                .toList();
        return links.isEmpty()
                ? Optional.empty()
                : Optional.of("there is traffic on " + some(links) + ", which is down here; the counters were probably"
                        + " taken before that outage, and the estimate misses that traffic");
    }

    static Optional<String> routersLeftOut(Topology topology) {
        List<String> routers = IntStream.range(0, topology.routers())
                .filter(router -> topology.degree(router) == 0)
                .mapToObj(topology::routerId)
                .toList();
        return routers.isEmpty()
                ? Optional.empty()
                : Optional.of("the estimate has no traffic for " + some(routers)
                        + ", which had no working link when the counters were taken");
    }

    static String some(List<String> items) {
        String first = String.join(", ", items.subList(0, Math.min(NAMED, items.size())));
        return items.size() > NAMED ? first + " and " + (items.size() - NAMED) + " more" : first;
    }

    private static String ports(List<Integer> ports, IntFunction<String> describe) {
        List<String> described = new ArrayList<>();
        ports.forEach(port -> described.add(describe.apply(port)));
        return some(described);
    }
}
