package io.byway.formats.json;

import io.byway.formats.source.Ids;
import io.byway.formats.source.Limits;
import io.byway.formats.source.SidRemarks;
import io.byway.formats.source.Source;
import io.byway.formats.source.Traffic;
import io.byway.model.Advertisement;
import io.byway.model.Area;
import io.byway.model.BadInputException;
import io.byway.model.Caveats;
import io.byway.model.Demand;
import io.byway.model.Estimate;
import io.byway.model.Igp;
import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Port;
import io.byway.model.Protocol;
import io.byway.model.Router;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads native JSON. It refuses unknown fields, since a misspelt {@code reverseMetric} would change the answers. */
public final class NativeReader {
    public static final int VERSION = 2;
    private static final Set<String> FIELDS = Set.of(
            "version",
            "incomplete",
            "routers",
            "links",
            "lans",
            "demands",
            "protocol",
            "areas",
            "prefixes",
            "estimate",
            "unmatched");

    private record Listed<T>(int line, T value, boolean named) {}

    private final Source source;
    private final Map<String, Router> routers = new LinkedHashMap<>();
    private final List<Listed<Link>> links = new ArrayList<>();
    private final List<Listed<Lan>> lans = new ArrayList<>();
    private final List<Demand> demands = new ArrayList<>();
    private final Map<String, Listed<String>> demandEnds = new HashMap<>();
    private final List<String> incomplete = new ArrayList<>();
    private final Ids ids = new Ids();
    private final Map<String, Area> areas = new LinkedHashMap<>();
    private final Map<Advertisement.Key, Listed<Advertisement>> prefixes = new LinkedHashMap<>();
    private @Nullable Protocol protocol;
    private final List<String> unmatched = new ArrayList<>();
    private @Nullable Estimate estimate;
    private boolean routersListed;

    private NativeReader(Source source) {
        this.source = source;
    }

    public static Network read(Source source) {
        NativeReader reader = new NativeReader(source);
        JsonInput input = new JsonInput(source);
        input.eachField(key -> reader.field(key, input));
        input.end();
        Network network = reader.network();
        SidRemarks.note(
                network, key -> Objects.requireNonNull(reader.prefixes.get(key)).line(), source.remarks());
        return network;
    }

    /** Reads an array of demands, or the demands of a native document. */
    public static void readDemands(Source source, Traffic traffic) {
        JsonInput input = new JsonInput(source);
        Runnable list = () -> input.eachItem("demands", item -> {
            Demand demand = ModelJson.demand(item);
            traffic.add(demand.from(), demand.to(), demand.rate());
        });
        if (input.atArray()) {
            list.run();
        } else {
            if (JsonInput.firstKeyAmong(source, Set.of("demands")).isEmpty()) {
                throw source.error("there is no 'demands' field");
            }
            input.eachField(key -> {
                switch (key) {
                    case "demands" -> list.run();
                    case "version" -> checkVersion(input.value(key));
                    case "estimate" -> traffic.estimated(InventoryJson.estimate(input.value(key)));
                    case "incomplete", "routers", "links", "lans", "protocol", "areas", "prefixes", "unmatched" ->
                        input.skip();
                    default -> throw Json.unknownField(key, FIELDS);
                }
            });
        }
        input.end();
    }

    private void field(String key, JsonInput input) {
        routersListed |= key.equals("routers");
        switch (key) {
            case "version" -> checkVersion(input.value(key));
            case "incomplete" -> input.eachItem(key, reason -> incomplete.add(reason.text()));
            case "estimate" -> estimate = InventoryJson.estimate(input.value(key));
            case "unmatched" -> input.eachItem(key, row -> unmatched.add(row.text()));
            case "routers" -> input.eachItem(key, this::router);
            case "links" -> input.eachItem(key, this::link);
            case "lans" -> input.eachItem(key, this::lan);
            case "demands" -> input.eachItem(key, this::demand);
            case "protocol" -> protocol = Protocol.parse(input.value(key).text());
            case "areas" -> input.eachItem(key, this::area);
            case "prefixes" -> input.eachItem(key, this::prefix);
            default -> throw Json.unknownField(key, FIELDS);
        }
    }

    private static void checkVersion(Json json) {
        int version = json.whole();
        if (version < 1 || version > VERSION) {
            throw new BadInputException(
                    "format version " + version + " is not supported; this Byway reads versions 1 to " + VERSION
                            + (version > VERSION ? ", so upgrade it" : ""));
        }
    }

