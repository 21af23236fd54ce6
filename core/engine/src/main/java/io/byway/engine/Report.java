package io.byway.engine;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import io.byway.model.BadInputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The figures of one network; docs/figures.md defines them. Shares run from 0 to 1.
 *
 * @param revision only in the services
 * @param traffic only where there are demands and capacities
 * @param incomplete why the network may be only a part of the real one; each reason is among the notes too
 * @param notes what was left out, and why
 * @param unreachablePairs ordered pairs of working routers without a path; absent only in what engine version 1 stored
 * @param destinations absent for routers
 * @param prefixes how many there are, where they are the destinations
 * @param maxLabels the limit that was asked for
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Report(
        String network,
        @Nullable Long revision,
        int routers,
        int links,
        int lans,
        @Nullable Traffic traffic,
        List<SchemeFigures> schemes,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        List<String> incomplete,

        List<String> notes,
        @Nullable Long unreachablePairs,
        @Nullable Destinations destinations,
        @Nullable Integer prefixes,
        @Nullable Integer maxLabels) {
    /** Starts each note that gives one of those reasons. Stored results hold them only as such notes. */
    static final String INCOMPLETE = "the input is incomplete: ";

    public Report(
            String network,
            @Nullable Long revision,
            int routers,
            int links,
            int lans,
            @Nullable Traffic traffic,
            List<SchemeFigures> schemes,
            List<String> incomplete,
            List<String> notes) {
        this(network, revision, routers, links, lans, traffic, schemes, incomplete, notes, null, null, null, null);
    }

    /** The reconverged figures are over link failures, and over router failures where node protection was analysed. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Traffic(
            double baseMlu,
            @Nullable String hottestLink,
            double reconvergedWorstMlu,
            @Nullable String reconvergedWorstFailure,
            @Nullable Double reconvergedWorstRouterMlu,
            @Nullable String reconvergedWorstRouter) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record SchemeFigures(
            Scheme scheme,
            Protect protect,
            long pairs,
            long protectedPairs,
            double coverage,
            double protectableCoverage,
            double fc1,
            double fc2,
            double fc3,
            long cases,
            Unprotected unprotected,
            @Nullable Double protectionRate,
            @Nullable Double meanStretch,
            @Nullable Double maxStretch,
            @Nullable Double trafficCoverage,
            @Nullable Double worstMlu,
            @Nullable String worstFailure,
            @Nullable State state,
            @Nullable Double peakMlu,
            @Nullable String peakFailure,
            @Nullable Phase peakPhase,
            @Nullable Double worstDropped) {
        /** Without the peak. */
        public SchemeFigures(
                Scheme scheme,
                Protect protect,
                long pairs,
                long protectedPairs,
                double coverage,
                double protectableCoverage,
                double fc1,
                double fc2,
                double fc3,
                long cases,
                Unprotected unprotected,
                @Nullable Double protectionRate,
                @Nullable Double meanStretch,
                @Nullable Double maxStretch,
                @Nullable Double trafficCoverage,
                @Nullable Double worstMlu,
                @Nullable String worstFailure,
                @Nullable State state) {
            this(
                    scheme,
                    protect,
                    pairs,
                    protectedPairs,
                    coverage,
                    protectableCoverage,
                    fc1,
                    fc2,
                    fc3,
                    cases,
                    unprotected,
                    protectionRate,
                    meanStretch,
                    maxStretch,
                    trafficCoverage,
                    worstMlu,
                    worstFailure,
                    state,
                    null,
                    null,
                    null,
                    null);
        }

        public Table table() {
            return new Table(scheme, protect);
        }
    }

    /**
     * The cases without full protection, by cause.
     *
     * @param disconnected the link is the only way to the destination
     * @param noCandidate the scheme finds no repair, though a path exists
     * @param linkOnly the link is protected, but not the next hop or the risk group
     * @param tooManyLabels no repair fits the router's limit; like the next two, only in a table by routes
     * @param noLabels every repair lacks a SID, or crosses a router that could not read its label
     * @param sentBack another border router sends the repaired packet into the failure
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Unprotected(
            long disconnected,
            long noCandidate,
            long linkOnly,
            @Nullable Long tooManyLabels,
            @Nullable Long noLabels,
            @Nullable Long sentBack) {
        public Unprotected(long disconnected, long noCandidate, long linkOnly) {
            this(disconnected, noCandidate, linkOnly, null, null, null);
        }
    }

    /**
     * What a scheme makes routers hold. Each scheme has only the fields that apply to it.
     *
     * @param notViaAddresses in the network; without aggregation, also the entries on each router
     * @param aggregatedNotViaEntries the mean entries per router whose next hops differ from the ordinary ones
     * @param segmentCounts repairs with no segment, with one, and so on
     * @param labelDepths repairs that push no label, one, and so on; the destination's own counts
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record State(
            @Nullable Double meanTunnelsPerRouter,
            @Nullable Integer maxTunnelsPerRouter,
            @Nullable Long notViaAddresses,
            @Nullable Double aggregatedNotViaEntries,
            @Nullable List<Long> segmentCounts,
            @Nullable List<Long> labelDepths) {
        public State(
                @Nullable Double meanTunnelsPerRouter,
                @Nullable Integer maxTunnelsPerRouter,
                @Nullable Long notViaAddresses,
                @Nullable Double aggregatedNotViaEntries,
                @Nullable List<Long> segmentCounts) {
            this(
                    meanTunnelsPerRouter,
                    maxTunnelsPerRouter,
                    notViaAddresses,
                    aggregatedNotViaEntries,
                    segmentCounts,
                    null);
        }
    }

    public SchemeFigures figures(Table table) {
        return schemes.stream()
                .filter(figures -> figures.table().equals(table))
                .findFirst()
                .orElseThrow(() -> new BadInputException("the report has no table " + table));
    }
}
