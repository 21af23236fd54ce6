package io.byway.engine;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One case: a router, a destination and one primary link toward it.
 *
 * @param protection {@code link}, {@code node}, {@code srlg}, {@code node+srlg} or {@code none}
 * @param reason why there is no repair: {@code disconnected} (no scheme could help), {@code no-candidate}, {@code
 *     too-many-labels} or {@code no-labels}. Beside a repair, why it is worth less than was asked for: one of the last two,
 *     {@code crosses-lan} (it avoids the next hop, but is lost with the LAN that leads there) or {@code sent-back} (it
 *     holds in its area, but another border router sends the packet into the failure).
 * @param metric as the router shows it; like the type and the area, only toward prefixes or across areas
 * @param onlyAtNextHop true for a prefix that only the next hop has, and otherwise absent
 * @param interfaceName the router's interface on the primary link, where the inventory names it; and on the repair's
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record RepairRow(
        String router,
        String destination,
        String link,
        String nextHop,
        String protection,
        @Nullable Repair repair,
        @Nullable String reason,
        @Nullable Long metric,
        @Nullable String routeType,
        @Nullable String area,
        @Nullable Boolean onlyAtNextHop,
        @JsonProperty("interface") @Nullable String interfaceName,
        @Nullable String repairInterface) {
    public static final String NONE = "none";
    public static final String DISCONNECTED = "disconnected";
    public static final String NO_CANDIDATE = "no-candidate";
    public static final String NOT_ENABLED = "not-enabled";
    public static final String EXCLUDED = "excluded";
    public static final String OTHER_PROTECTION = "other-protection";
    public static final String NEEDS_TILFA = "needs-tilfa";
    public static final String CROSSES_LAN = "crosses-lan";
    public static final String TOO_MANY_LABELS = "too-many-labels";
    public static final String NO_LABELS = "no-labels";
    public static final String SENT_BACK = "sent-back";

    /** The headings of {@link #cells}. */
    public static final List<String> COLUMNS = List.of(
            "router",
            "destination",
            "link",
            "nextHop",
            "protection",
            "repairLink",
            "repairNextHop",
            "cost",
            "segments",
            "downstream",
            "reason");

    /** The headings of {@link #routeCells}. */
    public static final List<String> ROUTE_COLUMNS = Stream.concat(
                    COLUMNS.stream(), Stream.of("metric", "routeType", "area", "labels", "depth"))
            .toList();

    /** Without the interfaces' names. */
    public RepairRow(
            String router,
            String destination,
            String link,
            String nextHop,
            String protection,
            @Nullable Repair repair,
            @Nullable String reason,
            @Nullable Long metric,
            @Nullable String routeType,
            @Nullable String area,
            @Nullable Boolean onlyAtNextHop) {
        this(
                router,
                destination,
                link,
                nextHop,
                protection,
                repair,
                reason,
                metric,
                routeType,
                area,
                onlyAtNextHop,
                null,
                null);
    }

    /** Toward a router in one graph. */
    public RepairRow(
            String router,
            String destination,
            String link,
            String nextHop,
            String protection,
            @Nullable Repair repair,
            @Nullable String reason) {
        this(router, destination, link, nextHop, protection, repair, reason, null, null, null, null, null, null);
    }

    RepairRow withInterfaces(@Nullable String primary, @Nullable String ofRepair) {
        return new RepairRow(
                router,
                destination,
                link,
                nextHop,
                protection,
                repair,
                reason,
                metric,
                routeType,
                area,
                onlyAtNextHop,
                primary,
                ofRepair);
    }

    /**
     * A first hop, then segments, then ordinary forwarding.
     *
     * @param cost from the router to the destination
     * @param downstream for a repair without segments: whether its next hop is nearer the destination than the router is
     * @param labels those pushed, top first; only in a table by routes, where SIDs are known
     * @param depth how many are pushed, with the destination's own; only in a table by routes
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Repair(
            String link,
            String nextHop,
            long cost,
            List<Segment> segments,
            @Nullable Boolean downstream,
            @Nullable List<Integer> labels,
            @Nullable Integer depth) {
        public Repair {
            segments = List.copyOf(segments);
            labels = labels == null ? null : List.copyOf(labels);
        }

        public Repair(String link, String nextHop, long cost, List<Segment> segments, @Nullable Boolean downstream) {
            this(link, nextHop, cost, segments, downstream, null, null);
        }

        /** The labels in a line, as in {@code 16005/24001}; null where they are not known. */
        public @Nullable String labelStack() {
            return labels == null ? null : labels.stream().map(String::valueOf).collect(Collectors.joining("/"));
        }

        /** The segments in a line, as in {@code node(P) link(P-Q>Q)}. */
        public String segmentList() {
            return segments.stream().map(String::valueOf).collect(Collectors.joining(" "));
        }
    }

    /**
     * One step of a repair after its first hop.
     *
     * @param type {@code node}, {@code link} or {@code not-via}
     * @param link only for a link segment
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Segment(String type, @Nullable String link, String to) {
        public static final String NODE = "node";
        public static final String LINK = "link";
        public static final String NOT_VIA = "not-via";

        @Override
        public String toString() {
            return type + "(" + (link == null ? "" : link + ">") + to + ")";
        }
    }

    /** The row laid flat, as for CSV. */
    public List<@Nullable Object> cells() {
        List<@Nullable Object> cells = new ArrayList<>(List.of(router, destination, link, nextHop, protection));
        cells.addAll(
                repair == null
                        ? Collections.nCopies(5, null)
                        : Arrays.asList(
                                repair.link(),
                                repair.nextHop(),
                                repair.cost(),
                                repair.segmentList(),
                                repair.downstream()));
        cells.add(reason);
        return cells;
    }

    /** {@link #cells}, and then what only a table by routes has. */
    public List<@Nullable Object> routeCells() {
        List<@Nullable Object> cells = cells();
        cells.addAll(Arrays.asList(metric, routeType, area));
        cells.add(repair == null ? null : repair.labelStack());
        cells.add(repair == null ? null : repair.depth());
        return cells;
    }

    /** Whether the row has all the protection asked for. Nothing protects a destination against its own loss. */
    public boolean meets(Protect protect) {
        Protect toNextHop = protect.coversGroups() ? Protect.SRLG : Protect.LINK;
        boolean endsAtNextHop = nextHop.equals(destination) || Boolean.TRUE.equals(onlyAtNextHop);
        return protection.equals((endsAtNextHop ? toNextHop : protect).id());
    }
}
