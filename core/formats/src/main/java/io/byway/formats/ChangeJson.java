package io.byway.formats;

import io.byway.formats.json.IgpJson;
import io.byway.formats.json.Json;
import io.byway.formats.json.JsonInput;
import io.byway.formats.json.JsonObject;
import io.byway.formats.json.ModelJson;
import io.byway.formats.source.Source;
import io.byway.model.BadInputException;
import io.byway.model.Change;
import io.byway.model.LinkRef;
import io.byway.model.Protocol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Changes as JSON. {@code id} is always the sender's retry id; the thing changed is named by {@code link},
 * {@code router} or {@code lan}.
 */
public final class ChangeJson {
    /** A change, with the id that makes sending it again harmless. */
    public record Entry(@Nullable String id, Change change) {}

    private record Type(Set<String> fields, Function<Json, Change> reader) {}

    private static final int MAX_ID_LENGTH = 256;
    private static final Set<String> LINK_REF = Set.of("link", "a", "b");
    private static final Set<String> ROUTER_REF = Set.of("router");
    private static final Map<String, Type> TYPES = Map.ofEntries(
            type("link-down", LINK_REF, json -> new Change.LinkDown(link(json))),
            type("link-up", LINK_REF, json -> new Change.LinkUp(link(json))),
            type("link-metric", plus(LINK_REF, "metric", "reverseMetric", "costedOut"), ChangeJson::linkMetric),
            type("link-add", plus(ModelJson.LINK, "link"), ChangeJson::linkAdd),
            type("link-remove", LINK_REF, json -> new Change.LinkRemove(link(json))),
            type("router-down", ROUTER_REF, json -> new Change.RouterDown(router(json))),
            type("router-up", ROUTER_REF, json -> new Change.RouterUp(router(json))),
            type("router-overload", plus(ROUTER_REF, "overload"), ChangeJson::overload),
            type("router-add", plus(ModelJson.ROUTER, "router"), ChangeJson::routerAdd),
            type("router-remove", ROUTER_REF, json -> new Change.RouterRemove(router(json))),
            type("lan-set", plus(ModelJson.LAN, "lan"), json -> new Change.LanSet(ModelJson.lan(json, "lan"))),
            type("link-set", plus(ModelJson.LINK, "link"), ChangeJson::linkSet),
            type("router-set", plus(ModelJson.ROUTER, "router"), ChangeJson::routerSet),
            type("prefix-set", IgpJson.ADVERTISEMENT, json -> new Change.PrefixSet(IgpJson.advertisement(json))),
            type("prefix-remove", plus(ROUTER_REF, "prefix"), ChangeJson::prefixRemove),
            type("areas-set", Set.of("protocol", "areas"), ChangeJson::areasSet));

    private ChangeJson() {}

    /** Reads an array of changes, or a single one. */
    public static List<Entry> read(String sourceName, byte[] content) {
        Source source = Source.decode(sourceName, content);
        Json document = JsonInput.document(source);
        List<Json> items = document.kind() == Json.Kind.ARRAY ? document.items() : List.of(document);
        List<Entry> entries = new ArrayList<>();
        for (Json item : items) {
            try {
                entries.add(entry(item));
            } catch (BadInputException fault) {
                String which = items.size() == 1 ? "" : "change " + (entries.size() + 1) + ": ";
                throw source.error(item.line(), which + fault.getMessage());
            }
        }
        return List.copyOf(entries);
    }

    /** An array, on one line. */
    public static String write(List<Entry> entries) {
        return entries.stream().map(ChangeJson::write).collect(Collectors.joining(", ", "[", "]"));
    }

    /** An array without retry ids, on one line. */
    public static String writeChanges(List<? extends Change> changes) {
        return write(changes.stream().map(change -> new Entry(null, change)).toList());
    }

    /** One object, on one line. */
    public static String write(Entry entry) {
        return json(entry.change()).with("id", entry.id()).toString();
    }

    private static Entry entry(Json json) {
        String name = json.get("type").text();
        Type type = TYPES.get(name);
        if (type == null) {
            throw new BadInputException("unknown change type " + Source.quote(name) + "; the types are "
                    + String.join(", ", new TreeSet<>(TYPES.keySet())));
        }
        json.allowOnly(type.fields());
        String id = json.find("id").map(Json::text).orElse(null);
        if (id != null && (id.isBlank() || id.length() > MAX_ID_LENGTH)) {
            throw new BadInputException("a change's id has 1 to " + MAX_ID_LENGTH + " characters");
        }
        return new Entry(id, type.reader().apply(json));
    }

