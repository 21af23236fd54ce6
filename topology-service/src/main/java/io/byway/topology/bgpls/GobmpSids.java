package io.byway.topology.bgpls;

import com.fasterxml.jackson.databind.JsonNode;
import io.byway.messages.telemetry.LinkState.AdjacencyLabel;
import io.byway.messages.telemetry.LinkState.LabelRange;
import io.byway.messages.telemetry.LinkState.SidIndex;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Segment routing in gobmp's messages (RFC 9085, RFC 8814). What cannot be used is left out, as a router would leave it
 * out, rather than costing the node or link that carries it.
 */
final class GobmpSids {
    private static final int BASE_MPLS_IMPOSITION = 1;
    private static final int FIRST_LABEL = 16;
    private static final int LAST_LABEL = (1 << 20) - 1;

    private GobmpSids() {}

    static List<LabelRange> srgb(JsonNode node) {
        return node.path("ls_sr_capabilities")
                .path("sr_capability_subtlv")
                .valueStream()
                .map(range -> new LabelRange(
                        range.path("sid").asInt(), range.path("range").asInt()))
                .toList();
    }

    static @Nullable Integer maxSidDepth(JsonNode depths) {
        return depths.valueStream()
                .filter(depth -> depth.path("msd_type").asInt() == BASE_MPLS_IMPOSITION)
                .map(depth -> depth.path("msd_value").asInt())
                .min(Integer::compare)
                .orElse(null);
    }

    /** Only labels that stand for one adjacency: no index, and no set of parallel links (the S or G flag). */
    static List<AdjacencyLabel> adjacencyLabels(JsonNode link) {
        return Stream.of("ls_adjacency_sid", "ls_lan_adjacency_sid")
                .flatMap(field -> link.path(field).valueStream())
                .filter(sid -> has(sid, "v_flag") && !has(sid, "s_flag") && !has(sid, "g_flag"))
                .map(sid -> new AdjacencyLabel(
                        sid.path("sid").asInt(),
                        sid.path("neighbor_id").asText(""),
                        has(sid, "b_flag"),
                        has(sid, "f_flag")))
                .filter(sid -> sid.label() >= FIRST_LABEL && sid.label() <= LAST_LABEL)
                .toList();
    }

    /** The index for plain shortest paths. IS-IS has the node flag on the SID, and OSPF on the prefix. */
    static @Nullable SidIndex prefixSid(JsonNode prefix) {
        JsonNode attributes = prefix.path("prefix_attr_tlvs");
        return attributes
                .path("ls_prefix_sid")
                .valueStream()
                .filter(sid ->
                        sid.path("algo").asInt() == 0 && sid.path("flags").isObject() && !has(sid, "v_flag"))
                .map(sid -> new SidIndex(
                        sid.path("prefix_sid").asInt(),
                        has(sid, "n_flag") || has(attributes, "n_flag"),
                        has(sid, "p_flag") || has(sid, "np_flag"),
                        has(sid, "e_flag")))
                .filter(sid -> sid.index() >= 0)
                .findFirst()
                .orElse(null);
    }

    private static boolean has(JsonNode tlv, String flag) {
        return tlv.path("flags").path(flag).asBoolean();
    }
}
