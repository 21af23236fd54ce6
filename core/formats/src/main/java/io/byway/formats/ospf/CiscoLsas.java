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

/** The layout of IOS, which IOS XR, NX-OS, EOS and FRR's OSPFv2 share, and Cisco's OSPFv3 extends. */
final class CiscoLsas {
    private static final String INSTANCE = "(?: ?\\((?:Process|Instance) ID ([^ ,)]+)\\)?)?(?:,? \\(?VRF ([^ )]+))?";

    private CiscoLsas() {}

    static void addRules(Rules rules, OspfText text) {
        links(rules, text);
        header(rules, text);
        routes(rules, text);
        headings(rules, text);
    }

    private static void headings(Rules rules, OspfText text) {
        rules.on("OSPF(v3)? Router with ID ?\\(([^)]*)\\)" + INSTANCE, found -> {
                    text.version3 = found.group(1) != null;
                    text.router = found.group(2);
                    if (found.group(3) != null) {
                        text.process = found.group(3);
                        text.vrf = Objects.requireNonNullElse(found.group(4), "");
                    }
                    text.startListing();
                })
                .on("OSPFv3 (\\S+) address-family (ipv[46])(?: vrf (\\S+))? \\(router-id ([^)]*)", found -> {
                    text.version3 = true;
                    text.process = found.group(1) + (found.group(2).equals("ipv4") ? "-ipv4" : "");
                    text.vrf = Objects.requireNonNullElse(found.group(3), "");
                    text.router = found.group(4);
                    text.startListing();
                })
                .on("OSPF Instance: (\\S+)", found -> text.process = found.group(1))
                .on("VRF Name: (\\S+)", found -> text.vrf = found.group(1))
                .on("([\\w ()-]*)\\(Area(?: ID)?:? ([\\d.]+)", found -> text.heading(found.group(1), found.group(2)))
                .on("Area(?: ID)? ?:? ([\\d.]+):?$", found -> text.heading("", found.group(1)))
                .on("(?:Type-5 )?AS External Link States", found -> text.startListing());
    }

    private static void header(Rules rules, OspfText text) {
        rules.on(
                        "LS age: (?:(MAXAGE)|" + NUMBER + ")",
                        found -> text.start(found.group(1) == null ? found.group(2) : "3600"))
                .on("LS Type: (.+)", found -> text.lsa.type = type(found.group(1), text.heading))
                .on("Link State ID ?: (\\d[^ ,(]*)(.*)", found -> {
                    text.lsa.id(found.group(1));
                    if (text.lsa.type == LsaType.SUMMARY && found.group(2).contains("Boundary")) {
                        text.lsa.type = LsaType.ASBR_SUMMARY;
                    }
                })
                .on("Advertising Router: " + IP, found -> text.lsa.advertiser = found.group(1))
                .on("LS Seq(?:uence)? Number: " + HEX, found -> text.lsa.sequence(found.group(1)))
                .on("(?:Checksum: \\w+ )?Length: " + NUMBER, found -> text.lsa.length = number(found, 1))
                .on("Options: 0x" + HEX, found -> text.lsa.options = bits(found, 1))
                .on("Options: \\((.*)", found -> options(text.lsa, found.group(1)))
                .on("Flags: 0x" + HEX, found -> {
                    text.lsa.borderRouter = (bits(found, 1) & 1) != 0;
                    text.lsa.boundaryRouter = (bits(found, 1) & 2) != 0;
                })
                .on("Area Border Router", found -> text.lsa.borderRouter = true)
                .on("AS Boundary Router", found -> text.lsa.boundaryRouter = true);
    }

    private static void links(Rules rules, OspfText text) {
        rules.on("Link connected to: (.+)", found -> text.startEntry(found.group(1)))
                .on("\\(Link ID\\)\\D*" + WORD, found -> text.entry.id = address(text, found))
                .on("\\(Link Data\\)\\D*" + WORD, found -> text.entry.data = address(text, found))
                .on("(?:TOS 0|Link) Metrics?: " + NUMBER, found -> text.metric(found, 1))
                .on("Number of (?:Links|Prefix(?:es)?): " + NUMBER, found -> text.lsa.entryCount = number(found, 1))
                .on("(?:Local )?Interface ID: ([\\d.]+)", found -> text.entry.data = Lsa.number(found.group(1)))
                .on(
                        "Neighbor (?:\\(DR\\) )?Interface ID: ([\\d.]+)",
                        found -> text.entry.remoteData = Lsa.number(found.group(1)))
                .on("Neighbor (?:\\(DR\\) )?Router ID: " + IP, found -> text.entry.id = found.group(1))
                .on("Attached Router:? " + IP, found -> text.lsa.attached.add(found.group(1)));
    }

    private static void routes(Rules rules, OspfText text) {
        rules.on("(?:Network Mask ?:|mask) /?" + WORD, found -> text.lsa.mask = found.group(1))
                .on("Metric Type ?: (?:Type[ -]?)?(\\d)(?:.* Metric-0 : " + NUMBER + ")?", found -> {
                    text.lsa.metricType1 = found.group(1).equals("1");
                    if (found.group(2) != null) {
                        text.metric(found, 2);
                    }
                })
                .on("(?:(?:TOS|MTID): 0 )?Metric: " + NUMBER, found -> {
                    if (text.lsa.type != LsaType.ROUTER) {
                        text.metric(found, 1);
                    }
                })
                .on("Forward(?:ing)?[ -]Address: " + WORD, found -> text.lsa.forwardingAddress = found.group(1))
                .on("Destination Router ID: " + IP, found -> text.lsa.target = found.group(1))
                .on(
                        "Referenced LSA Type: (\\S+)",
                        found -> text.lsa.holdsLanPrefixes = found.group(1).endsWith("2002"))
                .on("Referenced Link State ID: ([\\d.]+)", found -> text.lsa.target = Lsa.number(found.group(1)))
                .on("Prefix Address: " + WORD, found -> text.startPrefix(found.group(1)))
                .on("Prefix Length: " + WORD + "(?:.*Metric: " + NUMBER + ")?", found -> {
                    text.entry.data = found.group(1);
                    if (found.group(2) != null) {
                        text.metric(found, 2);
                    }
                });
    }

    /** A stub's prefix is checked later. Any other link is of no use without a whole address. */
    private static String address(OspfText text, Matcher found) {
        return text.entry.kind == RouterLink.Kind.STUB || found.group(1).matches(IP) ? found.group(1) : "";
    }

    /** Only the heading tells IOS's NSSA externals from the domain's, and some vendors' two kinds of summary apart. */
    private static LsaType type(String printed, String heading) {
        LsaType type = LsaType.of(printed);
        if (type == LsaType.EXTERNAL && heading.matches("(?i).*(?:Type-7|NSSA).*")) {
            return LsaType.NSSA;
        }
        return type == LsaType.SUMMARY && heading.contains("ASB") ? LsaType.ASBR_SUMMARY : type;
    }

    /** OSPFv2's options leave the E bit out. */
    private static void options(Lsa lsa, String words) {
        if (lsa.isVersion3()) {
            lsa.options = (words.matches("(?i).*\\bE-Bit.*") ? Lsa.E_BIT : 0)
                    | (words.matches("(?i).*\\bR-Bit.*") ? Lsa.R_BIT : 0);
        }
    }
}
