package io.byway.formats.isis;

import io.byway.formats.isis.Neighbour.Style;
import io.byway.formats.lsdb.Rules;

/** Nokia SR OS's {@code show router isis database detail}, which gives each field of a neighbour its own line. */
final class Nokia implements Dialect {
    private static final String OVERLOAD = "(?i).*\\b(?:OV|OL|Overload)\\b.*";
    private static final String ATTACHED = "(?i).*\\b(?:ATT|Attached)\\b.*";

    @Override
    public void frame(Rules rules, Dump dump) {
        rules.on(
                        "(?:Router|Rtr) (\\S+) ISIS Instance (\\d+)(?: \\(\\S+\\))? Database",
                        found -> dump.instance(found.group(2), found.group(1)))
                .on("Displaying Level ([12]) database", found -> dump.level(found.group(1)))
                .on("Level \\([12]\\) LSP Count : " + NUMBER, found -> dump.count(found.group(1)))
                .on("LSP ID : " + LSP_ID, found -> dump.start(this, found));
    }

    @Override
    public void body(Rules rules, Dump dump) {
        new NokiaPrefixes(dump).addRules(rules);
        rules.on("Sequence : " + HEX + " Checksum : \\w+ Lifetime : (\\S+)", found -> {
                    dump.lsp().sequence = Long.parseLong(found.group(1), 16);
                    dump.lsp().purged = found.group(2).matches("0\\b.*|\\(.*");
                })
                .on("Attributes ?: (.*)", found -> {
                    dump.lsp().overload = found.group(1).matches(OVERLOAD);
                    dump.lsp().attached(found.group(1).matches(ATTACHED));
                })
                .on("SYS ID : (" + SYSTEM_ID + ")", found -> dump.lsp().systemId = found.group(1))
                .on(
                        "MT ID : (\\d+) (.*)",
                        found -> dump.lsp()
                                .topologyBits(
                                        found.group(1),
                                        found.group(2).matches(ATTACHED),
                                        found.group(2).matches(OVERLOAD)))
                .on("MT ID : (\\d+)$", found -> dump.topology = Dump.topology(found.group(1)))
                .on("(TE |MT )?IS (?:Nbrs|Neighbors) ?:", found -> {
                    dump.topology = Dump.STANDARD_TOPOLOGY;
                    dump.style = found.group(1) == null ? Style.NARROW : Style.WIDE;
                })
                .on("Default Metric ?: (?:\\(\\w\\) )?" + NUMBER, found -> metric(dump, found.group(1)))
                .on("Neighbor : " + NODE, found -> dump.neighbour(found, 1, dump.metric, dump.topology, dump.style))
                .on("Nbr : " + NODE, found -> {
                    dump.neighbour(found, 1, Integer.toString(Neighbour.NO_METRIC), dump.topology, dump.style);
                    dump.subTlvsAreLevel();
                })
                .on("(?:IF|IPv6) Addr : " + ADDRESS, dump::address)
                .on("Nbr IP(?:v6)? : " + ADDRESS, dump::remoteAddress)
                .on(
                        "(?:LAN[ -])?Adj-SID: Flags: ?(\\S+)(?=.* Label: ?(\\S+))(?:.*?(" + SYSTEM_ID + "))?",
                        found -> dump.tlvs.adjacencySid(
                                found.group(2),
                                found.group(3),
                                Flags.ofLetters(found.group(1).replace("v6", "F"))))
                .on("Node MSD Cap: BMI ?: (\\S+)", found -> dump.tlvs.depth(found.group(1)))
                .on("LclId : (\\d+)", found -> dump.indexes(found.group(1), null))
                .on("RmtId : (\\d+)", found -> dump.indexes(null, found.group(1)))
                .on("MaxLink BW ?: (\\d{1,12}) (kbps)", dump::capacity);
    }

    /** A wide entry's metric follows its neighbour; a narrow entry's comes before. */
    private static void metric(Dump dump, String metric) {
        dump.metric = metric;
        dump.tlvs.endPrefix();
        dump.detail(
                entry -> entry.metric = entry.metric == Neighbour.NO_METRIC ? Integer.parseInt(metric) : entry.metric);
    }
}
