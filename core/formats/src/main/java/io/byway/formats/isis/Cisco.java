package io.byway.formats.isis;

import io.byway.formats.isis.Neighbour.Style;
import io.byway.formats.lsdb.Ipv4;
import io.byway.formats.lsdb.Rules;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code show isis database detail} and {@code verbose} of IOS, IOS XE, IOS XR and NX-OS, which start an LSP alike. */
final class Cisco implements Dialect {
    private static final Pattern TOPOLOGY = Pattern.compile("\\(0x(\\p{XDigit}{1,4})\\b");
    private static final int OVERLOAD_BIT = 0x8000;
    private static final int ATTACHED_BIT = 0x4000;
    /** With narrow metrics, the bit that makes a metric external is printed as a part of it. */
    private static final int EXTERNAL_METRIC = 0x40;

    private static final int TOPOLOGY_BITS = 0xfff;

    @Override
    public void frame(Rules rules, Dump dump) {
        rules.on("Tag (\\S+):$", found -> dump.instance(found.group(1), null))
                .on(
                        "IS-IS Process: (\\S+) LSP database(?: VRF: (\\S+))?",
                        found -> dump.instance(found.group(1), found.group(2)))
                .on("IS-IS (\\S+)(?: VRF (\\S+))? \\(Level-([12])\\) Link State Database", found -> {
                    dump.instance(found.group(1), found.group(2));
                    dump.level(found.group(3)).promisesCount = true;
                })
                .on("IS-IS Level-([12]) LSP ", found -> dump.extract(found.group(1)))
                .on("Total Level-[12] LSP count: " + NUMBER, found -> dump.count(found.group(1)))
                .on(LSP_ID + " ?\\*? ?" + HEX + " 0x\\w+ (\\S+) (?:\\S+ ){0,3}?(\\d)/\\d/(\\d)", found -> {
                    Lsp lsp = dump.start(this, found);
                    lsp.sequence = Long.parseLong(found.group(4), 16);
                    lsp.purged = found.group(5).matches("0\\b.*|\\(.*");
                    lsp.attached(!found.group(6).equals("0"));
                    lsp.overload = found.group(7).equals("1");
                });
    }

    @Override
    public void body(Rules rules, Dump dump) {
        ios(rules, dump);
        nxos(rules, dump);
        segmentRouting(rules, dump.tlvs);
        rules.on("Interface IP(?:v6)? Address ?: " + ADDRESS, dump::address)
                .on("(?:Neighbor IP(?:v6)?|IP Neighbor) Address ?: " + ADDRESS, dump::remoteAddress)
                .on(
                        "Local Interface ID: (\\d+), Remote Interface ID: (\\d+)",
                        found -> dump.indexes(found.group(1), found.group(2)))
                .on("Physical (?:LINK )?BW: (\\d+) kbits/sec", found -> dump.capacity(found.group(1), 1e3));
    }

    private static void ios(Rules rules, Dump dump) {
        rules.on(
                        "Metric: " + NUMBER + " (?:MT \\(([^)]+)\\) )?IS(-Extended)?(?: \\(([^)]+)\\))? " + NODE + "$",
                        found -> dump.neighbour(
                                found,
                                5,
                                found.group(1),
                                Dump.topology(found.group(2) == null ? found.group(4) : found.group(2)),
                                found.group(3) == null ? Style.NARROW : Style.WIDE))
                .on(
                        "Metric: " + PREFIX_METRIC + " (?:MT \\(([^)]+)\\) )?IP(v6|v4)?(-[a-z-]+)?(?: \\(([^)]+)\\))? "
                                + PREFIX + "(?: (" + Ipv4.PATTERN + "))?",
                        found -> prefix(found, dump))
                .on(
                        "MT: (.+) (\\d)/\\d/(\\d)$",
                        found -> dump.lsp()
                                .topologyBits(
                                        found.group(1),
                                        found.group(2).equals("1"),
                                        found.group(3).equals("1")))
                .on("(?:Topology: )?IPv[46] \\(0x.*", found -> topologies(found.group(), dump));
    }

    /** IOS prints each topology's field of RFC 5120 §7.1 whole, flags included: {@code IPv6 (0x4002 ATT)}. */
    private static void topologies(String line, Dump dump) {
        for (Matcher entry = TOPOLOGY.matcher(line); entry.find(); ) {
            int field = Integer.parseInt(entry.group(1), 16);
            dump.lsp()
                    .topologyBits(
                            Integer.toString(field & TOPOLOGY_BITS),
                            (field & ATTACHED_BIT) != 0,
                            (field & OVERLOAD_BIT) != 0);
        }
    }

