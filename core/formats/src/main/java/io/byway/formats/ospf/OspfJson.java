package io.byway.formats.ospf;

import io.byway.formats.json.Json;
import io.byway.formats.lsdb.JsonBlock;
import io.byway.formats.lsdb.TerminalLog;
import io.byway.formats.source.Source;
import io.byway.model.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Finds the LSAs in one or more of FRR's JSON documents, wherever its version nests them. */
final class OspfJson {
    private final Source source;
    private final List<Lsa> lsas = new ArrayList<>();

    private int documents;

    private OspfJson(Source source) {
        this.source = source;
    }

    static boolean recognises(JsonBlock document) {
        return document.mentions("\"lsaType\"") && document.mentions("\"linkStateId\"");
    }

    static List<Lsa> read(TerminalLog log) {
        OspfJson reader = new OspfJson(log.source());
        log.documents().stream().filter(OspfJson::recognises).forEach(document -> {
            reader.documents++;
            reader.search(document.parse(), new Scope("", "", "", ""));
        });
        return reader.lsas;
    }

    private void search(Json json, Scope outer) {
        if (json.fields().containsKey("lsaType")) {
            // An LSA is an item of an array, whose key is the area.
            source.at(
                    json.line(), () -> add(json, new Scope(outer.router(), outer.process(), outer.vrf(), json.name())));
            return;
        }
        Scope scope = new Scope(
                field(json, "routerId", outer.router()),
                field(json, "ospfInstance", outer.process()),
                field(json, "vrfName", outer.vrf()),
                "");
        children(json).forEach(child -> search(child, scope));
    }

    private static String field(Json json, String key, String otherwise) {
        Json value = json.fields().get(key);
        return value == null ? otherwise : value.text();
    }

    private void add(Json json, Scope scope) {
        Lsa lsa = new Lsa(scope, -documents, json.line());
        lsa.type = Lsa.Type.of(json.get("lsaType").text());
        if (lsa.type == Lsa.Type.OTHER) {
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
        lsa.maskLength = json.find("networkMask").map(Json::whole).orElse(0);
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

    private static Lsa.RouterLink entry(Json link) {
        Lsa.RouterLink entry =
                new Lsa.RouterLink(Lsa.Kind.of(link.get("linkType").text()));
        entry.id = any(link, "neighborRouterId", "designatedRouterAddress", "networkAddress")
                .map(Json::text)
                .orElse("");
        entry.data = any(link, "routerInterfaceAddress").map(Json::text).orElse("");
        entry.metric = Math.max(Lsa.UNKNOWN, link.get("tos0Metric").whole());
        return entry;
    }

    private static Optional<Json> any(Json json, String... keys) {
        return Arrays.stream(keys).flatMap(key -> json.find(key).stream()).findFirst();
    }

    private static Collection<Json> children(Json json) {
        return json.kind() == Json.Kind.ARRAY ? json.items() : json.fields().values();
    }
}
