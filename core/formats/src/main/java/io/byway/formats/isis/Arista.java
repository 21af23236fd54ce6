package io.byway.formats.isis;

import io.byway.formats.isis.Neighbour.Style;
import io.byway.formats.lsdb.Rules;
import java.util.Objects;
import java.util.regex.Matcher;

/** Arista EOS's {@code show isis database detail}. Letters before an LSP mark it unreachable or its name in conflict. */
final class Arista implements Dialect {
    @Override
    public void frame(Rules rules, Dump dump) {
        String header = "(?:[UH]{1,2} ){0,2}" + LSP_ID + " (\\d{1,10}) \\d+ (\\d+) (?:\\d+ )?L\\w+ (?:(" + SYSTEM_ID
                + ")\\S+ )?<([^>]*)>";
        rules.on(
                        "IS-?IS Instance: ([^\\s,]++)(?!,)(?: VRF: (\\S+))?",
                        found -> dump.instance(found.group(1), found.group(2)))
                .on(header, found -> {
                    Lsp lsp = dump.start(this, found);
                    lsp.sequence = Long.parseLong(found.group(4));
                    lsp.unreachable = found.group().matches("(?:H ?)?UH? .*");
                    lsp.purged = found.group(5).equals("0");
                    lsp.systemId = Objects.requireNonNullElse(found.group(6), "");
                    lsp.attached(found.group(7).matches("(?i).*att.*"));
                    lsp.overload = found.group(7).matches("(?i).*overload.*");
                });
    }

    @Override
    public void body(Rules rules, Dump dump) {
        rules.on("IS Neighbor ?(?:\\(([^)]+)\\) ?)?: " + NODE + " Metric: " + NUMBER, found -> {
                    boolean narrow = String.valueOf(found.group(1)).matches("(?i)narrow.*");
                    String topology = Dump.topology(narrow ? null : found.group(1));
                    dump.neighbour(found, 2, found.group(4), topology, narrow ? Style.NARROW : Style.WIDE);
                })
                .on(
                        "Reachability ?(?:\\(([^)]+)\\) ?)?: " + PREFIX + " Metric: " + PREFIX_METRIC + "(.*)",
                        found -> prefix(found, dump))
                .on(
                        "SR Prefix-SID: (\\S+) Flags: \\[(.*)] Algorithm: (\\d+)",
                        found -> dump.tlvs.prefixSid(found.group(1), found.group(3), Flags.ofLetters(found.group(2))))
                .on(
                        "(?:LAN-)?Adj-sid: (\\S+) flags: \\[(.*)](?:.* system ID: (\\S+))?",
                        found ->
                                dump.tlvs.adjacencySid(found.group(1), found.group(3), Flags.ofLetters(found.group(2))))
                .on("Base MPLS imposition \\(MSD type 1\\): (\\S+)", found -> dump.tlvs.depth(found.group(1)))
                .on("(?:IPv4|Global IPv6) Interface Address: " + ADDRESS, dump::address)
                .on("IPv[46] Neighbor Address: " + ADDRESS, dump::remoteAddress)
                .on("Maximum link BW: (\\d{1,9}(?:\\.\\d{1,9})?) ?([kMGT]?bps)", dump::capacity);
    }

    private static void prefix(Matcher found, Dump dump) {
        boolean narrow = String.valueOf(found.group(1)).matches("(?i)narrow.*");
        Reach entry = dump.tlvs.prefix(
                found.group(2),
                found.group(3),
                Dump.topology(narrow ? null : found.group(1)),
                narrow ? Style.NARROW : Style.WIDE);
        entry.down = found.group(4).contains("Down");
        dump.lsp().subnet(entry);
    }
}
