package io.byway.formats.ospf;

import io.byway.formats.json.Json;
import io.byway.formats.lsdb.JsonBlock;
import io.byway.formats.lsdb.JsonTree;
import io.byway.formats.source.Source;
import io.byway.model.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Finds the LSAs in the JSON of FRR's OSPFv2, wherever its version nests them. */
final class OspfJson {
    private final Source source;
    private final List<Lsa> lsas = new ArrayList<>();

    private final int listing;
    private boolean asbrSummaries;

    private OspfJson(Source source, int listing) {
        this.listing = listing;
        this.source = source;
    }

    static boolean recognises(JsonBlock document) {
        return document.mentions("\"lsaType\"") && document.mentions("\"linkStateId\"");
    }

    static List<Lsa> read(JsonTree document, Source source, int listing) {
        OspfJson reader = new OspfJson(source, listing);
        reader.search(document.json(), new Scope("", "", "", "", false));
        return reader.lsas;
    }

    private void search(Json json, Scope outer) {
        if (json.fields().containsKey("lsaType")) {
            // An LSA is an item of an array, whose key is the area.
            source.at(json.line(), () -> add(json, outer.withArea(json.name())));
            return;
        }
        if (json.name().endsWith("LinkStates")) {
            asbrSummaries = json.name().startsWith("asbrSummary");
        }
        Scope scope = new Scope(
                field(json, "routerId", outer.router()),
                field(json, "ospfInstance", outer.process()),
                field(json, "vrfName", outer.vrf()),
                "",
                false);
        children(json).forEach(child -> search(child, scope));
    }

    private static String field(Json json, String key, String otherwise) {
        Json value = json.fields().get(key);
        return value == null ? otherwise : value.text();
    }

    private void add(Json json, Scope scope) {
        Lsa lsa = new Lsa(scope, listing, json.line());
        lsa.type = LsaType.of(json.get("lsaType").text());
        if (lsa.type == LsaType.OTHER) {
            return;
        }
        lsa.id = json.get("linkStateId").text();
        lsa.advertiser = json.find("advertisingRouter").map(Json::text).orElse("");
        lsa.age = json.get("lsaAge").whole();
        String sequence = json.get("lsaSeqNumber").text();
        if (!sequence.matches("\\p{XDigit}{1,8}")) {
            throw new BadInputException("lsaSeqNumber " + Source.quote(sequence) + " is not hexadecimal");
        }
        lsa.sequence(sequence);
        lsa.length = json.find("length").map(Json::whole).orElse(Lsa.UNKNOWN);
        lsa.mask = text(json, "networkMask");
        json.find("options").ifPresent(options -> lsa.options = options.text().contains("|E|") ? Lsa.E_BIT : 0);
        int flags = json.find("flags").map(Json::whole).orElse(0);
        lsa.borderRouter = (flags & 1) != 0;
        lsa.boundaryRouter = (flags & 2) != 0;
        if (asbrSummaries) {
            lsa.type = lsa.type == LsaType.SUMMARY ? LsaType.ASBR_SUMMARY : lsa.type;
        }
        lsa.metric = Math.max(
                Lsa.UNKNOWN, any(json, "tos0Metric", "metric").map(Json::whole).orElse(Lsa.UNKNOWN));
        lsa.metricType1 = text(json, "metricType").startsWith("E1");
        lsa.forwardingAddress = text(json, "forwardAddress", "nssaForwardAddress");
        any(json, "routerLinks")
                .map(OspfJson::children)
                .orElse(List.of())
                .forEach(link -> lsa.entries.add(entry(link)));
        lsa.entryCount = json.find("numOfLinks").map(Json::whole).orElse(lsa.entries.size());
        // FRR 8 misspells the key.
        any(json, "attachedRouters", "attchedRouters")
                .map(OspfJson::children)
                .orElse(List.of())
                .forEach(router ->
                        lsa.attached.add(router.get("attachedRouterId").text()));
        lsas.add(lsa);
    }

    private static RouterLink entry(Json link) {
        RouterLink entry =
                new RouterLink(RouterLink.Kind.of(link.get("linkType").text()), link.line());
        entry.id = any(link, "neighborRouterId", "designatedRouterAddress", "networkAddress")
                .map(Json::text)
                .orElse("");
        entry.data = text(link, "routerInterfaceAddress", "networkMask");
        entry.metric = Math.max(Lsa.UNKNOWN, link.get("tos0Metric").whole());
        return entry;
    }

    private static String text(Json json, String... keys) {
        return any(json, keys).map(Json::text).orElse("");
    }

    private static Optional<Json> any(Json json, String... keys) {
        return Arrays.stream(keys).flatMap(key -> json.find(key).stream()).findFirst();
    }

    private static Collection<Json> children(Json json) {
        return json.kind() == Json.Kind.ARRAY ? json.items() : json.fields().values();
    }
}
