package io.byway.formats.ospf;

import static io.byway.formats.ospf.OspfText.IP;
import static io.byway.formats.ospf.OspfText.NUMBER;
import static io.byway.formats.ospf.OspfText.number;

import io.byway.formats.lsdb.Rules;
import java.util.Objects;

/** Where FRR's {@code show ipv6 ospf6 database detail} departs from {@link CiscoLsas}. */
final class Ospf6dLsas {
    private Ospf6dLsas() {}

    static void addRules(Rules rules, OspfText text) {
        rules.on("Age: ?" + NUMBER + " Type: (\\S+)", found -> {
                    text.version3 = true;
                    text.start(found.group(1)).type = LsaType.of(found.group(2));
                })
                .on(
                        "Bits: (\\S+)(?: Options: (\\S+))?",
                        found -> bitsAndOptions(
                                text.lsa, found.group(1), Objects.requireNonNullElse(found.group(2), "")))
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

    /** E marks an ASBR among a router's bits, and a type 2 metric among an external's. */
    static void bitsAndOptions(Lsa lsa, String bits, String options) {
        lsa.borderRouter = bits.contains("B");
        lsa.boundaryRouter = bits.contains("E");
        lsa.metricType1 = !bits.contains("E");
        if (!options.isEmpty()) {
            lsa.options = (options.contains("|E|") ? Lsa.E_BIT : 0) | (options.contains("|R|") ? Lsa.R_BIT : 0);
        }
    }
}
