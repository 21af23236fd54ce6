package io.byway.engine;

import io.byway.engine.coverage.Tally;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.traffic.ChannelPeaks;
import io.byway.engine.traffic.Rounding;
import io.byway.model.BadInputException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A finished analysis. */
public final class Results {
    private static final int MAX_NAMED = 30;

    private final List<Partial> parts;
    private final Partial.Header header;
    private final List<String> routers;
    private final List<Partial.Port> ports;
    private final int[] pairs;
    private final int[] cases;
    private final long connectedPairs;
    private final BigDecimal traffic;
    private final List<FailureImpact> reconverged;
    private final Map<Table, Tally> tallies = new LinkedHashMap<>();
    private final List<Partial.Channel> channels;
    private final Map<Protect, ChannelPeaks> convergedPeaks = new EnumMap<>(Protect.class);

    /** The two lists are the same, unless the traffic was computed later. */
    private Results(List<Partial> parts, List<Partial> trafficParts) {
        this.parts = parts;
        header = trafficParts.get(0).header;
        routers = parts.stream().flatMap(part -> part.routers.stream()).toList();
        ports = parts.stream().flatMap(part -> part.ports.stream()).toList();
        pairs = joined(parts, part -> part.pairs);
        connectedPairs = parts.stream()
                .mapToLong(part -> part.connectedPairs == null ? sum(part.pairs) : part.connectedPairs)
                .sum();
        cases = joined(parts, part -> part.cases);
        traffic = trafficParts.stream().map(part -> part.traffic).reduce(BigDecimal.ZERO, BigDecimal::add);
        reconverged = trafficParts.stream()
                .flatMap(part -> part.reconverged.stream())
                .sorted(FailureImpact.WORST_FIRST)
                .toList();
        channels = trafficParts.get(0).channels;
        trafficParts.forEach(part -> part.convergedPeaks.forEach((protect, peaks) -> convergedPeaks
                .computeIfAbsent(protect, key -> new ChannelPeaks())
                .add(peaks)));
        for (Table table : header.tables()) {
            Tally sum = total(trafficParts, tallies.size());
            if (!parts.equals(trafficParts) && !header.dependsOnTraffic(table)) {
                Tally ofTraffic = sum;
                sum = total(parts, tallies.size());
                sum.takeTraffic(ofTraffic);
            }
            tallies.put(table, sum);
        }
    }

    private static Tally total(List<Partial> parts, int table) {
        List<Tally> shares = parts.stream().map(part -> part.tallies.get(table)).toList();
        Tally sum = new Tally();
        shares.forEach(sum::add);
        sum.protectedPairs = joined(shares, share -> share.protectedPairs);
        sum.unprotectedCases = joined(shares, share -> share.unprotectedCases);
        sum.unprotectableCases = joined(shares, share -> share.unprotectableCases);
        shares.forEach(share -> sum.gaps.addAll(share.gaps));
        sum.failures.sort(FailureImpact.WORST_FIRST);
        return sum;
    }

    /** Joins the shards of one analysis, given in any order, each once. */
    public static Results of(Collection<Partial> partials) {
        List<Partial> parts = inOrder(partials, false);
        return new Results(parts, parts);
    }

    /**
     * The results under other demands, from the shards of {@link Analysis#runTraffic}. Those must be of the same plan, and of a
     * network that differs in nothing but its traffic.
     */
    public Results withTraffic(Collection<Partial> partials) {
        List<Partial> trafficParts = inOrder(partials, true);
        if (!trafficParts.get(0).header.tables().equals(tables())
                || !trafficParts.stream()
                        .flatMap(part -> part.ports.stream())
                        .toList()
                        .equals(ports)) {
            throw new IllegalArgumentException("the traffic is that of another network or plan");
        }
        return new Results(parts, trafficParts);
    }

    private static List<Partial> inOrder(Collection<Partial> partials, boolean onlyTraffic) {
        List<Partial> parts = partials.stream()
                .sorted(Comparator.comparingInt(part -> part.shard.index()))
                .toList();
        boolean whole = !parts.isEmpty()
                && IntStream.range(0, parts.size())
                        .allMatch(i -> parts.get(i).shard.equals(new Shard(i, parts.size()))
                                && parts.get(i).onlyTraffic == onlyTraffic
                                && parts.get(i).header.equals(parts.get(0).header));
        if (!whole) {
            throw new IllegalArgumentException("these are not the shards of one analysis: "
                    + parts.stream().map(part -> part.shard).toList());
        }
        return parts;
    }

    private static <T> int[] joined(List<T> parts, Function<T, int[]> column) {
        return parts.stream().map(column).flatMapToInt(Arrays::stream).toArray();
    }

    public List<Table> tables() {
        return header.tables();
    }

