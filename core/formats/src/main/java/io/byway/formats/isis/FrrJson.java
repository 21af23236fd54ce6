package io.byway.formats.isis;

import io.byway.formats.isis.Neighbour.Style;
import io.byway.formats.lsdb.JsonBlock;
import io.byway.formats.lsdb.JsonTree;
import io.byway.formats.lsdb.Printed;
import io.byway.formats.source.Source;
import io.byway.model.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code show isis database detail json} of the FRR releases that print LSPs and neighbours in arrays. */
final class FrrJson {
    private static final Pattern BITS = Pattern.compile("(\\d)/\\d/(\\d)");
    private static final Pattern SEQUENCE = Pattern.compile("0x(\\p{XDigit}{1,8})");

    private final Source source;
    private final List<Listing> listings = new ArrayList<>();

    private FrrJson(Source source) {
        this.source = source;
    }

    /** Older releases print each of these under the same key, so that only the last is left. */
    static boolean recognises(JsonBlock document) {
        return document.mentions("\"lsps\"")
                && (document.mentions("\"extReach\"") || document.mentions("\"oldReachStyle\""));
    }

    static List<Listing> read(JsonTree document, Source source) {
        FrrJson reader = new FrrJson(source);
        reader.search(document, "");
        return reader.listings;
    }

    private void search(JsonTree node, String outerVrf) {
        String named = node.text("vrf", "vrfName", "vrf_name");
        String vrf = named.isEmpty() ? outerVrf : named;
        for (JsonTree level : node.all("levels")) {
            Listing listing = new Listing(Listing.instance(node.text("area/name", "area"), vrf), level.text("id"));
            listing.closed = true;
            listing.hidesSystemIds = true;
            listing.count = level.whole(-1, "count");
            level.all("lsps").forEach(lsp -> source.at(lsp.line(), () -> listing.lsps.add(lsp(lsp))));
            listings.add(listing);
        }
        if (!node.has("levels")) {
            node.children().forEach(child -> search(child, vrf));
        }
    }

    private static Lsp lsp(JsonTree json) {
        Lsp lsp = LspIds.lsp(json.text("lsp/id"));
        Matcher sequence = SEQUENCE.matcher(json.text("seqNumber"));
        Matcher bits = BITS.matcher(json.text("attPOl"));
        if (!sequence.matches() || !bits.matches()) {
            throw new BadInputException("the LSP of " + lsp.system + " lacks a valid seqNumber or attPOl");
        }
        lsp.sequence = Long.parseLong(sequence.group(1), 16);
        lsp.purged = json.text("holdtime").matches("0|\\(.*");
        lsp.attached(!bits.group(1).equals("0"));
        lsp.overload = bits.group(2).equals("1");
        lsp.hostname = json.text("hostname");
        lsp.routerId = json.text("teRouterId");
        lsp.capabilityId = json.text("routerCapability/id");
        json.all("areaAddr").forEach(area -> lsp.areas.add(area.text()));
        json.all("ipv4").forEach(address -> lsp.addresses.put(address.text(), address.line()));
        json.all("mt")
                .forEach(topology -> lsp.topologyBits(
                        topology.text("mtDescription"), topology.isSet("attachedbit"), topology.isSet("overloadBit")));
        json.all("segmentRoutingGb")
                .forEach(block -> lsp.srgb.add(new Printed.Range(
                        block.line(), block.text("globalBlockBase"), block.text("globalBlockRange"))));
        json.all("msd").forEach(depth -> lsp.depth = new Printed.Depth(depth.line(), depth.text()));
        json.all("extReach").forEach(entry -> lsp.neighbours.add(neighbour(entry, Style.WIDE)));
        json.all("oldReachStyle").forEach(entry -> lsp.neighbours.add(neighbour(entry, Style.NARROW)));
        json.all("extIpReach").forEach(entry -> prefix(lsp, entry, Style.WIDE));
        json.all("ipv6Reach").forEach(entry -> prefix(lsp, entry, Style.WIDE));
        json.all("oldIpReachStyle").forEach(entry -> prefix(lsp, entry, Style.NARROW));
        return lsp;
    }

    private static Neighbour neighbour(JsonTree json, Style style) {
        Neighbour entry = LspIds.neighbour(json.text("id", "isReach"), topology(json), style, json.required("metric"));
        entry.address = json.text("localIfaceIp", "localIfaceIpv6");
        entry.remoteAddress = json.text("remoteIfaceIp", "remoteIfaceIpv6");
        for (String kind : List.of("adjSid", "lanAdjSid")) {
            json.all(kind).stream()
                    .filter(sid -> sid.isSet("flagV"))
                    .forEach(sid -> entry.labels.add(new Printed.Label(
                            sid.line(),
                            sid.text("sid"),
                            sid.has("neighborId") ? sid.text("neighborId") : null,
                            sid.isSet("flagB"),
                            sid.isSet("flagF"))));
        }
        return entry;
    }

    private static void prefix(Lsp lsp, JsonTree json, Style style) {
        Reach entry = new Reach(
                json.text("ipReach", "prefix"),
                json.required("ipReachMetric", "metric"),
                topology(json),
                style,
                json.line());
        entry.down = json.isSet("down");
        entry.external = json.isSet("external");
        for (JsonTree sid : json.all("sr")) {
            if (sid.has("index") && sid.text("alg").equals("0")) {
                entry.readvertised = sid.isSet("flags/readvertised");
                entry.sid = new Printed.Sid(
                        sid.line(),
                        sid.text("index"),
                        sid.isSet("flags/node"),
                        sid.isSet("flags/noPHP"),
                        sid.isSet("flags/explicitNull"));
            }
        }
        lsp.prefixes.add(entry);
        lsp.subnet(entry);
    }

    private static String topology(JsonTree entry) {
        if (entry.text("mtId").equalsIgnoreCase("MT") && !entry.has("mtName")) {
            throw new BadInputException("an entry does not name its topology; run the command without 'json'");
        }
        return Dump.topology(entry.text("mtName"));
    }
}
