package io.byway.formats.ospf;

import io.byway.formats.lsdb.JsonBlock;
import io.byway.formats.lsdb.JsonTree;
import io.byway.formats.lsdb.Printed;
import io.byway.formats.source.Source;
import java.util.ArrayList;
import java.util.List;

/**
 * The state of the IETF's YANG model for OSPFv2 and OSPFv3 (RFC 9129) and its segment routing extension, as JSON. The
 * database may be at any depth, since RESTCONF and gNMI clients wrap it in their own ways.
 */
final class IetfOspf {
    private final Source source;
    private final int listing;
    private final List<Lsa> lsas = new ArrayList<>();

    private IetfOspf(Source source, int listing) {
        this.source = source;
        this.listing = listing;
    }

    static boolean recognises(JsonBlock document) {
        return document.mentions("area-scope-lsa\"") && document.mentions("\"header\"");
    }

    static List<Lsa> read(JsonTree document, Source source, int listing) {
        IetfOspf reader = new IetfOspf(source, listing);
        reader.search(document, new Scope("", "", "", "unknown", false));
        return reader.lsas;
    }

    private void search(JsonTree node, Scope outer) {
        for (String version : List.of("ospfv2", "ospfv3")) {
            if (node.has(version + "/header")) {
                Scope scope =
                        new Scope(outer.router(), outer.process(), outer.vrf(), outer.area(), version.endsWith("3"));
                source.at(
                        node.line(), () -> lsas.add(lsa(node, node.all(version).get(0), scope)));
                return;
            }
        }
        Scope scope = new Scope(
                node.has("router-id") && node.has("areas") ? node.text("router-id") : outer.router(),
                node.has("ospf") ? node.text("name") : outer.process(),
                node.name().equals("network-instance") ? node.text("name") : outer.vrf(),
                node.has("area-id") ? node.text("area-id") : outer.area(),
                false);
        node.children().forEach(child -> search(child, scope));
    }

    private Lsa lsa(JsonTree item, JsonTree json, Scope scope) {
        Lsa lsa = new Lsa(scope, listing, item.line());
        lsa.type = LsaType.of(json.text("header/type"));
        lsa.id(item.has("lsa-id") ? item.text("lsa-id") : json.text("header/lsa-id"));
        lsa.advertiser = json.text("header/adv-router");
        lsa.age = json.has("header/maxage") ? Lsa.MAX_AGE : json.whole(0, "header/age");
        json.number("header/seq-num").ifPresent(sequence -> lsa.sequence = sequence.intValue());
        lsa.length = json.whole(Lsa.UNKNOWN, "header/length");
        if (json.has("header/lsa-options")) {
            lsa.options = json.lists("header/lsa-options/lsa-options", "v2-e-bit") ? Lsa.E_BIT : 0;
        }
        for (JsonTree body : json.all("body")) {
            body.children().forEach(content -> body(lsa, content));
        }
        return lsa;
    }

    private static void body(Lsa lsa, JsonTree json) {
        lsa.mask = json.text("network-mask");
        json.all("attached-routers/attached-router").forEach(router -> lsa.attached.add(router.text()));
        json.all("prefixes/prefix").forEach(prefix -> stub(lsa, prefix).metric = prefix.whole(Lsa.UNKNOWN, "metric"));
        lsa.holdsLanPrefixes = json.text("referenced-ls-type").endsWith("network-lsa");
        lsa.target = json.has("destination-router-id")
                ? json.text("destination-router-id")
                : Lsa.number(json.text("referenced-link-state-id"));
        if (lsa.type == LsaType.ROUTER) {
            router(lsa, json);
        } else if (lsa.type == LsaType.OPAQUE) {
            opaque(lsa.opaque, json);
        } else if (lsa.type.isRoute()) {
            JsonTree route = defaultTopology(json);
            lsa.metric = route.whole(Lsa.UNKNOWN, "metric");
            lsa.metricType1 = !route.text("flags").contains("E");
            lsa.forwardingAddress = route.text("forwarding-address");
            if (json.has("prefix")) {
                stub(lsa, json);
            }
        }
    }

