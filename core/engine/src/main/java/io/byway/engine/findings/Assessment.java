package io.byway.engine.findings;

import io.byway.engine.Finding;
import io.byway.engine.LinkPeak;
import io.byway.engine.Phase;
import io.byway.engine.Report;
import io.byway.engine.Results;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.model.BitRates;
import io.byway.model.Demand;
import io.byway.model.Network;
import io.byway.model.Router;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers one table's findings. Each kind has a class of its own; the notes and {@code incomplete} are made here. */
public final class Assessment {
    /** The report's notes that other findings say better, or that concern other tables. */
    private static final Pattern SAID_ELSEWHERE =
            Pattern.compile("^the input is incomplete: |^MLU is left out: |; it is left out$"
                    + "|^shared-risk protection is defined"
                    + "|^traffic toward a failed router circles|cannot reach each other, and load no link$");

    private static final Pattern ABOUT_DEPLOYED = Pattern.compile(", (so )?deployed (assumes|takes) ");

    private final Network network;
    private final Results results;
    private final Table table;
    private final double maxMlu;
    private final Report report;
    private final List<LinkPeak> peaks;

    /** The loads, where only some links have a capacity. */
    private final @Nullable Results partly;

    public Assessment(Network network, Results results, Table table, double maxMlu) {
        this.network = network;
        this.results = results;
        this.table = table;
        this.maxMlu = maxMlu;
        report = results.report("", null);
        peaks = hasTraffic(network) ? results.peaks(table) : List.of();
        boolean lacksCapacities = report.notes().stream().anyMatch(note -> note.startsWith("MLU is left out: "));
        partly = hasTraffic(network) && lacksCapacities
                ? KnownCapacities.analyse(network, table, report.maxLabels())
                : null;
    }

    /** Null where load cannot be judged. */
    public @Nullable Double peakMlu() {
        return peaks.isEmpty() ? null : peaks.get(0).utilisation();
    }

    public List<Finding> findings() {
        Elements elements = new Elements(network);
        Connectivity connectivity = new Connectivity(network);
        List<Cut> cuts = connectivity.cuts();
        List<Finding> findings = new ArrayList<>();
        if (!network.incomplete().isEmpty()) {
            findings.add(Finding.of(
                            Finding.Kind.INCOMPLETE,
                            "The input is only part of the network: " + String.join("; ", network.incomplete()))
                    .advice("Give Byway the whole database; until then, any other finding may be wrong or missing")
                    .build());
        }
        CutFindings cutFindings = new CutFindings(elements, connectivity, table.protect());
        cutFindings
                .unreachable(network, Objects.requireNonNullElse(results.unreachablePairs(), 0L))
                .ifPresent(findings::add);
        List<LinkPeak> judged = partly == null
                ? peaks
                : partly.peaks(table).stream()
                        .filter(peak -> elements.capacity(peak.link()) != null)
                        .toList();
        if (!judged.isEmpty() && judged.get(0).utilisation() > maxMlu) {
            List<LinkPeak> converged =
                    Objects.requireNonNullElse(partly, results).peaks(table, Phase.CONVERGED);
            findings.addAll(new OverloadFindings(elements, maxMlu, converged).of(judged));
        }
        findings.addAll(cutFindings.singlePoints(cuts));
        findings.addAll(new UnprotectedFindings(elements, connectivity, cuts, table)
                .of(results.coverage(table), results.allFailures(table), report.prefixes() != null));
        findings.addAll(notes());
        return findings;
    }

    private List<Finding> notes() {
        List<Finding> notes = new ArrayList<>();
        boolean deployed = table.scheme() == Scheme.DEPLOYED;
        notes.add(Finding.assumed(
                deployed
                        ? "Each interface is assumed to run what the inventory says, and is judged by "
                                + table.protect() + " protection"
                        : "Every router is assumed to run " + Wording.scheme(table.scheme()) + " with "
                                + table.protect() + " protection"));
        if (!deployed && network.hasFastRerouteSettings()) {
            notes.add(Finding.of(
                            Finding.Kind.ASSUMED,
                            "What the inventory says that the routers run was not judged, and may protect less")
                    .advice("Choose the scheme deployed")
                    .build());
        }
        if (network.igp().hasPrefixes() && report.prefixes() == null) {
            notes.add(Finding.of(
                            Finding.Kind.ASSUMED,
                            "Only routers were judged as destinations, not the prefixes that they advertise")
                    .advice("Set the destinations to prefixes")
                    .build());
        }
        if (peaks.isEmpty()) {
            notes.add(Finding.of(
                            Finding.Kind.ASSUMED,
                            (partly == null ? "Load was not judged" : Wording.PARTLY_JUDGED) + ", because "
                                    + whyNoLoad())
                    .advice(
                            partly == null
                                    ? "Give capacities and demands, or interface counters"
                                    : "Give every link a capacity")
                    .build());
        }
        List<String> lans = results.crossedLans(table);
        if (!lans.isEmpty()) {
            notes.add(Finding.of(
                            Finding.Kind.ASSUMED,
                            "Some repairs count as node protection but cross the LAN that leads to the next hop, and are lost if that LAN fails: "
                                    + Wording.names(lans))
                    .advice("byway repairs marks them crosses-lan")
                    .build());
        }
        trafficLeftOut().forEach(note -> notes.add(Finding.assumed(note)));
        Stream.concat(
                        report.notes().stream(),
                        partly == null ? Stream.empty() : partly.report("", null).notes().stream())
                .distinct()
                .filter(note -> !SAID_ELSEWHERE.matcher(note).find()
                        && (deployed || !ABOUT_DEPLOYED.matcher(note).find()))
                .forEach(note ->
                        notes.add(Finding.assumed(note.substring(0, 1).toUpperCase(Locale.ROOT) + note.substring(1))));
        return notes;
    }

    private List<String> trafficLeftOut() {
        List<String> notes = new ArrayList<>();
        List<String> circling = Objects.requireNonNullElse(partly, results).circling(table);
        if (!circling.isEmpty()) {
            notes.add(
                    "Traffic toward a failed router circles between its neighbours' link repairs until the IGP converges,"
                            + " and is left out of the loads: " + Wording.names(circling));
        }
        Set<String> down = network.routers().stream()
                .filter(router -> !router.up())
                .map(Router::id)
                .collect(Collectors.toSet());
        double rate = down.isEmpty()
                ? 0
                : network.demands().stream()
                        .filter(demand -> down.contains(demand.from()) || down.contains(demand.to()))
                        .mapToDouble(Demand::rate)
                        .sum();
        if (rate > 0) {
            notes.add("The " + BitRates.format(rate)
                    + " to and from routers that are down is assumed to stop, not to move to others");
        }
        return notes;
    }

    private String whyNoLoad() {
        List<String> unknown = Elements.withoutCapacity(network);
        boolean none = network.links().stream().allMatch(link -> link.capacity() == null)
                && network.lans().stream().allMatch(lan -> lan.capacity() == null);
        if (unknown.isEmpty()) {
            return hasTraffic(network) ? "no link's load was computed" : "there are no demands";
        }
        if (none) {
            return hasTraffic(network) ? "there are no capacities" : "there are no capacities or demands";
        }
        return Wording.noCapacity(unknown) + (hasTraffic(network) ? "" : ", and there are no demands");
    }

    static boolean hasTraffic(Network network) {
        return network.demands().stream().anyMatch(demand -> demand.rate() > 0);
    }
}
