package io.byway.topology.bgpls;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.byway.messages.telemetry.LinkState;
import io.byway.model.BadInputException;
import io.byway.model.Prefix;
import io.byway.model.Protocol;
import io.byway.model.RouteType;
import java.io.IOException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
    private static final int ATTACHED_BIT = 0x40;
    private static final long OSPF_INFINITY = 0xFF_FFFF;
    private static final long ISIS_MAX_PATH_METRIC = 0xFE00_0000L;

    // BMP's peer types (RFC 7854 §4.2).
    private static final int RD_INSTANCE = 1;
    private static final int LOCAL_INSTANCE = 2;
    private static final Set<String> NO_DISTINGUISHER = Set.of("", "0", "0:0");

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

    /** When the router saw what the message reports. Empty where it sends 0, as RFC 7854 §4.2 allows. */
    Optional<Instant> routerTime() {
        try {
            return Optional.of(OffsetDateTime.parse(json.path("timestamp").asText())
                            .toInstant())
                    .filter(time -> time.getEpochSecond() > 0);
        } catch (DateTimeParseException absentOrWithoutAYear) {
            return Optional.empty();
        }
    }

    /** Empty for what is not a router of an IGP. A pseudonode's links say all that matters about it. */
    Optional<LinkState> node() {
        return domain().map(AreaName::toString).flatMap(domain -> {
            String id = nodeId("igp_router_id");
            JsonNode flags = json.path("node_flags");
            JsonNode ipv6 = json.path("mt_id_tlv")
                    .valueStream()
                    .filter(topology -> topology.path("mt_id").asInt() == AreaName.IPV6_TOPOLOGY)
                    .findFirst()
                    .orElse(MissingNode.getInstance());
            LinkState.NodeDetail detail = new LinkState.NodeDetail(
                    word("router_id"),
                    flags.path("t_flag").asBoolean() || (flags.asInt() & ATTACHED_BIT) != 0,
                    ipv6.path("a_flag").asBoolean(),
                    ipv6.path("o_flag").asBoolean(),
                    GobmpSids.srgb(json),
                    GobmpSids.maxSidDepth(json.path("node_msd")));
            boolean overload = flags.path("o_flag").asBoolean() || (flags.asInt() & OVERLOAD_BIT) != 0;
            return AreaAdverts.isPseudonode(id)
                    ? Optional.empty()
                    : Optional.of(new LinkState.Node(reporter(), domain, id, name(), overload, at, detail));
        });
    }

    /** Empty for links outside an IGP's unicast topologies. */
    Optional<LinkState> link() {
        long kilobits = number("max_link_bw_kbps");
        return domain().flatMap(this::withTopology)
                .filter(domain -> !json.path("is_inter_as").asBoolean())
                .map(domain -> new LinkState.HalfLink(
                        reporter(),
                        domain,
                        nodeId("igp_router_id"),
                        nodeId("remote_igp_router_id"),
                        port("local"),
                        port("remote"),
                        metric("igp_metric"),
                        kilobits == 0 ? null : kilobits * 1e3,
                        json.path("srlg")
                                .valueStream()
                                .map(group -> String.valueOf(group.asLong()))
                                .toList(),
                        at,
                        new LinkState.LinkDetail(
                                GobmpSids.adjacencyLabels(json), GobmpSids.maxSidDepth(json.path("link_msd")))));
    }

    /** Empty for prefixes outside an IGP's unicast topologies. */
    Optional<LinkState> prefix() {
        return domain().flatMap(this::withTopology)
                .map(domain -> new LinkState.Reach(
                        reporter(),
                        domain,
                        nodeId("igp_router_id"),
                        Prefix.parse(word("prefix") + "/" + number("prefix_len"))
                                .toString(),
                        ospfRouteType(),
                        routeType().id(),
                        metric("prefix_metric"),
                        GobmpSids.prefixSid(json),
                        forwardingAddress(),
                        at));
    }

    /** Whether no router routes to this prefix: by its metric, by OSPF's NU bit, or as it only maps SIDs to others'. */
    boolean unroutablePrefix() {
        long metric = number("prefix_metric");
        return (ospfRouteType() > 1 ? metric >= OSPF_INFINITY : metric > ISIS_MAX_PATH_METRIC)
                || json.path("igp_flags").path("n_flag").asBoolean()
                || (json.path("prefix_attr_tlvs").hasNonNull("range") && metric == 0);
    }

    /**
     * gobmp gives a route distinguisher with a peer's state, but not with what the peer advertises. So a VRF's peer also
     * speaks for the sessions of its type and address whose VRF is unknown, though never for a global one.
     */
    List<LinkState> peer() {
        Set<String> instances = new LinkedHashSet<>(List.of(instance()));
        if (peerType() == RD_INSTANCE || peerType() == LOCAL_INSTANCE) {
            instances.add(String.valueOf(peerType()));
        }
        return instances.stream()
                .<LinkState>map(instance -> new LinkState.Peer(
                        new LinkState.Session(speaker(), word("remote_ip"), instance), !withdraws(), at))
                .toList();
    }

    LinkState statistics() {
        return new LinkState.Alive(speaker(), at);
    }

    private LinkState.Reporter reporter() {
        String table = TABLE_FLAGS.stream()
                .map(flag -> json.path(flag).asBoolean() ? "1" : "0")
                .collect(Collectors.joining());
        return new LinkState.Reporter(
                new LinkState.Session(speaker(), word("peer_ip"), instance()), table + "." + number("path_id"));
    }

    private String speaker() {
        return json.hasNonNull("router_ip") ? word("router_ip") : word("router_hash");
    }

    /** Empty for the global instance, and for its Loc-RIB, which has an address of its own. */
    private String instance() {
        String distinguisher = word("peer_rd");
        if (!NO_DISTINGUISHER.contains(distinguisher)) {
            return peerType() + "/" + distinguisher;
        }
        return peerType() == RD_INSTANCE || peerType() == LOCAL_INSTANCE ? String.valueOf(peerType()) : "";
    }

    private long peerType() {
        return number("peer_type");
    }

    private Optional<AreaName> domain() {
        if (!json.has("protocol_id") && !json.has("protocol")) {
            throw new BadInputException("the record has no 'protocol_id'");
        }
        long instance = json.path("domain_id").asLong();
        String suffix = instance == 0 ? "" : "-d" + Long.toUnsignedString(instance);
        int protocol = json.path("protocol_id")
                .asInt(PROTOCOLS.indexOf(json.path("protocol").asText()));
        boolean inNoArea = ospfRouteType() == 3 || ospfRouteType() == 4;
        return switch (protocol) {
            case 1, 2 -> Optional.of(new AreaName("isis", "l" + protocol, suffix));
            case 3, 6 ->
                Optional.of(new AreaName(
                        protocol == 3 ? "ospf" : "ospf3", inNoArea ? AreaName.ALL : String.valueOf(area()), suffix));
            default -> Optional.empty();
        };
    }

    private Optional<String> withTopology(AreaName domain) {
        int topology = Math.max(
                json.path("mt_id_tlv").path("mt_id").asInt(), json.path("mt_id").asInt());
        if (topology == AreaName.IPV6_TOPOLOGY && domain.protocol() == Protocol.ISIS) {
            return Optional.of(domain + AreaName.IPV6_SUFFIX);
        }
        return topology == 0 ? Optional.of(domain.toString()) : Optional.empty();
    }

    private int ospfRouteType() {
        return json.path("ospf_route_type").asInt();
    }

    /** OSPF's by RFC 9552 §5.2.3.1, and IS-IS's by the up/down bit and RFC 7794's flags. */
    private RouteType routeType() {
        JsonNode flags = json.path("prefix_attr_tlvs").path("flags");
        return switch (ospfRouteType()) {
            case 1 -> RouteType.INTRA_AREA;
            case 2 -> RouteType.INTER_AREA;
            case 3, 5 -> RouteType.EXTERNAL_1;
            case 4, 6 -> RouteType.EXTERNAL_2;
            default -> {
                if (json.path("igp_flags").path("d_flag").asBoolean()
                        || flags.path("r_flag").asBoolean()) {
                    yield RouteType.INTER_AREA;
                }
                yield flags.path("x_flag").asBoolean() ? RouteType.EXTERNAL_1 : RouteType.INTRA_AREA;
            }
        };
    }

    private String forwardingAddress() {
        String address = word("ospf_fwd_addr");
        return !routeType().isExternal() || address.matches("[0.:]*")
                ? ""
                : Prefix.parse(address).address();
    }

    private int metric(String field) {
        return (int) Math.min(number(field), Integer.MAX_VALUE);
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