    private static LinkRef link(Json json) {
        boolean byEnds = json.find("a").isPresent() || json.find("b").isPresent();
        if (json.find("link").isPresent() == byEnds) {
            throw new BadInputException("name the link either by 'link', or by 'a' and 'b'");
        }
        return byEnds
                ? new LinkRef.ByEnds(json.get("a").text(), json.get("b").text())
                : new LinkRef.ById(json.get("link").text());
    }

    private static String router(Json json) {
        return json.get("router").text();
    }

    private static Change linkMetric(Json json) {
        return new Change.LinkMetric(
                link(json),
                json.find("metric").map(Json::whole).orElse(null),
                json.find("reverseMetric").map(Json::whole).orElse(null),
                json.find("costedOut").map(Json::bool).orElse(null));
    }

    private static Change linkAdd(Json json) {
        return new Change.LinkAdd(
                ModelJson.link(json, "link"), json.find("link").isPresent());
    }

    private static Change overload(Json json) {
        return new Change.RouterOverload(router(json), json.flag("overload", true));
    }

    private static Change routerAdd(Json json) {
        return new Change.RouterAdd(ModelJson.router(json, "router"));
    }

    private static Change linkSet(Json json) {
        return new Change.LinkSet(
                ModelJson.link(json, "link").withId(json.get("link").text()));
    }

    private static Change routerSet(Json json) {
        return new Change.RouterSet(ModelJson.router(json, "router"));
    }

    private static Change prefixRemove(Json json) {
        return new Change.PrefixRemove(router(json), IgpJson.prefix(json.get("prefix")));
    }

    private static Change areasSet(Json json) {
        return new Change.AreasSet(
                json.find("protocol").map(Json::text).map(Protocol::parse).orElse(null),
                json.get("areas").array().stream().map(IgpJson::area).toList());
    }

    private static JsonObject json(Change change) {
        if (change instanceof Change.LinkDown c) {
            return onLink("link-down", c.link());
        } else if (change instanceof Change.LinkUp c) {
            return onLink("link-up", c.link());
        } else if (change instanceof Change.LinkMetric c) {
            return onLink("link-metric", c.link())
                    .with("metric", c.metric())
                    .with("reverseMetric", c.reverseMetric())
                    .with("costedOut", c.costedOut());
        } else if (change instanceof Change.LinkAdd c) {
            return ModelJson.write(
                    typed("link-add").with("link", c.named() ? c.link().id() : null), c.link());
        } else if (change instanceof Change.LinkRemove c) {
            return onLink("link-remove", c.link());
        } else if (change instanceof Change.RouterDown c) {
            return typed("router-down").with("router", c.router());
        } else if (change instanceof Change.RouterUp c) {
            return typed("router-up").with("router", c.router());
        } else if (change instanceof Change.RouterOverload c) {
            return typed("router-overload").with("router", c.router()).with("overload", c.overload());
        } else if (change instanceof Change.RouterAdd c) {
            return ModelJson.write(typed("router-add"), "router", c.router());
        } else if (change instanceof Change.RouterRemove c) {
            return typed("router-remove").with("router", c.router());
        } else if (change instanceof Change.LanSet c) {
            return ModelJson.write(typed("lan-set"), "lan", c.lan());
        } else if (change instanceof Change.LinkSet c) {
            return ModelJson.write(typed("link-set").with("link", c.link().id()), c.link());
        } else if (change instanceof Change.RouterSet c) {
            return ModelJson.write(typed("router-set"), "router", c.router());
        } else if (change instanceof Change.PrefixSet c) {
            return IgpJson.write(typed("prefix-set"), c.advertisement());
        } else if (change instanceof Change.PrefixRemove c) {
            return typed("prefix-remove")
                    .with("router", c.router())
                    .with("prefix", c.prefix().toString());
        } else if (change instanceof Change.AreasSet c) {
            return typed("areas-set")
                    .with("protocol", c.protocol() == null ? null : c.protocol().id())
                    .with("areas", c.areas().stream().map(IgpJson::write).toList());
        }
        throw new AssertionError(change);
    }

    private static JsonObject onLink(String type, LinkRef link) {
        return link instanceof LinkRef.ByEnds ends
                ? typed(type).with("a", ends.a()).with("b", ends.b())
                : typed(type).with("link", ((LinkRef.ById) link).id());
    }

    private static JsonObject typed(String type) {
        return new JsonObject().with("type", type);
    }

    private static Map.Entry<String, Type> type(String name, Set<String> fields, Function<Json, Change> reader) {
        return Map.entry(name, new Type(plus(fields, "type", "id"), reader));
    }

    private static Set<String> plus(Set<String> fields, String... more) {
        Set<String> all = new HashSet<>(fields);
        all.addAll(List.of(more));
        return all;
    }
}
