package io.byway.formats.ospf;

import static io.byway.formats.ospf.OspfText.IP;
import static io.byway.formats.ospf.OspfText.NUMBER;
import static io.byway.formats.ospf.OspfText.number;

import io.byway.formats.lsdb.Rules;

/** Where FRR's {@code show ipv6 ospf6 database detail} departs from {@link CiscoLsas}. */
final class Ospf6dLsas {
    private Ospf6dLsas() {}

    static void addRules(Rules rules, OspfText text) {
        rules.on("Age: ?" + NUMBER + " Type: (\\S+)", found -> {
                    text.version3 = true;
                    text.start(found.group(1)).type = LsaType.of(found.group(2));
                })
                .on("Bits: (\\S+)(?: Options: (\\S+))?", found -> {
                    text.lsa.borderRouter = found.group(1).contains("B");
                    text.lsa.boundaryRouter = found.group(1).contains("E");
                    text.lsa.metricType1 = !found.group(1).contains("E");
                    if (found.group(2) != null) {
                        text.lsa.options = (found.group(2).contains("|E|") ? Lsa.E_BIT : 0)
                                | (found.group(2).contains("|R|") ? Lsa.R_BIT : 0);
                    }
                })
                .on("Type: (\\S+) Metric: " + NUMBER + "$", found -> {
                    if (text.lsa.isVersion3() && text.lsa.type == LsaType.ROUTER) {
                        text.startEntry(found.group(1)).metric = number(found, 2);
                    }
                })
                .on("Reference: (\\S+) Id: " + IP, found -> {
                    text.lsa.holdsLanPrefixes = found.group(1).equals("Network");
                    text.lsa.target = Lsa.number(found.group(2));
                })
                .on("Prefix(?::|(?= \\S*/)) (\\S+)", found -> text.startPrefix(found.group(1)));
    }
}
