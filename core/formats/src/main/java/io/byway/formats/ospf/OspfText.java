package io.byway.formats.ospf;

import io.byway.formats.lsdb.Ipv4;
import io.byway.formats.lsdb.Rules;
import io.byway.formats.lsdb.TerminalLog;
import io.byway.formats.source.Remarks;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the LSAs in a terminal log. Vendors' words do not clash, so the rules of all of them apply to every line. */
final class OspfText {
    static final String IP = "(" + Ipv4.PATTERN + ")";
    static final String NUMBER = "(\\d{1,9})\\b";
    static final String HEX = "(?:0x)?(\\p{XDigit}{1,8})\\b";
    /** Any word, so that a malformed prefix is reported rather than overlooked. */
    static final String WORD = "([^ ,]+)";

    private static final Pattern SCOPE =
            Pattern.compile(" (?:logical-system|instance|vrf) (?!(?:all|master)(?: |$))(\\S+)");

    String router = "";
    String process = "";
    String vrf = "";
    String area = "unknown";
    boolean version3;
    /** What the heading calls the LSAs below it. */
    String heading = "";

    Lsa lsa = nowhere();
    RouterLink entry = new RouterLink(RouterLink.Kind.STUB, 0);

    private final List<Lsa> lsas = new ArrayList<>();
    private final Rules rules = new Rules();
    private final OpaqueText opaque = new OpaqueText();
    private int listing;
    private int lineNumber;

    private OspfText() {
        NokiaLsas.addFirstRules(rules, this);
        CiscoLsas.addRules(rules, this);
        Ospf6dLsas.addRules(rules, this);
        JunosLsas.addRules(rules, this);
        NokiaLsas.addRules(rules, this);
    }

    static List<Lsa> read(TerminalLog log) {
        OspfText text = new OspfText();
        Remarks remarks = log.source().remarks();
        boolean used = false;
        for (TerminalLog.Line line : log.lines()) {
            text.lineNumber = line.number();
            if (text.lsa.type != LsaType.OTHER && text.rules.isGarbled(line.text())) {
                remarks.gap(TerminalLog.garbled(line));
            }
            if (text.lsa.type == LsaType.OPAQUE) {
                text.opaque.read(text.lsa.opaque, line);
            }
            used = text.rules.apply(line.text());
            if (!used && TerminalLog.isPrompt(line.text())) {
                text.command(line.text());
            }
        }
        if (!text.lsas.isEmpty()) {
            text.checkEnd(log, used, remarks);
        }
        return text.lsas;
    }

    private void checkEnd(TerminalLog log, boolean used, Remarks remarks) {
        TerminalLog.Line last = log.lines().get(log.lines().size() - 1);
        if (log.stopsWithin(last)) {
            if (used && rules.mayBeCut(last.text())) {
                if (lsa.type == LsaType.NETWORK || entry.kind != RouterLink.Kind.STUB) {
                    remarks.gap(TerminalLog.cutWithin(last));
                } else if (lsa.type.isRoute() || lsa.type == LsaType.INTRA_AREA_PREFIX) {
                    // At worst one prefix is wrong, and programs that capture output often drop the last line break.
                    remarks.note("line " + last.number() + " has no line break, and was taken to be whole");
                }
            }
            // No label is made of a number that may have lost digits.
            lsa.opaque.srgb.removeIf(range -> range.line() == last.number());
            lsa.opaque.prefixSids.removeIf(each -> each.sid().line() == last.number());
            lsa.opaque.linkSids.removeIf(each -> each.label().line() == last.number());
        }
        if (lsa.type.isRoute()
                && !lsa.isWhole()
                && lsas.stream().anyMatch(other -> other.type.isRoute() && other.isWhole())) {
            remarks.gap("the dump stops within the LSA on line " + lsa.line);
        }
    }

    /** Each command starts afresh. Junos shows which instance was asked for nowhere but in the command. */
    private void command(String line) {
        vrf = SCOPE.matcher(line).results().map(found -> found.group(1)).collect(Collectors.joining("/"));
        router = line.split("[#>]", 2)[0];
        process = "";
        version3 = false;
        lsa = nowhere();
        entry = new RouterLink(RouterLink.Kind.STUB, 0);
        startListing();
    }

    void startListing() {
        heading = "";
        listing++;
    }

    void heading(String words, String area) {
        startListing();
        heading = words;
        this.area = area;
    }

    Lsa start(String age) {
        lsa = new Lsa(new Scope(router, process, vrf, area, version3), listing, lineNumber);
        lsa.age = Integer.parseInt(age);
        entry = new RouterLink(RouterLink.Kind.STUB, lineNumber);
        lsas.add(lsa);
        return lsa;
    }

    RouterLink startEntry(String kind) {
        entry = new RouterLink(RouterLink.Kind.of(kind), lineNumber);
        lsa.entries.add(entry);
        return entry;
    }

    /** OSPFv3's. */
    void startPrefix(String prefix) {
        startEntry("stub").id = prefix;
    }

    /** Of the destination in a summary or an external, where other topologies' may follow; else of the entry. */
    void metric(Matcher found, int group) {
        if (!lsa.type.isRoute()) {
            entry.metric = number(found, group);
        } else if (lsa.metric == Lsa.UNKNOWN) {
            lsa.metric = number(found, group);
        }
    }

    static int number(Matcher found, int group) {
        return Integer.parseInt(found.group(group));
    }

    static int bits(Matcher found, int group) {
        return Integer.parseUnsignedInt(found.group(group), 16) & Integer.MAX_VALUE;
    }

    /** Takes what follows the last LSA of a listing. */
    private static Lsa nowhere() {
        return new Lsa(new Scope("", "", "", "", false), 0, 0);
    }
}
