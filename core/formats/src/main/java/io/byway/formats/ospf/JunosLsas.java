package io.byway.formats.ospf;

import static io.byway.formats.ospf.OspfText.HEX;
import static io.byway.formats.ospf.OspfText.IP;
import static io.byway.formats.ospf.OspfText.NUMBER;
import static io.byway.formats.ospf.OspfText.WORD;
import static io.byway.formats.ospf.OspfText.bits;
import static io.byway.formats.ospf.OspfText.number;

import io.byway.formats.lsdb.Rules;
import java.util.Objects;
import java.util.regex.Matcher;

/** Junos's {@code show ospf database extensive} and {@code show ospf3 database extensive}. */
final class JunosLsas {
    private JunosLsas() {}

    static void addRules(Rules rules, OspfText text) {
        rules.on("OSPF(3)? (?:link state )?database, Area ([\\d.]+)", found -> {
                    text.version3 = found.group(1) != null;
                    text.heading("", found.group(2));
                })
                .on("OSPF(3)? (?:AS SCOPE|Link-Local)", found -> {
                    text.version3 = found.group(1) != null;
                    text.startListing();
                })
                .on("Instance: (\\S+)", found -> text.vrf = found.group(1))
                .on(
                        "([a-z]+) ?\\*?" + IP + " " + IP + " " + HEX + " " + NUMBER + " (?:" + HEX + " )?\\w+ "
                                + NUMBER,
                        found -> header(text, found))
                .on("bits " + HEX + ", (?:link count " + NUMBER + "|Options " + HEX + ")", found -> {
                    text.lsa.borderRouter = (bits(found, 1) & 1) != 0;
                    text.lsa.boundaryRouter = (bits(found, 1) & 2) != 0;
                    if (found.group(2) != null) {
                        text.lsa.entryCount = number(found, 2);
                    } else {
                        text.lsa.options = bits(found, 3);
                    }
                })
                .on("id " + WORD + ", data " + WORD + ", Type (\\w+)", found -> {
                    text.startEntry(found.group(3)).id = found.group(1);
                    text.entry.data = found.group(2);
                })
                .on(
                        "(?:Topology count: \\d+, Default|TOS count \\d+, TOS 0|Topology default \\(ID 0\\) ->|TOS 0x0,) metric:? "
                                + NUMBER,
                        found -> text.metric(found, 1))
                .on("Type:? ([12]),(?: TOS 0x0,)? Metric:? " + NUMBER + ", Fwd addr:? " + WORD, found -> {
                    text.lsa.metricType1 = found.group(1).equals("1");
                    text.metric(found, 2);
                    text.lsa.forwardingAddress = found.group(3);
                });
        version3(rules, text);
    }

    private static void version3(Rules rules, OspfText text) {
        rules.on(
                        "Type (\\w+) \\(\\d\\), Metric " + NUMBER,
                        found -> text.startEntry(found.group(1)).metric = number(found, 2))
                .on("Loc-If-Id (\\d+), Nbr-If-Id (\\d+), Nbr-Rtr-Id " + IP, found -> {
                    text.entry.data = found.group(1);
                    text.entry.remoteData = found.group(2);
                    text.entry.id = found.group(3);
                })
                .on("Ref-lsa-type (\\w+), Ref-lsa-id " + IP, found -> {
                    text.lsa.holdsLanPrefixes = found.group(1).equals("Network");
                    text.lsa.target = Lsa.number(found.group(2));
                })
                .on("Prefix-count " + NUMBER, found -> text.lsa.entryCount = number(found, 1))
                .on(
                        "Prefix-options \\w+, Metric " + NUMBER + "(?:, Type ([12]))?(?:, Fwd addr " + WORD + ")?",
                        found -> {
                            text.metric(found, 1);
                            text.lsa.metricType1 = "1".equals(found.group(2));
                            text.lsa.forwardingAddress = Objects.requireNonNullElse(found.group(3), "");
                        })
                .on("Dest-router-id " + IP + ".* Metric " + NUMBER, found -> {
                    text.lsa.target = found.group(1);
                    text.metric(found, 2);
                });
    }

    private static void header(OspfText text, Matcher found) {
        Lsa lsa = text.start(found.group(5));
        lsa.type = LsaType.of(found.group(1));
        lsa.id(found.group(2));
        lsa.advertiser = found.group(3);
        lsa.sequence(found.group(4));
        lsa.options = found.group(6) == null ? Lsa.UNKNOWN : bits(found, 6);
        lsa.length = number(found, 7);
    }
}
