package io.byway.formats.isis;

import io.byway.formats.isis.Neighbour.Style;
import io.byway.formats.lsdb.Ipv4;
import io.byway.formats.lsdb.Rules;
import java.util.regex.Matcher;

/** Huawei VRP's {@code display isis lsdb verbose}. A plus sign marks a wide entry. */
final class Huawei implements Dialect {
    @Override
    public void frame(Rules rules, Dump dump) {
        rules.on("Database information for ISIS\\((\\d+)\\)", found -> dump.instance(found.group(1), null))
                .on("Level-([12]) Link State Database$", found -> dump.level(found.group(1)))
                .on("Total LSP\\(s\\): " + NUMBER, found -> dump.count(found.group(1)))
                .on(LSP_ID + " ?[*+]? ?" + HEX + " 0x\\w+ (\\d+)(?: ?\\(\\d+\\))? \\d+ (\\d)/\\d/(\\d)", found -> {
                    Lsp lsp = dump.start(this, found);
                    lsp.sequence = Long.parseLong(found.group(4), 16);
                    lsp.purged = found.group(5).equals("0");
                    lsp.attached(!found.group(6).equals("0"));
                    lsp.overload = found.group(7).equals("1");
                    dump.listing().promisesCount = true;
                });
    }

    @Override
    public void body(Rules rules, Dump dump) {
        rules.on("HOST NAME (\\S+)", found -> dump.lsp().hostname = found.group(1))
                .on(
                        "(\\+)?(MT )?NBR ID " + NODE + " COST: ?" + NUMBER + "(?: MT: ?(\\d+))?",
                        found -> dump.neighbour(
                                found,
                                3,
                                found.group(5),
                                Dump.topology(found.group(2) != null && found.group(6) == null ? "2" : found.group(6)),
                                found.group(1) == null ? Style.NARROW : Style.WIDE))
                .on(
                        "(\\+)?(MT )?IP(V6|-\\w+)(\\*)? " + PREFIX + "(?: (\\d\\S+))? COST: ?" + PREFIX_METRIC
                                + "(?: MT: ?(\\d+))?",
                        found -> prefix(found, dump))
                .on("INTF ADDR (?:V6 )?" + ADDRESS, dump::address)
                .on("Extended Reach Attr Flag:(.*)", found -> dump.tlvs.attributes(Flags.ofBits(found.group(1))))
                .on(
                        "Prefix-Sid (\\S+) Algorithm: (\\d+) Flag:(.*)",
                        found -> dump.tlvs.prefixSid(found.group(1), found.group(2), Flags.ofBits(found.group(3))))
                .on(
                        "(?:Lan-)?Adj-Sid (\\S+)(?: ([^ :]+))? (F:.*)",
                        found -> dump.tlvs.adjacencySid(found.group(1), found.group(2), Flags.ofBits(found.group(3))));
    }

    private static void prefix(Matcher found, Dump dump) {
        int length = found.group(6) == null ? -1 : Ipv4.maskLength(found.group(6));
        Reach entry = dump.tlvs.prefix(
                found.group(5) + (found.group(6) == null ? "" : "/" + (length < 0 ? found.group(6) : length)),
                found.group(7),
                Dump.topology(found.group(2) != null && found.group(8) == null ? "2" : found.group(8)),
                found.group(1) == null ? Style.NARROW : Style.WIDE);
        entry.down = found.group(4) != null;
        entry.external = found.group(3).equalsIgnoreCase("-External");
        dump.lsp().subnet(entry);
    }
}
