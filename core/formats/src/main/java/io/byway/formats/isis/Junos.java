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
                .on(
                        "(?:IP|V6) (?:IPV[46] Unicast )?prefix: " + SUBNET + " Metric: " + NUMBER,
                        found -> dump.subnet(found.group(1), found.group(2)))
                .on("Checksum: .*Attributes: .*Overload", found -> dump.lsp().overload = true)
                .on("No queued transmissions|Transmission scheduled", found -> dump.lsp().ended = true)
                .on("IP(?:v6)? address: " + ADDRESS, dump::address)
                .on("Neighbor's IP(?:v6)? address: " + ADDRESS, dump::remoteAddress)
                .on(
                        "Local interface index: (\\d+), Remote interface index: (\\d+)",
                        found -> dump.indexes(found.group(1), found.group(2)))
                .on("Maximum bandwidth: (\\d{1,9}(?:\\.\\d{1,9})?) ?([kMGT]?bps)", dump::capacity);
    }
}
