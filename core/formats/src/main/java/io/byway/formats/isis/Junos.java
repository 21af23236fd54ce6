package io.byway.formats.isis;

import io.byway.formats.isis.Neighbour.Style;
import io.byway.formats.lsdb.Rules;

/** Junos's {@code show isis database extensive}, which prints each neighbour in a summary and again in its TLVs. */
final class Junos implements Dialect {
    private static final String TOPOLOGY = "(?:(IPV[46] \\w+?cast) ?)?";

    @Override
    public void frame(Rules rules, Dump dump) {
        rules.on(
                "ISIS instance: (\\S+), Routing Instance: (\\S+)",
                found -> dump.instanceOfLevel(found.group(1).equals("Default") ? "" : found.group(1), found.group(2)));
        rules.on(LSP_ID + " Sequence: (?:0x)?(\\p{XDigit}{1,8}), Checksum: \\w+, Lifetime: (\\d+)", found -> {
            Lsp lsp = dump.start(this, found);
            lsp.sequence = Long.parseLong(found.group(4), 16);
            lsp.purged = found.group(5).equals("0");
        });
    }

    @Override
    public void body(Rules rules, Dump dump) {
        prefixes(rules, dump);
        segmentRouting(rules, dump.tlvs);
        rules.on(
                        TOPOLOGY + "IS neighbor: " + NODE + " Metric: " + NUMBER,
                        found -> dump.neighbour(found, 2, found.group(4), Dump.topology(found.group(1)), Style.SUMMARY))
                .on(
                        TOPOLOGY + "IS (extended )?neighbor: " + NODE + ",(?: \\w+,)? Metric: default " + NUMBER,
                        found -> dump.neighbour(
                                found,
                                3,
                                found.group(5),
                                Dump.topology(found.group(1)),
                                found.group(2) == null ? Style.NARROW : Style.WIDE))
                .on("Checksum: .*Attributes: (.*)", found -> {
                    dump.lsp().overload = found.group(1).contains("Overload");
                    dump.lsp().attached(found.group(1).contains("Attached"));
                })
                .on("No queued transmissions|Transmission scheduled", found -> dump.lsp().ended = true)
                .on("IP(?:v6)? address: " + ADDRESS, dump::address)
                .on("Neighbor's IP(?:v6)? address: " + ADDRESS, dump::remoteAddress)
                .on(
                        "Local interface index: (\\d+), Remote interface index: (\\d+)",
                        found -> dump.indexes(found.group(1), found.group(2)))
                .on("Maximum bandwidth: (\\d{1,9}(?:\\.\\d{1,9})?) ?([kMGT]?bps)", dump::capacity);
    }

    private static void prefixes(Rules rules, Dump dump) {
        rules.on("(?:IP|V6) " + TOPOLOGY + "prefix: " + PREFIX + " Metric: " + PREFIX_METRIC + "(.*)", found -> {
                    Reach entry = dump.tlvs.prefix(
                            found.group(2), found.group(3), Dump.topology(found.group(1)), Style.SUMMARY);
                    entry.external = found.group(4).contains("External");
                    entry.down = found.group(4).contains("Down");
                    dump.lsp().subnet(entry);
                })
                .on("IP(?: extended|v6) prefix: " + PREFIX + " metric " + PREFIX_METRIC + "(.*)", found -> {
                    Reach entry = dump.tlvs.prefix(found.group(1), found.group(2), Dump.STANDARD_TOPOLOGY, Style.WIDE);
                    entry.down = found.group(3).matches("(?i).*down.*");
                })
                .on(
                        "IP (external )?prefix: " + PREFIX + ", (\\w+), Metric: default " + PREFIX_METRIC + "(.*)",
                        found -> {
                            Reach entry = dump.tlvs.prefix(
                                    found.group(2), found.group(4), Dump.STANDARD_TOPOLOGY, Style.NARROW);
                            entry.external = found.group(1) != null;
                            entry.externalMetric =
                                    entry.external && found.group(3).equals("External");
                            entry.down = found.group(5).contains("Down");
                        });
    }

    private static void segmentRouting(Rules rules, Tlvs tlvs) {
        rules.on(
                        "(?:Node|Prefix) SID, Flags: (\\S+), Algo: [^(]*\\((\\d+)\\), Value: (\\S+)",
                        found -> tlvs.prefixSid(found.group(3), found.group(2), Flags.ofBits(found.group(1))))
                .on(
                        "P2P IPV[46] Adj-SID - Flags: ?(\\S+), Weight: ?\\d+, Label: ?(\\S+)",
                        found -> tlvs.adjacencySid(found.group(2), null, Flags.ofBits(found.group(1))))
                .on(
                        "(?:P2P|LAN) IPv[46] Adj-SID: ([^ ,]+), Weight: \\d+,(?: Neighbor: ([^ ,]+),)? Flags: (\\S+)",
                        found -> tlvs.adjacencySid(found.group(1), found.group(2), Flags.ofLetters(found.group(3))))
                .on(
                        "(?:SPRING Capability - Flags: \\S+ )?Range: ([^ ,]+), SID-Label: ([^ ,]+)",
                        found -> tlvs.range(found.group(2), found.group(1)))
                .on("Base MPLS Imposition MSD: ?Type: 1, Value: (\\S+)", found -> tlvs.depth(found.group(1)));
    }
}
