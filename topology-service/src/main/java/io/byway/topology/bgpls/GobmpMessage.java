package io.byway.topology.bgpls;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.byway.messages.telemetry.LinkState;
import io.byway.model.BadInputException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One of gobmp's JSON messages, in today's schema or an earlier one. Go leaves out numbers that are 0. */
final class GobmpMessage {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern WORD = Pattern.compile("[\\w.:%-]{1,64}");
    private static final Pattern AREA = Pattern.compile("\\d{1,10}|\\d{1,3}(\\.\\d{1,3}){3}");
    private static final List<String> TABLE_FLAGS =
            List.of("is_adj_rib_in_post_policy", "is_adj_rib_out", "is_adj_rib_out_post_policy", "is_loc_rib");
    /** RFC 9552 §5.2 numbers the protocols; early releases gave only these names. */
    private static final List<String> PROTOCOLS =
            List.of("", "IS-IS Level 1", "IS-IS Level 2", "OSPFv2", "Direct", "Static configuration", "OSPFv3");

    private static final int OVERLOAD_BIT = 0x80;
    private static final int MAX_NAME = 255;

    private final JsonNode json;
    private final long at;

    GobmpMessage(byte[] value, long at) {
        this.at = at;
        try {
            json = JSON.readTree(value);
        } catch (IOException fault) {
            throw new BadInputException("the record is not JSON", fault);
        }
        if (!json.isObject()) {
            throw new BadInputException("the record is not one of gobmp's JSON objects");
        }
    }

    boolean withdraws() {
        return switch (json.path("action").asText()) {
            case "add", "up" -> false;
            case "del", "down" -> true;
            default -> throw new BadInputException("'action' is neither add nor del");
        };
    }

    /** Empty for what is not a router of an IGP. A pseudonode's links say all that matters about it. */
    Optional<LinkState> node() {
        return domain().flatMap(domain -> {
            String id = nodeId("igp_router_id");
            JsonNode flags = json.path("node_flags");
            boolean overload = flags.path("o_flag").asBoolean() || (flags.asInt() & OVERLOAD_BIT) != 0;
            return BgpLsTopology.isPseudonode(id)
                    ? Optional.empty()
                    : Optional.of(new LinkState.Node(reporter(), domain, id, name(), overload, at));
        });
    }

    /** Empty for links outside an IGP's default topology. */
    Optional<LinkState> link() {
        boolean elsewhere = json.path("mt_id_tlv").path("mt_id").asInt() != 0
                || json.path("mt_id").asInt() != 0
                || json.path("is_inter_as").asBoolean();
        long kilobits = number("max_link_bw_kbps");
        return domain().filter(domain -> !elsewhere)
                .map(domain -> new LinkState.HalfLink(
                        reporter(),
                        domain,
                        nodeId("igp_router_id"),
                        nodeId("remote_igp_router_id"),
                        port("local"),
                        port("remote"),
                        (int) Math.min(number("igp_metric"), Integer.MAX_VALUE),
                        kilobits == 0 ? null : kilobits * 1e3,
                        json.path("srlg")
                                .valueStream()
                                .map(group -> String.valueOf(group.asLong()))
                                .toList(),
                        at));
    }

    LinkState peer() {
        return new LinkState.Peer(new LinkState.Session(speaker(), word("remote_ip")), !withdraws(), at);
    }

    LinkState statistics() {
        return new LinkState.Alive(speaker(), at);
    }

    private LinkState.Reporter reporter() {
        String table = TABLE_FLAGS.stream()
                .map(flag -> json.path(flag).asBoolean() ? "1" : "0")
                .collect(Collectors.joining());
        return new LinkState.Reporter(
                new LinkState.Session(speaker(), word("peer_ip")), table + "." + number("path_id"));
    }

    private String speaker() {
        return json.hasNonNull("router_ip") ? word("router_ip") : word("router_hash");
    }

    private Optional<String> domain() {
        if (!json.has("protocol_id") && !json.has("protocol")) {
            throw new BadInputException("the record has no 'protocol_id'");
        }
        long instance = json.path("domain_id").asLong();
        String suffix = instance == 0 ? "" : "-d" + Long.toUnsignedString(instance);
        int protocol = json.path("protocol_id")
                .asInt(PROTOCOLS.indexOf(json.path("protocol").asText()));
        return switch (protocol) {
            case 1, 2 -> Optional.of("isis-l" + protocol + suffix);
            case 3 -> Optional.of("ospf-" + area() + suffix);
            case 6 -> Optional.of("ospf3-" + area() + suffix);
            default -> Optional.empty();
        };
    }

    /** As a number, which is how today's releases write it; earlier ones wrote it with dots. */
    private long area() {
        String area = Stream.of("area_id", "ospf_area_id")
                .map(this::word)
                .filter(given -> !given.isEmpty())
                .findFirst()
                .orElse("0");
        if (!AREA.matcher(area).matches()) {
            throw new BadInputException("'area_id' is not an OSPF area");
        }
        return Arrays.stream(area.split("\\.", -1))
                .mapToLong(Long::parseLong)
                .reduce(0, (high, low) -> high * 256 + low);
    }

    private LinkState.Port port(String end) {
        long index = number(end + "_link_id");
        return new LinkState.Port(word(end + "_link_ip"), index == 0 ? "" : String.valueOf(index));
    }

    /** An IS-IS id whose pseudonode number is 00 is the router's own. */
    private String nodeId(String field) {
        String id = word(field);
        if (id.isEmpty()) {
            throw new BadInputException("the record has no '" + field + "'");
        }
        return id.replaceFirst("\\.00$", "");
    }

    private String name() {
        String name = json.path("name").asText("").replaceAll("\\p{Cc}", "").strip();
        return name.substring(0, Math.min(name.length(), MAX_NAME));
    }

    private String word(String field) {
        String text = json.path(field).asText("");
        if (!text.isEmpty() && !WORD.matcher(text).matches()) {
            throw new BadInputException("'" + field + "' is not an address or id");
        }
        return text;
    }

    private long number(String field) {
        JsonNode value = json.path(field);
        if (json.hasNonNull(field) && !(value.isIntegralNumber() && value.canConvertToLong() && value.asLong() >= 0)) {
            throw new BadInputException("'" + field + "' is not a whole number of 0 or more");
        }
        return value.asLong();
    }
}