    /** NX-OS labels only the first neighbour of a TLV; the others continue it. */
    private static void nxos(Rules rules, Dump dump) {
        rules.on(
                        "(?:MT TopoId : )?TopoId:(\\d+) Att: (\\d) Ol: (\\d)",
                        found -> dump.lsp()
                                .topologyBits(
                                        found.group(1),
                                        found.group(2).equals("1"),
                                        found.group(3).equals("1")))
                .on("(?:MtExtend IS : )?TopoId ?: (\\d+)$", found -> dump.topology = Dump.topology(found.group(1)))
                .on("(?:(Extended IS|MtExtend IS|IS Neighbou?r) ?: )?" + NODE + " Metric ?: " + NUMBER, found -> {
                    String label = found.group(1);
                    if (label != null && !label.startsWith("Mt")) {
                        dump.topology = Dump.STANDARD_TOPOLOGY;
                        dump.style = label.startsWith("IS") ? Style.NARROW : Style.WIDE;
                    } else if (label != null && dump.topology.equals(Dump.STANDARD_TOPOLOGY)) {
                        dump.topology = "ipv6";
                    }
                    dump.neighbour(found, 2, found.group(4), dump.topology, dump.style);
                })
                .on("MT-IPv6 Prefx : TopoId ?: (\\d+)", found -> dump.prefixTopology = Dump.topology(found.group(1)))
                .on(
                        "(?:(Extended IP|IPv6 Prefix|IP Internal|IP External) ?: )?(\\S+/\\S*) Metric : "
                                + PREFIX_METRIC + "(.*)",
                        found -> nxosPrefix(found, dump));
    }

    private static void prefix(Matcher found, Dump dump) {
        String kind = Objects.requireNonNullElse(found.group(4), "");
        Reach entry = dump.tlvs.prefix(
                found.group(6) + (found.group(7) == null ? "" : "/" + found.group(7)),
                found.group(1),
                Dump.topology(found.group(2) == null ? found.group(5) : found.group(2)),
                kind.startsWith("-Extended") ? Style.WIDE : Style.NARROW);
        entry.down = kind.matches(".*-(?:Interarea|InAr).*");
        entry.external = kind.matches(".*-Ext(?:ernal)?\\b.*");
        if (entry.external && found.group(3) == null && entry.metric / EXTERNAL_METRIC == 1) {
            entry.externalMetric = true;
            entry.metric -= EXTERNAL_METRIC;
        }
        if (!entry.down && !entry.external) {
            dump.lsp().subnet(entry);
        }
    }

    private static void nxosPrefix(Matcher found, Dump dump) {
        String label = Objects.requireNonNullElse(found.group(1), "");
        dump.prefixTopology = label.isEmpty() ? dump.prefixTopology : Dump.STANDARD_TOPOLOGY;
        Style style = label.startsWith("IP ") ? Style.NARROW : Style.WIDE;
        Reach entry = dump.tlvs.prefix(found.group(2), found.group(3), dump.prefixTopology, style);
        entry.down = found.group(4).matches(".*[(/,]D[)/,].*");
        entry.external = label.equals("IP External") || found.group(4).contains("/E)");
        if (label.isEmpty() || label.equals("Extended IP")) {
            dump.lsp().subnet(entry);
        }
    }

    private static void segmentRouting(Rules rules, Tlvs tlvs) {
        rules.on(
                        "Prefix-SID Index: ([^ ,]+), Algorithm: ?([^,]+),(.*)",
                        found -> tlvs.prefixSid(found.group(1), found.group(2), Flags.ofBits(found.group(3))))
                .on("Prefix(?:-attr| Attribute Flags):(.*)", found -> tlvs.attributes(Flags.ofBits(found.group(1))))
                .on(
                        "(?:LAN-)?ADJ-SID:(.*) Adjacency-sid: ?(\\S+)(?: System ID: ?(\\S+))?",
                        found -> tlvs.adjacencySid(found.group(2), found.group(3), Flags.ofBits(found.group(1))))
                .on(
                        "(?:Adjacency )?SID Value: ?([^ ,]+)(?:, ([^ ,:]+),)?(.*)",
                        found -> tlvs.adjacencySid(found.group(1), found.group(2), Flags.ofBits(found.group(3))))
                .on("(?:Label Imposition|MSD|Subtype: 1, Value): (\\S+)", found -> tlvs.depth(found.group(1)));
    }
}
