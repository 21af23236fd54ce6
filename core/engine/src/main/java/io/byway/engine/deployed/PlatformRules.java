package io.byway.engine.deployed;

import io.byway.engine.repair.Labels;
import io.byway.model.FastReroute.TieBreak;
import io.byway.model.Platform;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a platform does unless it is told otherwise. Where its vendor's documents leave that open, every possibility is
 * listed, and the worst of them counts. docs/deployed.md gives the sources.
 *
 * @param tieBreaks the orders in which it may apply its rules among LFAs; an empty one keeps them all
 * @param mayProtectNodes whether its TI-LFA may avoid the next hop without being asked to
 * @param maxLabels where the router advertises no depth
 * @param maxSegments a limit that leaves the destination's own label out
 * @param labelsFirstHop whether it pushes the next hop's own node SID above a link segment that starts there
 * @param backsUpEcmp whether each of several equal-cost paths gets a backup of its own
 * @param usesOtherOrigins whether it protects a prefix by way of its other advertisers
 * @param usesParallelLinks whether a backup may lead to the primary's neighbour over another link
 * @param assumption what had to be assumed about it
 */
record PlatformRules(
        List<List<TieBreak>> tieBreaks,
        boolean mayProtectNodes,
        int maxLabels,
        int maxSegments,
        boolean labelsFirstHop,
        boolean backsUpEcmp,
        boolean usesOtherOrigins,
        boolean usesParallelLinks,
        @Nullable String assumption) {
    private static final int ANY = Labels.UNLIMITED;
    private static final List<List<TieBreak>> ANY_LFA = List.of(List.of());
    private static final List<TieBreak> METRIC_FIRST = List.of(TieBreak.PRIMARY, TieBreak.LOWEST_METRIC, TieBreak.NODE);
    private static final List<TieBreak> NODE_FIRST = List.of(TieBreak.NODE, TieBreak.LOWEST_METRIC);
    private static final List<TieBreak> METRIC_ALONE = List.of(TieBreak.PRIMARY, TieBreak.LOWEST_METRIC);
    private static final List<TieBreak> SRLG_FIRST =
            List.of(TieBreak.SRLG, TieBreak.PRIMARY, TieBreak.LOWEST_METRIC, TieBreak.NODE);
    private static final String ONE_ORIGIN = "no repair toward a prefix's other advertisers";

    /** A null platform follows the RFCs, and may pick any LFA. */
    static PlatformRules of(@Nullable Platform platform, boolean ospf) {
        if (platform == null) {
            return new PlatformRules(
                    ANY_LFA,
                    false,
                    ANY,
                    ANY,
                    false,
                    true,
                    true,
                    true,
                    "any of the LFAs, and no limit on labels but an advertised one");
        }
        return switch (platform) {
            case FRR -> new PlatformRules(ANY_LFA, false, ANY, ANY, true, false, true, false, null);
            case IOSXR ->
                new PlatformRules(
                        ospf ? List.of(METRIC_FIRST, NODE_FIRST) : List.of(METRIC_FIRST),
                        ospf,
                        3,
                        ANY,
                        false,
                        true,
                        false,
                        true,
                        (ospf ? "either order of the default tie-breaks, link or node protection in TI-LFA, " : "")
                                + "one line card, 3 labels unless it advertises a depth, and " + ONE_ORIGIN);
            case IOSXE ->
                new PlatformRules(
                        List.of(ospf ? SRLG_FIRST : METRIC_ALONE),
                        ospf,
                        ANY,
                        ANY,
                        false,
                        true,
                        false,
                        true,
                        (ospf ? "link or node protection in TI-LFA, " : "")
                                + "one line card, no limit on labels but an advertised one, and " + ONE_ORIGIN);
            case JUNOS ->
                new PlatformRules(
                        ANY_LFA,
                        false,
                        3,
                        ANY,
                        false,
                        false,
                        false,
                        true,
                        "any of the LFAs, that the prefix's own label counts toward its 3, and no per-prefix-calculation");
            case SROS ->
                new PlatformRules(
                        List.of(NODE_FIRST),
                        false,
                        ANY,
                        2,
                        false,
                        false,
                        false,
                        true,
                        "that LFA prefers node protection, and no multi-homed-prefix");
            case EOS ->
                new PlatformRules(
                        ANY_LFA,
                        true,
                        ANY,
                        ANY,
                        false,
                        false,
                        false,
                        true,
                        "any of the LFAs, link or node protection in TI-LFA, no limit on labels but an advertised one, and "
                                + ONE_ORIGIN);
            case HUAWEI ->
                new PlatformRules(
                        List.of(NODE_FIRST),
                        true,
                        ANY,
                        ANY,
                        false,
                        true,
                        true,
                        true,
                        "link or node protection in TI-LFA, and no limit on labels but an advertised one");
        };
    }
}
