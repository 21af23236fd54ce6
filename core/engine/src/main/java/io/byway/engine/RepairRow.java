package io.byway.engine;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One case: a router, a destination and one primary link toward it.
 *
 * @param protection {@code link}, {@code node}, {@code srlg}, {@code node+srlg} or {@code none}
 * @param reason why there is no repair: {@code disconnected} (no scheme could help) or {@code no-candidate}. Beside
 *     a repair, {@code crosses-lan}: it avoids the next hop, but is lost with the LAN that leads there.
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record RepairRow(
        String router,
        String destination,
        String link,
        String nextHop,
        String protection,
        @Nullable Repair repair,
        @Nullable String reason) {
    public static final String NONE = "none";
    public static final String DISCONNECTED = "disconnected";
    public static final String NO_CANDIDATE = "no-candidate";
    public static final String CROSSES_LAN = "crosses-lan";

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

    /**
     * A first hop, then segments, then ordinary forwarding.
     *
     * @param cost from the router to the destination
     * @param downstream for a repair without segments: whether its next hop is nearer the destination than the router is
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Repair(
            String link,
            String nextHop,
            long cost,
            List<Segment> segments,
            @Nullable Boolean downstream) {
        public Repair {
            segments = List.copyOf(segments);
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

    /** Whether the row has all the protection asked for. Nothing protects a destination against its own loss. */
    public boolean meets(Protect protect) {
        Protect toNextHop = protect.coversGroups() ? Protect.SRLG : Protect.LINK;
        return protection.equals((nextHop.equals(destination) ? toNextHop : protect).id());
    }
}