    private void router(Json json) {
        json.allowOnly(ModelJson.ROUTER);
        Router router = ModelJson.router(json, "id");
        if (routers.put(router.id(), router) != null) {
            throw new BadInputException("router id " + Source.quote(router.id()) + " is used twice");
        }
        Limits.require(routers.size(), Limits.ROUTERS, "routers");
    }

    private void link(Json json) {
        json.allowOnly(ModelJson.LINK);
        json.find("id").map(Json::text).ifPresent(this::reserve);
        links.add(new Listed<>(
                json.line(), ModelJson.link(json, "id"), json.find("id").isPresent()));
        Limits.require(links.size(), Limits.LINKS, "links");
    }

    private void lan(Json json) {
        json.allowOnly(ModelJson.LAN);
        reserve(json.get("id").text());
        lans.add(new Listed<>(json.line(), ModelJson.lan(json, "id"), true));
    }

    private void area(Json json) {
        Area area = IgpJson.area(json);
        if (areas.put(area.id(), area) != null) {
            throw new BadInputException("area id " + Source.quote(area.id()) + " is used twice");
        }
    }

    private void prefix(Json json) {
        json.allowOnly(IgpJson.ADVERTISEMENT);
        String router = json.get("router").text();
        Advertisement read;
        try {
            read = IgpJson.advertisement(json);
        } catch (BadInputException fault) {
            throw fault.at("router " + Source.quote(router));
        }
        if (prefixes.put(read.key(), new Listed<>(json.line(), read, true)) != null) {
            throw new BadInputException("router " + Source.quote(router) + " advertises " + read.prefix() + " twice");
        }
    }

    private void demand(Json json) {
        Demand demand = ModelJson.demand(json);
        demands.add(new Demand(shared(demand.from(), json), shared(demand.to(), json), demand.rate()));
    }

    /** One copy of each router's name for all of its demands. */
    private String shared(String router, Json demand) {
        return demandEnds
                .computeIfAbsent(router, id -> new Listed<>(demand.line(), id, true))
                .value();
    }

    private void reserve(String id) {
        if (!ids.reserve(id)) {
            throw new BadInputException("link or LAN id " + Source.quote(id) + " is used twice");
        }
    }

    private Network network() {
        List<Link> named = new ArrayList<>();
        for (Listed<Link> listed : links) {
            Link link = listed.value();
            resolve(link.a(), listed.line(), "link " + link.id());
            resolve(link.b(), listed.line(), "link " + link.id());
            resolveAreas(link.areas(), link.portA(), listed.line());
            resolveAreas(link.areas(), link.portB(), listed.line());
            named.add(listed.named() ? link : link.withId(ids.next(link.id())));
        }
        for (Listed<Lan> listed : lans) {
            Lan lan = listed.value();
            lan.members().forEach(member -> resolve(member.router(), listed.line(), "LAN " + lan.id()));
            lan.members().forEach(member -> resolveAreas(member.areas(), member.port(), listed.line()));
        }
        routersListed = true;
        demandEnds.values().forEach(end -> resolve(end.value(), end.line(), "a demand"));
        for (Listed<Advertisement> listed : prefixes.values()) {
            Advertisement each = listed.value();
            resolve(each.router(), listed.line(), "prefix " + each.prefix());
            resolveAreas(each.area() == null ? List.of() : List.of(each.area()), listed.line());
        }
        return new Network(
                List.copyOf(routers.values()),
                named,
                lans.stream().map(Listed::value).toList(),
                demands,
                incomplete,
                new Igp(
                        protocol,
                        List.copyOf(areas.values()),
                        prefixes.values().stream().map(Listed::value).toList()),
                new Caveats(estimate, unmatched));
    }

    private void resolveAreas(List<String> named, Port port, int line) {
        resolveAreas(named, line);
        resolveAreas(port.areaMetrics().keySet(), line);
    }

    private void resolveAreas(Collection<String> named, int line) {
        for (String area : named) {
            if (!areas.containsKey(area)) {
                throw source.error(line, "area " + Source.quote(area) + " is not among 'areas'");
            }
        }
    }

    /** Without a list of routers, the links imply them. With one, a stranger is a typing error. */
    private void resolve(String router, int line, String owner) {
        if (routersListed && !routers.containsKey(router)) {
            throw source.error(line, owner + " names unknown router " + Source.quote(router));
        }
        source.at(line, () -> routers.computeIfAbsent(router, Router::of));
    }
}
