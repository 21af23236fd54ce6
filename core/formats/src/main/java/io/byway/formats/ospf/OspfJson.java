package io.byway.formats.ospf;

import io.byway.formats.json.Json;
import io.byway.formats.json.JsonInput;
import io.byway.formats.lsdb.TerminalLog;
import io.byway.formats.source.Source;
import io.byway.model.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the LSAs in one or more of FRR's JSON documents, wherever its version nests them. */
final class OspfJson {
    private final Source source;
    private final List<Lsa> lsas = new ArrayList<>();

    private OspfJson(Source source) {
        this.source = source;
    }

    static List<Lsa> read(Source source) {
        String withoutPrompts = source.lines().stream()
                .map(line -> TerminalLog.isPrompt(line.strip()) ? "" : line)
                .collect(Collectors.joining("\n"));
        JsonInput input = new JsonInput(new Source(source.name(), withoutPrompts, source.remarks()));
        OspfJson reader = new OspfJson(source);
        do {
            reader.search(input.value(""), null, null);
        } while (input.nextDocument());
        return reader.lsas;
    }

    private void search(Json json, @Nullable String outerProcess, @Nullable String outerVrf) {
        if (json.fields().containsKey("lsaType")) {
            // An LSA is an item of an array, whose key is the area.
            source.at(json.line(), () -> add(json, AreaNames.of(outerProcess, outerVrf, json.name())));
            return;
        }
        Json process = json.fields().get("ospfInstance");
        Json vrf = json.fields().get("vrfName");
        for (Json child : children(json)) {
            search(child, process == null ? outerProcess : process.text(), vrf == null ? outerVrf : vrf.text());
        }
    }

    private void add(Json json, String area) {
        Lsa lsa = new Lsa(area);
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
