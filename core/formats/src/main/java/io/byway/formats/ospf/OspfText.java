package io.byway.formats.ospf;

import io.byway.formats.lsdb.Ipv4;
import io.byway.formats.lsdb.Rules;
import io.byway.formats.lsdb.TerminalLog;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the LSAs in a terminal log. Vendors' words do not clash, so one set of rules serves them all. */
final class OspfText {
    private static final String IP = "(" + Ipv4.PATTERN + ")";
    private static final String NUMBER = "(\\d{1,9})\\b";
    private static final String HEX = "(?:0x)?(\\p{XDigit}{1,8})\\b";

    private static final Pattern SCOPE =
            Pattern.compile(" (?:logical-system|instance|vrf) (?!(?:all|master)(?: |$))(\\S+)");

    private final List<Lsa> lsas = new ArrayList<>();
    private final Rules rules = new Rules();
    private String router = "";
    private String process = "";
    private String vrf = "";
    private String area = "unknown";
    private int listing;
    private int lineNumber;
    private Lsa lsa = new Lsa(new Scope("", "", "", ""), 0, 0);
    private Lsa.RouterLink entry = new Lsa.RouterLink(Lsa.Kind.STUB);

    private OspfText() {
        ciscoStyle();
        junos();
        nokia();
    }

    static List<Lsa> read(TerminalLog log) {
        OspfText text = new OspfText();
        List<TerminalLog.Line> lines = log.lines();
        boolean used = false;
        for (TerminalLog.Line line : lines) {
            text.lineNumber = line.number();
            if (text.lsa.type != Lsa.Type.OTHER && text.rules.isGarbled(line.text())) {
                log.source().remarks().gap(TerminalLog.garbled(line));
            }
            used = text.rules.apply(line.text());
            if (!used && TerminalLog.isPrompt(line.text())) {
                text.command(line.text());
            }
        }
        boolean matters = text.lsa.type == Lsa.Type.NETWORK || text.entry.kind != Lsa.Kind.STUB;
        if (used && matters) {
            TerminalLog.Line last = lines.get(lines.size() - 1);
            if (log.stopsWithin(last) && text.rules.mayBeCut(last.text())) {
                log.source().remarks().gap(TerminalLog.cutWithin(last));
            }
        }
        return text.lsas;
    }

    /** Each command starts afresh. Junos shows which instance was asked for nowhere but in the command. */
    private void command(String line) {
        String scope =
                SCOPE.matcher(line).results().map(found -> found.group(1)).collect(Collectors.joining("/"));
        router = line.split("[#>]", 2)[0];
        process = "";
        vrf = scope;
        listing++;
    }

    /** Also FRR's and Arista's. */
    private void ciscoStyle() {
        String instance = "(?: ?\\((?:Process|Instance) ID ([^ ,)]+)\\)?)?(?:,? \\(?VRF ([^ )]+))?";
        rules.on("OSPF Router with ID ?\\(([^)]*)\\)" + instance, found -> {
                    router = found.group(1);
                    process = found.group(2) == null ? process : found.group(2);
                    vrf = found.group(2) == null ? vrf : Objects.requireNonNullElse(found.group(3), "");
                    listing++;
                })
                .on("OSPF Instance: (\\S+)", found -> process = found.group(1))
                .on("VRF Name: (\\S+)", found -> vrf = found.group(1))
                .on("[\\w -]*\\(Area(?: ID)?:? ([\\d.]+)", found -> heading(found.group(1)))
                .on("Area(?: ID)? ?:? ([\\d.]+):?$", found -> heading(found.group(1)))
                .on(
                        "LS age: (?:(MAXAGE)|" + NUMBER + ")",
                        found -> start(found.group(1) == null ? found.group(2) : "3600"))
                .on("LS Type: (.+)", found -> lsa.type = Lsa.Type.of(found.group(1)))
                .on("Link State ID ?: " + IP, found -> lsa.id = found.group(1))
                .on("Advertising Router: " + IP, found -> lsa.advertiser = found.group(1))
                .on("LS Seq Number: " + HEX, found -> lsa.sequence(found.group(1)))
                .on("Length: " + NUMBER, found -> lsa.length = number(found, 1))
                .on("Number of Links: " + NUMBER, found -> lsa.entryCount = number(found, 1))
                .on("Link connected to: (.+)", found -> startEntry(found.group(1)))
                .on("\\(Link ID\\)\\D*" + IP, found -> entry.id = found.group(1))
                .on("\\(Link Data\\)\\D*" + IP, found -> entry.data = found.group(1))
                .on("TOS 0 Metrics?: " + NUMBER, found -> entry.metric = number(found, 1))
                .on("Network Mask: /(\\d\\d?)", found -> lsa.maskLength = number(found, 1))
                .on("(?:Network Mask ?:|mask) " + IP, found -> lsa.maskLength = maskLength(found.group(1)))
                .on("Attached Router:? " + IP, found -> lsa.attached.add(found.group(1)));
    }