    private static void router(Lsa lsa, JsonTree json) {
        lsa.borderRouter = json.lists("router-bits/rtr-lsa-bits", "abr-bit");
        lsa.boundaryRouter = json.lists("router-bits/rtr-lsa-bits", "asbr-bit");
        if (json.has("lsa-options")) {
            String options = "lsa-options/lsa-options";
            lsa.options =
                    (json.lists(options, "e-bit") ? Lsa.E_BIT : 0) | (json.lists(options, "r-bit") ? Lsa.R_BIT : 0);
        }
        for (JsonTree link : json.all("links/link")) {
            RouterLink entry = new RouterLink(RouterLink.Kind.of(link.text("type")), link.line());
            entry.id = link.text("link-id", "neighbor-router-id");
            entry.data = link.text("link-data", "interface-id");
            entry.remoteData = link.text("neighbor-interface-id");
            entry.metric = defaultTopology(link).whole(Lsa.UNKNOWN, "metric");
            lsa.entries.add(entry);
        }
        lsa.entryCount = json.whole(lsa.entries.size(), "num-of-links");
    }

    private static void opaque(Opaque opaque, JsonTree json) {
        for (JsonTree information : json.all("ri-opaque")) {
            information
                    .all("sid-range-tlvs/sid-range-tlv")
                    .forEach(range -> opaque.srgb.add(new Printed.Range(
                            range.line(), range.text("label-value", "sid-sub-tlv/sid"), range.text("range-size"))));
            information.all("maximum-sid-depth-tlv/msd-type").stream()
                    .filter(depth -> depth.text("msd-type").equals("1"))
                    .forEach(depth -> opaque.depth = new Printed.Depth(depth.line(), depth.text("msd-value")));
        }
        for (JsonTree prefix : json.all("extended-prefix-opaque/extended-prefix-tlv")) {
            String flags = "prefix-sid-flags/flag";
            prefix.all("prefix-sid-sub-tlvs/prefix-sid-sub-tlv").stream()
                    .filter(sid -> sid.has("index-value") && sid.isShortestPathSid() && !sid.lists(flags, "m-flag"))
                    .forEach(sid -> opaque.prefixSids.add(new Opaque.PrefixSid(
                            prefix.text("prefix"),
                            new Printed.Sid(
                                    sid.line(),
                                    sid.text("index-value"),
                                    prefix.lists("flags/extended-prefix-flags", "node-flag"),
                                    sid.lists(flags, "np-flag"),
                                    sid.lists(flags, "e-flag")))));
        }
        for (JsonTree link : json.all("extended-link-opaque/extended-link-tlv")) {
            for (String kind : List.of("adj-sid", "lan-adj-sid")) {
                link.all(kind + "-sub-tlvs/" + kind + "-sub-tlv").stream()
                        .filter(sid -> sid.has("label-value") && sid.isShortestPathSid())
                        .forEach(sid -> opaque.linkSids.add(new Opaque.LinkSid(
                                link.text("link-id"),
                                link.text("link-data"),
                                new Printed.Label(
                                        sid.line(),
                                        sid.text("label-value"),
                                        sid.has("neighbor-router-id") ? sid.text("neighbor-router-id") : null,
                                        sid.lists(kind + "-flags/flag", "b-flag"),
                                        false))));
            }
        }
    }

    private static RouterLink stub(Lsa lsa, JsonTree json) {
        RouterLink entry = new RouterLink(RouterLink.Kind.STUB, json.line());
        entry.id = json.text("prefix");
        lsa.entries.add(entry);
        return entry;
    }

    /** OSPFv2 keeps a metric for each topology, and OSPFv3 one in the entry itself. */
    private static JsonTree defaultTopology(JsonTree json) {
        return json.all("topologies/topology").stream()
                .filter(topology -> topology.text("mt-id").matches("|0"))
                .findFirst()
                .orElse(json);
    }
}
