package io.byway.formats.ospf;

import io.byway.formats.lsdb.JsonBlock;
import io.byway.formats.lsdb.JsonTree;
import io.byway.formats.source.Source;
import java.util.ArrayList;
import java.util.List;

/** FRR's {@code show ipv6 ospf6 database detail json}. */
final class Ospf6dJson {
    private Ospf6dJson() {}

    static boolean recognises(JsonBlock document) {
        return document.mentions("\"areaScopedLinkStateDb\"");
    }

    static List<Lsa> read(JsonTree document, Source source, int listing) {
        List<Lsa> lsas = new ArrayList<>();
        for (String flooding : List.of("areaScopedLinkStateDb", "asScopedLinkStateDb")) {
            for (JsonTree area : document.all(flooding)) {
                // The document does not say who printed it, but its externals belong with its areas.
                Scope scope = new Scope("#" + listing, "", "", area.text("areaId"), true);
                area.all("lsa")
                        .forEach(json -> source.at(
                                json.line(), () -> lsas.add(lsa(json, new Lsa(scope, listing, json.line())))));
            }
        }
        return lsas;
    }

    private static Lsa lsa(JsonTree json, Lsa lsa) {
        lsa.type = LsaType.of(json.text("type"));
        lsa.id(json.text("linkStateId"));
        lsa.advertiser = json.text("advertisingRouter");
        lsa.age = json.whole(0, "age");
        json.number("lsSequenceNumber").ifPresent(sequence -> lsa.sequence = sequence.intValue());
        lsa.length = json.whole(Lsa.UNKNOWN, "length");
        Ospf6dLsas.bitsAndOptions(lsa, json.text("bits"), json.text("options"));
        lsa.metric = json.whole(Lsa.UNKNOWN, "metric");
        lsa.forwardingAddress = json.text("forwardingAddress");
        lsa.holdsLanPrefixes = json.text("reference").equals("Network");
        lsa.target = json.has("reference") ? Lsa.number(json.text("referenceId")) : json.text("destinationRouterId");
        json.all("attachedRouter").forEach(router -> lsa.attached.add(router.text()));
        for (JsonTree link : json.all("lsaDescription")) {
            RouterLink entry = new RouterLink(RouterLink.Kind.of(link.text("type")), link.line());
            entry.id = link.text("neighborRouterId");
            entry.data = Lsa.number(link.text("interfaceId"));
            entry.remoteData = Lsa.number(link.text("neighborInterfaceId"));
            entry.metric = link.whole(Lsa.UNKNOWN, "metric");
            lsa.entries.add(entry);
        }
        for (JsonTree prefix : json.all("prefix")) {
            RouterLink entry = new RouterLink(RouterLink.Kind.STUB, prefix.line());
            entry.id = prefix.has("prefix") ? prefix.text("prefix") : prefix.text();
            entry.metric = prefix.whole(Lsa.UNKNOWN, "metric");
            lsa.entries.add(entry);
        }
        return lsa;
    }
}
