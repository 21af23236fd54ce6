package io.byway.formats.isis;

import io.byway.formats.isis.Neighbour.Style;
import io.byway.formats.lsdb.JsonBlock;
import io.byway.formats.lsdb.JsonTree;
import io.byway.formats.lsdb.Printed;
import io.byway.formats.source.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The state of the IETF's YANG model for IS-IS (RFC 9130) and its segment routing extension, as JSON. The database may
 * be at any depth, since RESTCONF and gNMI clients wrap it in their own ways.
 */
final class IetfIsis {
    private static final Map<String, Style> NEIGHBOURS =
            Map.of("is-neighbor", Style.NARROW, "extended-is-neighbor", Style.WIDE, "mt-is-neighbor", Style.WIDE);
    private static final String BANDWIDTH =
            "\\d{1,20}(?:\\.\\d{1,9})?|0[xX]\\p{XDigit}(?:\\.\\p{XDigit}{0,6})?[pP]\\+?\\d{1,3}";

    private final Source source;
    private final List<Listing> listings = new ArrayList<>();
    private final Map<String, String> hostnames = new HashMap<>();

    private IetfIsis(Source source) {
        this.source = source;
    }

    static boolean recognises(JsonBlock document) {
        return document.mentions("\"lsp-id\"")
                && document.mentions("\"level\"")
                && document.mentions("is-neighbor\"")
                && !document.mentions("openconfig");
    }

    static List<Listing> read(JsonTree document, Source source) {
        IetfIsis reader = new IetfIsis(source);
        reader.search(document, "", "");
        reader.listings.stream()
                .flatMap(listing -> listing.lsps.stream())
                .filter(lsp -> lsp.hostname.isEmpty() && lsp.position() == 0)
                .forEach(lsp -> lsp.hostname = reader.hostnames.getOrDefault(lsp.system, ""));
        return reader.listings;
    }

    private void search(JsonTree node, String instance, String vrf) {
        if (node.has("level") && node.has("lsp")) {
            Listing listing = new Listing(Listing.instance(instance, vrf), node.text("level"));
            listing.closed = true;
            node.all("lsp").forEach(lsp -> source.at(lsp.line(), () -> listing.lsps.add(lsp(lsp))));
            listings.add(listing);
            return;
        }
        node.all("hostnames/hostname").forEach(host -> hostnames.put(host.text("system-id"), host.text("hostname")));
        String name = node.text("name");
        node.children()
                .forEach(child -> search(
                        child,
                        node.has("isis") ? name : instance,
                        node.name().equals("network-instance") ? name : vrf));
    }

    private static Lsp lsp(JsonTree json) {
        Lsp lsp = LspIds.lsp(json.text("lsp-id"));
        lsp.sequence = json.number("sequence").orElse(0L);
        lsp.purged = json.text("remaining-lifetime").equals("0");
        lsp.overload = json.lists("attributes/lsp-flags", "lsp-overload-flag");
        lsp.attached(json.lists("attributes/lsp-flags", "lsp-attached-default-metric-flag"));
        lsp.hostname = json.text("dynamic-hostname");
        lsp.routerId = json.text("ipv4-te-routerid");
        json.all("area-addresses").forEach(area -> lsp.areas.add(area.text()));
        for (String family : List.of("ipv4-addresses", "ipv6-addresses")) {
            json.all(family).forEach(address -> lsp.addresses.put(address.text(), address.line()));
        }
        json.all("mt-entries/topology")
                .forEach(topology -> lsp.topologyBits(
                        topology.text("mt-id"),
                        topology.lists("attributes/flags", "tlv229-attached-flag"),
                        topology.lists("attributes/flags", "tlv229-overload-flag")));
        json.all("router-capabilities/router-capability").stream()
                .filter(capability -> !capability.lists("flags/router-capability-flags", "down"))
                .forEach(capability -> capability(lsp, capability));
        for (JsonTree tlv : json.children()) {
            Style style = NEIGHBOURS.get(tlv.name());
            if (style != null) {
                tlv.all("neighbor")
                        .forEach(neighbour -> neighbour
                                .all("instances/instance")
                                .forEach(link -> lsp.neighbours.add(neighbour(neighbour, link, style))));
            } else if (tlv.name().endsWith("-reachability")) {
                tlv.all("prefixes").forEach(prefix -> prefix(lsp, prefix, tlv.name()));
            }
        }
        return lsp;
    }

    private static void capability(Lsp lsp, JsonTree json) {
        json.all("sr-capability/global-blocks/global-block")
                .forEach(block -> lsp.srgb.add(new Printed.Range(
                        block.line(), block.text("label-value", "sid-sub-tlv/sid", "sid"), block.text("range-size"))));
        json.all("node-msd-tlv/node-msds").stream()
                .filter(depth -> depth.text("msd-type").matches("1|.*base-mpls.*"))
                .forEach(depth -> lsp.depth = new Printed.Depth(depth.line(), depth.text("msd-value")));
    }

    private static Neighbour neighbour(JsonTree neighbour, JsonTree link, Style style) {
        Neighbour entry = LspIds.neighbour(
                neighbour.text("neighbor-id"),
                Dump.topology(neighbour.text("mt-id")),
                style,
                link.required("metric", "default-metric/metric"));
        entry.address = link.text("local-if-ipv4-addrs/local-if-ipv4-addr");
        entry.remoteAddress = link.text("remote-if-ipv4-addrs/remote-if-ipv4-addr");
        String bytesPerSecond = link.text("max-bandwidth");
        entry.capacity = bytesPerSecond.matches(BANDWIDTH) ? Double.parseDouble(bytesPerSecond) * Byte.SIZE : null;
        link.all("adj-sid-sub-tlvs/adj-sid-sub-tlv").stream()
                .filter(sid -> sid.has("label-value"))
                .forEach(sid -> entry.labels.add(new Printed.Label(
                        sid.line(),
                        sid.text("label-value"),
                        sid.has("neighbor-id") ? sid.text("neighbor-id") : null,
                        sid.lists("adj-sid-flags/flag", "b-flag"),
                        sid.lists("adj-sid-flags/flag", "f-flag"))));
        return entry;
    }

    private static void prefix(Lsp lsp, JsonTree json, String tlv) {
        Reach entry = new Reach(
                json.text("ip-prefix") + "/" + json.text("prefix-len"),
                json.required("metric", "default-metric/metric"),
                Dump.topology(json.text("mt-id")),
                json.has("default-metric") ? Style.NARROW : Style.WIDE,
                json.line());
        entry.down = json.isSet("up-down");
        entry.external = tlv.contains("external") || json.isSet("external-prefix-flag");
        entry.externalMetric = entry.external && json.isSet("i-e");
        entry.readvertised = json.isSet("readvertisement-flag");
        for (JsonTree sid : json.all("prefix-sid-sub-tlvs/prefix-sid-sub-tlv")) {
            if (sid.has("index-value") && sid.isShortestPathSid()) {
                String flags = "prefix-sid-flags/flag";
                entry.readvertised |= sid.lists(flags, "r-flag");
                entry.sid = new Printed.Sid(
                        sid.line(),
                        sid.text("index-value"),
                        sid.lists(flags, "n-flag"),
                        sid.lists(flags, "p-flag"),
                        sid.lists(flags, "e-flag"));
            }
        }
        lsp.prefixes.add(entry);
        lsp.subnet(entry);
    }
}