    /** {@code revision} is null outside the services. */
    public Report report(String network, @Nullable Long revision) {
        return new Report(
                network,
                revision,
                header.routers(),
                header.links(),
                header.lans(),
                trafficFigures(),
                tables().stream().map(this::figures).toList(),
                header.notes().stream()
                        .filter(note -> note.startsWith(Report.INCOMPLETE))
                        .map(note -> note.substring(Report.INCOMPLETE.length()))
                        .toList(),
                Stream.concat(header.notes().stream(), circlingNote().stream()).toList(),
                unreachablePairs(),
                prefixes() == null ? null : Destinations.PREFIXES,
                prefixes(),
                header.byRoute() == null ? null : header.byRoute().maxLabels());
    }

    private @Nullable Integer prefixes() {
        return header.byRoute() == null ? null : header.byRoute().prefixes();
    }

    /** Ordered pairs of working routers without a path. Null only in what engine version 1 stored. */
    public @Nullable Long unreachablePairs() {
        Integer working = header.workingRouters();
        return working == null ? null : working * (working - 1L) - connectedPairs;
    }

    private Optional<String> circlingNote() {
        List<String> routers = tables().stream()
                .flatMap(table -> circling(table).stream())
                .distinct()
                .sorted()
                .toList();
        if (routers.isEmpty()) {
            return Optional.empty();
        }
        String more = routers.size() > MAX_NAMED ? " and " + (routers.size() - MAX_NAMED) + " more" : "";
        return Optional.of("traffic toward a failed router circles between its neighbours' link repairs until the IGP"
                + " converges, and is left out of the loads: "
                + String.join(", ", routers.subList(0, Math.min(MAX_NAMED, routers.size()))) + more);
    }

    /** The LANs whose own failure defeats a node repair of the table, in order; see {@link RepairRow#CROSSES_LAN}. */
    public List<String> crossedLans(Table table) {
        return List.copyOf(tally(table).crossedLans);
    }

    /** The routers toward which traffic circles between link repairs once they have failed, in order. */
    public List<String> circling(Table table) {
        return tally(table).circling.stream().sorted().toList();
    }

    private Report.@Nullable Traffic trafficFigures() {
        if (header.baseMlu() == null) {
            return null;
        }
        Optional<FailureImpact> link = worstReconverged(FailureImpact.LINK);
        Optional<FailureImpact> router = worstReconverged(FailureImpact.ROUTER);
        return new Report.Traffic(
                header.baseMlu(),
                header.hottestLink(),
                link.map(FailureImpact::mlu).orElse(header.baseMlu()),
                link.map(FailureImpact::failure).orElse(null),
                router.map(FailureImpact::mlu).orElse(null),
                router.map(FailureImpact::failure).orElse(null));
    }

    private Optional<FailureImpact> worstReconverged(String type) {
        return reconverged.stream().filter(impact -> impact.type().equals(type)).findFirst();
    }

    public Report.SchemeFigures figures(Table table) {
        Tally tally = tally(table);
        long allPairs = sum(pairs);
        long protectedPairs = sum(tally.protectedPairs);
        long allCases = sum(cases);
        Integer prefixes = prefixes();
        long connected = prefixes == null ? connectedRouters() : prefixes;
        Optional<LinkPeak> peak = peaksOf(table).highest();
        boolean stretched = tally.stretchCases > 0;
        return new Report.SchemeFigures(
                table.scheme(),
                table.protect(),
                allPairs,
                protectedPairs,
                share(protectedPairs, allPairs),
                allPairs > 0 && tally.protectablePairs == 0 ? 1 : share(protectedPairs, tally.protectablePairs),
                share(
                        Arrays.stream(tally.unprotectedCases)
                                .filter(count -> count == 0)
                                .count(),
                        ports.size()),
                share(connected - BitSet.valueOf(tally.exposedDestinations).cardinality(), connected),
                share(allCases - sum(tally.unprotectedCases), allCases),
                allCases,
                unprotected(tally),
                tally.ratedElements > 0 ? Rounding.ratio(tally.rateSum, tally.ratedElements) : null,
                stretched ? Rounding.ratio(tally.stretchSum, (double) tally.stretchCases) : null,
                stretched ? Rounding.figure(tally.maxStretch) : null,
                traffic.signum() > 0 ? Rounding.ratio(tally.protectedTraffic, traffic.doubleValue()) : null,
                tally.failures.isEmpty()
                        ? null
                        : Rounding.figure(
                                Arrays.stream(tally.worstMlus).average().orElseThrow()),
                tally.failures.isEmpty() ? null : tally.failures.get(0).failure(),
                state(table.scheme(), tally),
                peak.map(LinkPeak::utilisation).orElse(null),
                peak.map(LinkPeak::failure).orElse(null),
                peak.map(LinkPeak::phase).orElse(null),
                peak.isEmpty()
                        ? null
                        : allFailures(table).stream()
                                .mapToDouble(FailureImpact::dropped)
                                .max()
                                .orElse(0));
    }

