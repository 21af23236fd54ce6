package io.byway.formats.ospf;

import static io.byway.formats.ospf.OspfText.HEX;
import static io.byway.formats.ospf.OspfText.IP;
import static io.byway.formats.ospf.OspfText.NUMBER;
import static io.byway.formats.ospf.OspfText.number;

import io.byway.formats.lsdb.Rules;
import java.util.Objects;

/** SR OS's {@code show router ospf database detail}, which prints two fields to a line. */
final class NokiaLsas {
    private NokiaLsas() {}

    /** These come before {@link CiscoLsas}, whose rule for a mask would take the first field alone. */
    static void addFirstRules(Rules rules, OspfText text) {
        rules.on("Network Mask : (\\S+) (?:Metric-0 : " + NUMBER + "|Fwding Address : (\\S+))", found -> {
            text.lsa.mask = found.group(1);
            text.lsa.forwardingAddress = Objects.requireNonNullElse(found.group(3), "");
            if (found.group(2) != null) {
                text.metric(found, 2);
            }
        });
    }

    static void addRules(Rules rules, OspfText text) {
        rules.on("(?:Rtr (\\S+) )?OSPFv2 (?:Instance |\\()(\\d+)", found -> {
                    text.vrf = Objects.requireNonNullElse(found.group(1), "");
                    text.process = found.group(2);
                    text.startListing();
                })
                .on("Area Id : (\\S+) Adv Router Id(?: ?: " + IP + ")?", found -> {
                    text.area = found.group(1);
                    text.start("0").advertiser = Objects.requireNonNullElse(found.group(2), "");
                })
                .on("LSA Type : (.+)", found -> text.lsa.type = LsaType.of(found.group(1)))
                .on("Sequence No : " + HEX, found -> text.lsa.sequence(found.group(1)))
                .on("Age : " + NUMBER + ".* Length : " + NUMBER, found -> {
                    text.lsa.age = number(found, 1);
                    text.lsa.length = number(found, 2);
                })
                .on("Options : (.+)", found -> text.lsa.options = found.group(1).matches(".*\\bE\\b.*") ? Lsa.E_BIT : 0)
                .on("Flags : (.*)Link Count : " + NUMBER, found -> {
                    text.lsa.borderRouter = found.group(1).contains("ABR");
                    text.lsa.boundaryRouter = found.group(1).contains("ASBR");
                    text.lsa.entryCount = number(found, 2);
                })
                .on("Link Type \\(\\d+\\) ?: (.+)", found -> text.startEntry(found.group(1)))
                .on("No of TOS .*Metric-0 \\(\\d+\\) ?: " + NUMBER, found -> text.metric(found, 1))
                .on("Router Id \\(\\d+\\) ?: " + IP + "(?: Router Id \\(\\d+\\) ?: " + IP + ")?", found -> {
                    text.lsa.attached.add(found.group(1));
                    text.lsa.attached.add(found.group(found.group(2) == null ? 1 : 2));
                })
                .on("[a-z ]+\\(\\d+\\) ?: " + IP + " [a-z/ ]+\\(\\d+\\) ?: (\\S+)", found -> {
                    text.entry.id = found.group(1);
                    text.entry.data = found.group(2);
                });
    }
}
