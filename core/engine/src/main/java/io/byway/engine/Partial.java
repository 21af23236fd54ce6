package io.byway.engine;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import io.byway.engine.coverage.Tally;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.traffic.ChannelPeaks;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The counts from one shard, for {@link Results#of}. Jackson can store it; the field names are a stored format. */
@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
public final class Partial {
    /**
     * What every shard of an analysis has in common.
     *
     * @param baseMlu null where MLU was not computed
     * @param workingRouters null in version 1, which has no peaks either
     */
    record Header(
            int routers,
            int links,
            int lans,
            List<Table> tables,
            List<Plan.Figure> figures,
            List<String> notes,
            @Nullable Double baseMlu,
            @Nullable String hottestLink,
            @Nullable Integer workingRouters,
            @Nullable ByRoute byRoute) {
        /** Whether the table's rows, and not only its loads, depend on the demands. */
        boolean dependsOnTraffic(Table table) {
            return byRoute == null && table.scheme().has(RepairScheme.Trait.USES_LOADS);
        }
    }

    /**
     * Of tables that are {@link Plan#isByRoute by route}.
     *
     * @param prefixes how many are announced; null where the destinations are routers
     */
    record ByRoute(@Nullable Integer prefixes, @Nullable Integer maxLabels) {}

    /** What has a capacity, and its load with nothing failed; both in bits per second. */
    record Channel(String link, String from, String to, double capacity, double load) {}

    /** A link in one direction. */
    record Port(String link, String from, String to) {}

    int version = 2;
    Shard shard = Shard.WHOLE;
    /** Whether it is from {@link Analysis#runTraffic}, and so would pass for full protection on its own. */
    boolean onlyTraffic;

    Header header = new Header(0, 0, 0, List.of(), List.of(), List.of(), null, null, null, null);
    List<String> routers = new ArrayList<>();
    List<Port> ports = new ArrayList<>();

    /** By router. */
    int[] pairs = {};

    /** The pairs of routers that have a path, where {@link #pairs} are toward prefixes. */
    @Nullable
    Long connectedPairs;

    /** By port. */
    int[] cases = {};

    /** The traffic of all cases. */
    BigDecimal traffic = BigDecimal.ZERO;

    /** In the order of the header's tables. */
    List<Tally> tallies = new ArrayList<>();

    List<FailureImpact> reconverged = new ArrayList<>();

    /** Only in the first shard, and only with MLU. */
    List<Channel> channels = new ArrayList<>();

    Map<Protect, ChannelPeaks> convergedPeaks = new EnumMap<>(Protect.class);

    Partial() {}
}