    private Report.Unprotected unprotected(Tally tally) {
        return header.byRoute() == null
                ? new Report.Unprotected(tally.disconnected, tally.noCandidate, tally.linkOnly)
                : new Report.Unprotected(
                        tally.disconnected,
                        tally.noCandidate,
                        tally.linkOnly,
                        tally.tooManyLabels,
                        tally.noLabels,
                        tally.sentBack);
    }

    private Report.@Nullable State state(Scheme scheme, Tally tally) {
        boolean tunnels = scheme.has(RepairScheme.Trait.TUNNELS);
        boolean notVia = scheme.has(RepairScheme.Trait.NOT_VIA) && header.byRoute() == null;
        boolean segments = scheme.has(RepairScheme.Trait.SEGMENT_LISTS);
        if (!header.figures().contains(Plan.Figure.STATE) || !(tunnels || segments)) {
            return null;
        }
        return new Report.State(
                tunnels ? share(tally.tunnels, connectedRouters()) : null,
                tunnels ? tally.maxTunnels : null,
                notVia ? tally.addresses : null,
                notVia ? share(tally.aggregatedEntries, connectedRouters()) : null,
                segments ? Arrays.stream(tally.segmentCounts).boxed().toList() : null,
                // Earlier results have segments but no depths.
                segments && (tally.depthCounts.length > 0 || tally.segmentCounts.length == 0)
                        ? Arrays.stream(tally.depthCounts).boxed().toList()
                        : null);
    }

    public Coverage coverage(Table table) {
        Tally tally = tally(table);
        List<Coverage.OfRouter> byRouter = IntStream.range(0, pairs.length)
                .filter(i -> pairs[i] > 0)
                .mapToObj(i -> new Coverage.OfRouter(
                        routers.get(i), pairs[i], tally.protectedPairs[i], share(tally.protectedPairs[i], pairs[i])))
                .sorted(Comparator.comparingDouble(Coverage.OfRouter::coverage))
                .toList();
        List<Coverage.OfLink> byLink = IntStream.range(0, cases.length)
                .mapToObj(i -> ofLink(tally, i))
                .sorted(Comparator.comparingInt((Coverage.OfLink link) -> link.protectedCases() - link.cases())
                        .thenComparing(Coverage.OfLink::link))
                .toList();
        return new Coverage(table.scheme(), table.protect(), byRouter, byLink);
    }

    private Coverage.OfLink ofLink(Tally tally, int index) {
        Partial.Port port = ports.get(index);
        int safe = cases[index] - tally.unprotectedCases[index];
        return new Coverage.OfLink(
                port.link(),
                port.from(),
                port.to(),
                cases[index],
                safe,
                tally.unprotectableCases[index],
                cases[index] == 0 ? 1 : share(safe, cases[index]),
                tally.gaps.isEmpty() ? List.of() : List.copyOf(tally.gaps.get(index)));
    }

    /**
     * Link failures under link protection, router failures under node protection, and otherwise {@link #allFailures}.
     * Worst first; none without MLU.
     */
    public List<FailureImpact> failures(Table table) {
        return List.copyOf(tally(table).failures);
    }

    /** Every failure that the table's mode claims to cover, worst first; none without MLU. */
    public List<FailureImpact> allFailures(Table table) {
        return Stream.concat(tally(table).failures.stream(), tally(table).otherFailures.stream())
                .sorted(FailureImpact.WORST_FIRST)
                .toList();
    }

    /** Each direction of each link at its worst: now, or in a phase of one of {@link #allFailures}. Worst first; none without MLU. */
    public List<LinkPeak> peaks(Table table) {
        return peaksOf(table).all();
    }

    /** The same for one phase. Where no failure adds to a link's load, its peak is {@link Phase#NOW}. */
    public List<LinkPeak> peaks(Table table, Phase phase) {
        return peaksOf(table).in(phase);
    }

    private Peaks peaksOf(Table table) {
        return new Peaks(
                channels,
                allFailures(table),
                tally(table).repairPeaks,
                convergedPeaks.getOrDefault(table.protect(), new ChannelPeaks()));
    }

    private Tally tally(Table table) {
        Tally tally = tallies.get(table);
        if (tally == null) {
            throw new BadInputException(table + " was not computed; there are " + tables());
        }
        return tally;
    }

    private long connectedRouters() {
        return Arrays.stream(pairs).filter(count -> count > 0).count();
    }

    private static long sum(int[] counts) {
        return Arrays.stream(counts).asLongStream().sum();
    }

    /** A network with nothing to protect is not called protected. */
    private static double share(long part, long whole) {
        return whole == 0 ? 0 : part / (double) whole;
    }
}
