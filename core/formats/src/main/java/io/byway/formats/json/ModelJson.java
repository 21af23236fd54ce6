package io.byway.formats.json;

import io.byway.model.Demand;
import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.Platform;
import io.byway.model.Prefix;
import io.byway.model.Router;
import java.util.List;
import java.util.Set;

/** The fields of routers, links, LANs and demands, which networks and changes share. Only the id's key differs. */
public final class ModelJson {
    public static final Set<String> ROUTER = Set.of(
            "id",
            "overload",
            "up",
            "latitude",
            "longitude",
            "routerId",
            "systemId",
            "attached",
            "segmentRouting",
            "overloadedIn",
            "site",
            "platform",
            "fastReroute");
    public static final Set<String> LINK = Set.of(
            "id",
            "a",
            "b",
            "metric",
            "reverseMetric",
            "capacity",
            "up",
            "costedOut",
            "srlgs",
            "areas",
            "subnets",
            "portA",
            "portB");
    public static final Set<String> LAN = Set.of("id", "members", "capacity", "up", "subnets");
    private static final Set<String> MEMBER = Set.of("router", "metric", "costedOut", "areas", "port");
    private static final Set<String> DEMAND = Set.of("from", "to", "rate");

    private ModelJson() {}

    public static Router router(Json json, String idKey) {
        return new Router(
                json.get(idKey).text(),
                json.flag("overload", false),
                json.flag("up", true),
                json.find("latitude").map(Json::number).orElse(null),
                json.find("longitude").map(Json::number).orElse(null),
                json.find("routerId").map(Json::text).orElse(null),
                json.find("systemId").map(Json::text).orElse(null),
                json.flag("attached", false),
                json.find("segmentRouting").map(IgpJson::segmentRouting).orElse(null),
                json.list("overloadedIn", Json::text),
                json.find("site").map(Json::text).orElse(null),
                json.find("platform").map(Json::text).map(Platform::parse).orElse(null),
                InventoryJson.fastReroute(json));
    }

    /** A link without an id is called {@code a-b} for now. */
    public static Link link(Json json, String idKey) {
        String a = json.get("a").text();
        String b = json.get("b").text();
        int metric = json.get("metric").whole();
        return new Link(
                json.find(idKey).map(Json::text).orElse(a + "-" + b),
                a,
                b,
                metric,
                json.find("reverseMetric").map(Json::whole).orElse(metric),
                json.find("capacity").map(Json::rate).orElse(null),
                json.flag("up", true),
                json.flag("costedOut", false),
                json.list("srlgs", Json::text),
                json.list("areas", Json::text),
                json.list("subnets", IgpJson::prefix),
                IgpJson.port(json, "portA"),
                IgpJson.port(json, "portB"));
    }

    public static Lan lan(Json json, String idKey) {
        return new Lan(
                json.get(idKey).text(),
                json.get("members").array().stream().map(ModelJson::member).toList(),
                json.find("capacity").map(Json::rate).orElse(null),
                json.flag("up", true),
                json.list("subnets", IgpJson::prefix));
    }

    private static Lan.Member member(Json json) {
        json.allowOnly(MEMBER);
        return new Lan.Member(
                json.get("router").text(),
                json.get("metric").whole(),
                json.flag("costedOut", false),
                json.list("areas", Json::text),
                IgpJson.port(json, "port"));
    }

    static Demand demand(Json json) {
        json.allowOnly(DEMAND);
        return new Demand(
                json.get("from").text(), json.get("to").text(), json.get("rate").rate());
    }

    public static JsonObject write(JsonObject json, String idKey, Router router) {
        return json.with(idKey, router.id())
                .with("overload", router.overload())
                .with("up", router.up())
                .with("latitude", router.latitude())
                .with("longitude", router.longitude())
                .with("routerId", router.routerId())
                .with("systemId", router.systemId())
                .withFlag("attached", router.attached())
                .with("segmentRouting", IgpJson.write(router.segmentRouting()))
                .withList("overloadedIn", router.overloadedIn(), area -> area)
                .with("site", router.site())
                .with(
                        "platform",
                        router.platform() == null ? null : router.platform().id())
                .with("fastReroute", InventoryJson.write(router.fastReroute()));
    }

    /** Every field but the id, which a change may leave out. */
    public static JsonObject write(JsonObject json, Link link) {
        return json.with("a", link.a())
                .with("b", link.b())
                .with("metric", link.metric())
                .with("reverseMetric", link.reverseMetric())
                .with("capacity", link.capacity())
                .with("up", link.up())
                .with("costedOut", link.costedOut())
                .withList("srlgs", link.srlgs(), group -> group)
                .withList("areas", link.areas(), area -> area)
                .withList("subnets", link.subnets(), Prefix::toString)
                .with("portA", IgpJson.write(link.portA()))
                .with("portB", IgpJson.write(link.portB()));
    }

    public static JsonObject write(JsonObject json, String idKey, Lan lan) {
        List<JsonObject> members = lan.members().stream()
                .map(member -> new JsonObject()
                        .with("router", member.router())
                        .with("metric", member.metric())
                        .withFlag("costedOut", member.costedOut())
                        .withList("areas", member.areas(), area -> area)
                        .with("port", IgpJson.write(member.port())))
                .toList();
        return json.with(idKey, lan.id())
                .with("members", members)
                .with("capacity", lan.capacity())
                .with("up", lan.up())
                .withList("subnets", lan.subnets(), Prefix::toString);
    }

    public static JsonObject write(Demand demand) {
        return new JsonObject()
                .with("from", demand.from())
                .with("to", demand.to())
                .with("rate", demand.rate());
    }
}
