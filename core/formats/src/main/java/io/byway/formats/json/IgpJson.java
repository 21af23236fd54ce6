package io.byway.formats.json;

import io.byway.model.AdjacencySid;
import io.byway.model.Advertisement;
import io.byway.model.Area;
import io.byway.model.Port;
import io.byway.model.Prefix;
import io.byway.model.PrefixSid;
import io.byway.model.RouteType;
import io.byway.model.SegmentRouting;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fields of areas, prefixes, ports and SIDs. Whatever has its default value is left out. */
public final class IgpJson {
    public static final Set<String> ADVERTISEMENT =
            Set.of("router", "prefix", "metric", "routeType", "area", "sid", "asbrDistance", "forwardingAddress");
    private static final Set<String> AREA = Set.of("id", "kind", "instance", "narrowMetrics");
    private static final Set<String> PREFIX_SID = Set.of("index", "node", "noPhp", "explicitNull");
    private static final Set<String> SEGMENT_ROUTING = Set.of("srgb", "maxSidDepth");
    private static final Set<String> RANGE = Set.of("first", "size");
    private static final Set<String> PORT = Set.of("name", "addresses", "sids", "areaMetrics", "fastReroute");
    private static final Set<String> ADJACENCY_SID = Set.of("label", "neighbour", "backup", "ipv6");
    private static final Set<String> AREA_METRIC = Set.of("area", "metric");

    private IgpJson() {}

    public static Area area(Json json) {
        json.allowOnly(AREA);
        return new Area(
                json.get("id").text(),
                json.find("kind").map(Json::text).map(Area.Kind::parse).orElse(Area.Kind.NORMAL),
                json.find("instance").map(Json::text).orElse(null),
                json.flag("narrowMetrics", false));
    }

    public static JsonObject write(Area area) {
        return new JsonObject()
                .with("id", area.id())
                .with("kind", area.kind().id())
                .with("instance", area.instance())
                .withFlag("narrowMetrics", area.narrowMetrics());
    }

    public static Prefix prefix(Json json) {
        return Prefix.parse(json.text());
    }

    public static Advertisement advertisement(Json json) {
        return new Advertisement(
                json.get("router").text(),
                prefix(json.get("prefix")),
                json.find("metric").map(Json::whole).orElse(0),
                json.find("routeType").map(Json::text).map(RouteType::parse).orElse(RouteType.INTRA_AREA),
                json.find("area").map(Json::text).orElse(null),
                json.find("sid").map(IgpJson::prefixSid).orElse(null),
                json.find("asbrDistance").map(Json::whole).orElse(0),
                json.find("forwardingAddress").map(IgpJson::prefix).orElse(null));
    }

    public static JsonObject write(JsonObject json, Advertisement advertisement) {
        RouteType type = advertisement.type();
        Prefix forwardingAddress = advertisement.forwardingAddress();
        return json.with("router", advertisement.router())
                .with("prefix", advertisement.prefix().toString())
                .with("metric", advertisement.metric())
                .with("routeType", type == RouteType.INTRA_AREA ? null : type.id())
                .with("area", advertisement.area())
                .with("sid", advertisement.sid() == null ? null : write(advertisement.sid()))
                .with("asbrDistance", advertisement.asbrDistance() == 0 ? null : advertisement.asbrDistance())
                .with("forwardingAddress", forwardingAddress == null ? null : forwardingAddress.address());
    }

    private static PrefixSid prefixSid(Json json) {
        json.allowOnly(PREFIX_SID);
        return new PrefixSid(
                json.get("index").whole(),
                json.flag("node", false),
                json.flag("noPhp", false),
                json.flag("explicitNull", false));
    }

    private static JsonObject write(PrefixSid sid) {
        return new JsonObject()
                .with("index", sid.index())
                .withFlag("node", sid.node())
                .withFlag("noPhp", sid.noPhp())
                .withFlag("explicitNull", sid.explicitNull());
    }

    static SegmentRouting segmentRouting(Json json) {
        json.allowOnly(SEGMENT_ROUTING);
        return new SegmentRouting(
                json.list("srgb", IgpJson::range),
                json.find("maxSidDepth").map(Json::whole).orElse(null));
    }

    private static SegmentRouting.Range range(Json json) {
        json.allowOnly(RANGE);
        return new SegmentRouting.Range(
                json.get("first").whole(), json.get("size").whole());
    }

    static @Nullable JsonObject write(@Nullable SegmentRouting routing) {
        return routing == null
                ? null
                : new JsonObject()
                        .withList(
                                "srgb",
                                routing.srgb(),
                                range -> new JsonObject()
                                        .with("first", range.first())
                                        .with("size", range.size()))
                        .with("maxSidDepth", routing.maxSidDepth());
    }

    /** The port under a key, which may be absent. */
    static Port port(Json owner, String key) {
        return owner.find(key).map(IgpJson::port).orElse(Port.UNKNOWN);
    }

    private static Port port(Json json) {
        json.allowOnly(PORT);
        Map<String, Integer> metrics = new HashMap<>();
        for (Json each : json.list("areaMetrics", item -> item)) {
            each.allowOnly(AREA_METRIC);
            metrics.put(each.get("area").text(), each.get("metric").whole());
        }
        return new Port(
                json.list("addresses", IgpJson::prefix),
                json.list("sids", IgpJson::adjacencySid),
                metrics,
                json.find("name").map(Json::text).orElse(null),
                InventoryJson.fastReroute(json));
    }

    static @Nullable JsonObject write(Port port) {
        return port.equals(Port.UNKNOWN)
                ? null
                : new JsonObject()
                        .with("name", port.name())
                        .with("fastReroute", InventoryJson.write(port.fastReroute()))
                        .withList("addresses", port.addresses(), Prefix::address)
                        .withList("sids", port.sids(), IgpJson::write)
                        .withList(
                                "areaMetrics",
                                List.copyOf(port.areaMetrics().entrySet()),
                                each -> new JsonObject()
                                        .with("area", each.getKey())
                                        .with("metric", each.getValue()));
    }

    private static AdjacencySid adjacencySid(Json json) {
        json.allowOnly(ADJACENCY_SID);
        return new AdjacencySid(
                json.get("label").whole(),
                json.find("neighbour").map(Json::text).orElse(null),
                json.flag("backup", false),
                json.flag("ipv6", false));
    }

    private static JsonObject write(AdjacencySid sid) {
        return new JsonObject()
                .with("label", sid.label())
                .with("neighbour", sid.neighbour())
                .withFlag("backup", sid.backup())
                .withFlag("ipv6", sid.ipv6());
    }
}