    private void junos() {
        rules.on("OSPF (?:link state )?database, Area ([\\d.]+)", found -> heading(found.group(1)))
                .on("Instance: (\\S+)", found -> vrf = found.group(1))
                .on("([a-z]+) ?\\*?" + IP + " " + IP + " " + HEX + " " + NUMBER + " \\w+ \\w+ " + NUMBER, found -> {
                    start(found.group(5));
                    lsa.type = Lsa.Type.of(found.group(1));
                    lsa.id = found.group(2);
                    lsa.advertiser = found.group(3);
                    lsa.sequence(found.group(4));
                    lsa.length = number(found, 6);
                })
                .on("bits \\w+, link count " + NUMBER, found -> lsa.entryCount = number(found, 1))
                .on("id " + IP + ", data " + IP + ", Type (\\w+)", found -> {
                    startEntry(found.group(3));
                    entry.id = found.group(1);
                    entry.data = found.group(2);
                })
                .on(
                        "(?:Topology count: \\d+, Default|TOS count \\d+, TOS 0) metric:? " + NUMBER,
                        found -> entry.metric = number(found, 1));
    }

    private void nokia() {
        rules.on("(?:Rtr (\\S+) )?OSPFv2 (?:Instance |\\()(\\d+)", found -> {
                    vrf = Objects.requireNonNullElse(found.group(1), "");
                    process = found.group(2);
                    listing++;
                })
                .on("Area Id : (\\S+) Adv Router Id(?: ?: " + IP + ")?", found -> {
                    area = found.group(1);
                    start("0");
                    lsa.advertiser = Objects.requireNonNullElse(found.group(2), "");
                })
                .on("LSA Type : (.+)", found -> lsa.type = Lsa.Type.of(found.group(1)))
                .on("Sequence No : " + HEX, found -> lsa.sequence(found.group(1)))
                .on("Age : " + NUMBER + ".* Length : " + NUMBER, found -> {
                    lsa.age = number(found, 1);
                    lsa.length = number(found, 2);
                })
                .on("Flags : .*Link Count : " + NUMBER, found -> lsa.entryCount = number(found, 1))
                .on("Link Type \\(\\d+\\) ?: (.+)", found -> startEntry(found.group(1)))
                .on("No of TOS .*Metric-0 \\(\\d+\\) ?: " + NUMBER, found -> entry.metric = number(found, 1))
                .on("Router Id \\(\\d+\\) ?: " + IP + "(?: Router Id \\(\\d+\\) ?: " + IP + ")?", found -> {
                    lsa.attached.add(found.group(1));
                    lsa.attached.add(found.group(found.group(2) == null ? 1 : 2));
                })
                .on("[a-z ]+\\(\\d+\\) ?: " + IP + " [a-z/ ]+\\(\\d+\\) ?: (\\S+)", found -> {
                    entry.id = found.group(1);
                    entry.data = found.group(2);
                });
    }

    private void heading(String area) {
        this.area = area;
        listing++;
    }

    private void start(String age) {
        lsa = new Lsa(new Scope(router, process, vrf, area), listing, lineNumber);
        lsa.age = Integer.parseInt(age);
        entry = new Lsa.RouterLink(Lsa.Kind.STUB);
        lsas.add(lsa);
    }

    private void startEntry(String kind) {
        entry = new Lsa.RouterLink(Lsa.Kind.of(kind));
        lsa.entries.add(entry);
    }

    private static int number(Matcher found, int group) {
        return Integer.parseInt(found.group(group));
    }

    private static int maskLength(String mask) {
        return Integer.bitCount(Ipv4.parse(mask).orElse(0));
    }
}
