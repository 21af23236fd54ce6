package io.byway.formats.isis;

import io.byway.formats.isis.Neighbour.Style;
import io.byway.formats.lsdb.Rules;

/** SR OS prints a prefix over several lines, with its metric and flags first, below the heading of its TLV. */
final class NokiaPrefixes {
    private final Dump dump;
    private boolean externalTlv;
    private String flags = "";
    private String length = "";
    private String address = "";

    NokiaPrefixes(Dump dump) {
        this.dump = dump;
    }

    void addRules(Rules rules) {
        rules.on("(?:(Internal|External)|TE IP|(?:MT )?IPv[46]) Reach\\.? ?:", found -> {
                    externalTlv = "External".equals(found.group(1));
                    dump.topology = Dump.STANDARD_TOPOLOGY;
                    dump.metric = Integer.toString(Neighbour.NO_METRIC);
                    flags = "";
                    length = "";
                })
                .on("Control Info ?:([A-Z ]*), prefLen (\\S+)", found -> {
                    flags = found.group(1);
                    length = "/" + found.group(2);
                })
                .on("Metric ?: \\(([A-Z ]*)\\) " + Dialect.NUMBER, found -> {
                    dump.tlvs.endPrefix();
                    flags = found.group(1);
                    dump.metric = found.group(2);
                })
                .on(
                        "Prefix : (\\S+)",
                        found -> add(found.group(1) + (found.group(1).contains("/") ? "" : length), Style.WIDE))
                .on("IP Address : (\\S+)", found -> address = found.group(1))
                .on("IP Mask : (\\S+)", found -> add(address + "/" + found.group(1), Style.NARROW))
                .on(
                        "Prefix-SID Index: ?([^ ,]+), Algo: ?(\\d+), Flags: ?(\\S*)",
                        found -> dump.tlvs.prefixSid(found.group(1), found.group(2), Flags.ofLetters(found.group(3))));
    }

    private void add(String prefix, Style style) {
        if (dump.metric.matches("\\d+")) {
            Reach entry = dump.tlvs.prefix(prefix, dump.metric, dump.topology, style);
            entry.down = flags.contains("D");
            entry.external = externalTlv || flags.contains("E");
            dump.tlvs.subTlvsAreLevel();
        }
        dump.metric = Integer.toString(Neighbour.NO_METRIC);
        flags = "";
        length = "";
    }
}
