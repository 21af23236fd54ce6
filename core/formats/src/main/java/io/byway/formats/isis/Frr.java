package io.byway.formats.isis;

import io.byway.formats.isis.Neighbour.Style;
import io.byway.formats.lsdb.Rules;
import java.util.regex.Matcher;

/** FRRouting's {@code show isis database detail}. A purged LSP has its hold time in brackets. */
final class Frr implements Dialect {
    @Override
    public void frame(Rules rules, Dump dump) {
        rules.on("Area (\\S+):$", found -> dump.instance(found.group(1), null))
                .on(NUMBER + " LSPs$", found -> dump.count(found.group(1)))
                .on(LSP_ID + "(?: ?\\*)? \\d+ " + HEX + " 0x\\w+ (\\( ?\\d+\\)|\\d+) (\\d)/\\d/(\\d)", found -> {
                    Lsp lsp = dump.start(this, found);
                    lsp.sequence = Long.parseLong(found.group(4), 16);
                    lsp.purged = found.group(5).matches("0|\\(.*");
                    lsp.attached(!found.group(6).equals("0"));
                    lsp.overload = found.group(7).equals("1");
                    dump.listing().promisesCount = true;
                    dump.listing().hidesSystemIds = true;
                });
    }

    @Override
    public void body(Rules rules, Dump dump) {
        rules.on(
                        "(IS|Extended|MT) Reachability: " + NODE + " \\(Metric: " + NUMBER + "\\)(?: (\\S+))?",
                        found -> dump.neighbour(
                                found,
                                2,
                                found.group(4),
                                Dump.topology(found.group(1).equals("MT") ? found.group(5) : null),
                                found.group(1).equals("IS") ? Style.NARROW : Style.WIDE))
                .on(
                        "(Extended |MT )?IP(v6)? Reachability: " + PREFIX + " \\(Metric: " + PREFIX_METRIC + "\\)?(.*)",
                        found -> prefix(found, dump))
                .on(
                        "SR Prefix-SID Index: ([^ ,]+), Algorithm: (\\d+), Flags:(.*)",
                        found -> dump.tlvs.prefixSid(found.group(1), found.group(2), sidFlags(found.group(3))))
                .on(
                        "(?:Lan-)?Adjacency-SID: ([^ ,]+), Weight: \\d+, Flags:(.*)",
                        found -> dump.tlvs.adjacencySid(found.group(1), null, Flags.ofBits(found.group(2))))
                .on(
                        "Neighbor-ID: (" + SYSTEM_ID + ")",
                        found -> dump.detail(entry -> entry.lastLabelLeadsTo(found.group(1))))
                .on("Node Maximum SID Depth: (\\S+)", found -> dump.tlvs.depth(found.group(1)))
                .on("Local Interface IP(?:v6)? Address\\(es\\): " + ADDRESS, dump::address)
                .on("Remote Interface IP(?:v6)? Address\\(es\\): " + ADDRESS, dump::remoteAddress)
                .on("Link Local ID: (\\d+)", found -> dump.indexes(found.group(1), null))
                .on("Link Remote ID: (\\d+)", found -> dump.indexes(null, found.group(1)))
                .on(
                        "Maximum Bandwidth: (\\d+(?:\\.\\d+)?(?:e\\+\\d\\d)?) \\(Bytes/sec",
                        found -> dump.capacity(found.group(1), Byte.SIZE))
                .on(
                        "MT Router Info: (\\S+)(.*)",
                        found -> dump.lsp()
                                .topologyBits(
                                        found.group(1),
                                        found.group(2).contains("Attached"),
                                        found.group(2).contains("Overload")));
    }

    private static void prefix(Matcher found, Dump dump) {
        String words = found.group(5);
        String topology = "MT ".equals(found.group(1)) ? words.substring(words.lastIndexOf(' ') + 1) : null;
        Style style = found.group(1) == null && found.group(2) == null ? Style.NARROW : Style.WIDE;
        Reach entry = dump.tlvs.prefix(found.group(3), found.group(4), Dump.topology(topology), style);
        entry.down = words.contains(" Down");
        entry.external = words.contains(" External");
        dump.lsp().subnet(entry);
    }

    private static Flags sidFlags(String words) {
        return Flags.ofLetters((words.contains("READVERTISED") ? "R" : "")
                + (words.contains("NODE") ? "N" : "")
                + (words.contains("NO-PHP") ? "P" : "")
                + (words.contains("EXPLICIT-NULL") ? "E" : ""));
    }
}
