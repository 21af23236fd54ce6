package io.byway.formats.isis;

import io.byway.formats.lsdb.Rules;
import io.byway.formats.lsdb.TerminalLog;
import io.byway.formats.source.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The listings in a terminal log. It walks the lines, and the {@link Dialect}s tell it what they find. */
final class Dump {
    static final String STANDARD_TOPOLOGY = "";

    private static final List<Dialect> DIALECTS =
            List.of(new Frr(), new Huawei(), new Cisco(), new Arista(), new Junos(), new Nokia());

    /** A long id has a line to itself, which IOS XE ends with a backslash. */
    private static final Pattern LONE_LSP_ID = Pattern.compile("(" + Dialect.LSP_ID + "(?: ?\\*)?)(?: ?\\\\)?");

    final List<Listing> listings = new ArrayList<>();

    /** Host names by system id, from {@code show isis hostname}. */
    final Map<String, String> hostnames = new HashMap<>();

    /** With {@link #style} and {@link #metric}, for dialects that print these on a line before the neighbour's. */
    String topology = STANDARD_TOPOLOGY;

    String prefixTopology = STANDARD_TOPOLOGY;
    Neighbour.Style style = Neighbour.Style.WIDE;

    String metric = Integer.toString(Neighbour.NO_METRIC);

    final Tlvs tlvs = new Tlvs(this);

    private final Rules frame = new Rules();
    private final Map<Dialect, Rules> bodies = new HashMap<>();
    private final Map<String, Listing> extracts = new HashMap<>();
    private String printer = "";
    private String instance = "";
    private String level = "unknown";
    private Listing listing = new Listing("", "unknown");
    private Lsp lsp = new Lsp("", 0, 0);
    private @Nullable Rules body;
    private @Nullable Neighbour neighbour;
    private int neighbourIndent;
    private TerminalLog.Line line = new TerminalLog.Line(0, 0, "");

    Dump(TerminalLog log) {
        DIALECTS.forEach(dialect -> dialect.frame(frame, this));
        frame.on("IS-IS Level[- ]([12]) link[- ]state database", found -> level(found.group(1)))
                .on(
                        "(?:[12] )?(?:\\* ?)?(" + Dialect.SYSTEM_ID + ") (\\S+)(?: Dynamic| Static)?$",
                        found -> hostnames.put(found.group(1).toLowerCase(Locale.ROOT), found.group(2)))
                .on(Dialect.LSP_ID + "(?:[ *]|$)", found -> unreadableLsp());
        listings.add(listing);
        List<TerminalLog.Line> lines = log.lines();
        for (int i = 0; i < lines.size(); i++) {
            line = lines.get(i);
            Matcher lone = LONE_LSP_ID.matcher(line.text());
            boolean wrapped = i + 1 < lines.size() && lone.matches();
            read(wrapped ? lone.group(1) + " " + lines.get(++i).text() : line.text());
        }
        if (log.stopsWithin(line) && mayHaveLostWhatMatters()) {
            listing.damage = TerminalLog.cutWithin(line);
        }
        if (log.stopsWithin(line)) {
            // 10.0.0.0/3 may have been 10.0.0.0/30.
            lsp.prefixes.removeIf(entry ->
                    entry.line == line.number() && line.text().matches(".*(?:\\.\\d+/[1-3]|:\\w*/(?:\\d|1[0-2]))"));
        }
        listings.forEach(Listing::finish);
    }

    /** Of a pseudonode's entries only the names count, and a shortened name shows as an unknown neighbour. */
    private boolean mayHaveLostWhatMatters() {
        return neighbour != null && lsp.pseudonode == 0 && body != null && body.mayBeCut(line.text());
    }

    private void read(String text) {
        tlvs.startLine(line.indent());
        if (line.indent() <= neighbourIndent) {
            neighbour = null;
        }
        if (body != null && body.isGarbled(text)) {
            listing.damage = TerminalLog.garbled(line);
        }
        if ((body == null || !body.apply(text)) && !frame.apply(text) && TerminalLog.isPrompt(text)) {
            close();
            instance = "";
            printer = text.split("[#>]", 2)[0];
        }
    }

    /** Its neighbours must not be taken for those of the LSP before. */
    private void unreadableLsp() {
        listing.damage = "line " + line.number() + " starts an LSP, but is cut short or of an unknown kind";
        body = null;
    }

    private void close() {
        listing.closed = true;
        body = null;
        neighbour = null;
    }

    void instance(String name, @Nullable String vrf) {
        instance = Listing.instance(name, vrf);
    }

    Listing level(String level) {
        close();
        this.level = level;
        listing = new Listing(instance, level);
        listing.printer = printer;
        listings.add(listing);
        return listing;
    }

    /** For a dialect that names the instance below the level's heading. */
    void instanceOfLevel(String name, String vrf) {
        instance(name, vrf);
        level(level);
    }

    /** LSPs that were asked for one by one make up a listing of their own, apart from any whole one. */
    void extract(String level) {
        close();
        listing = extracts.computeIfAbsent(instance + " " + level, name -> level(level));
        listing.extract = true;
    }

    void count(String lsps) {
        listing.count = Integer.parseInt(lsps);
        close();
    }

    Listing listing() {
        return listing;
    }

    /** Starts an LSP, whose id is in the first three groups. */
    Lsp start(Dialect dialect, Matcher id) {
        lsp = new Lsp(id.group(1), Integer.parseInt(id.group(2), 16), Integer.parseInt(id.group(3), 16));
        listing.resumed |= listing.closed && !listing.lsps.isEmpty();
        listing.lsps.add(lsp);
        listing.closed = false;
        tlvs.startLsp();
        neighbour = null;
        topology = STANDARD_TOPOLOGY;
        prefixTopology = STANDARD_TOPOLOGY;
        style = Neighbour.Style.WIDE;
        body = bodies.computeIfAbsent(dialect, key -> {
            Rules rules = new Rules().on("(?:IS-)?Hostname ?: (\\S+)", found -> lsp.hostname = found.group(1));
            dialect.body(rules, this);
            tlvs.addCommonRules(rules);
            return rules;
        });
        return lsp;
    }

    TerminalLog.Line line() {
        return line;
    }

    boolean isWithinNeighbour() {
        return neighbour != null;
    }

    Lsp lsp() {
        return lsp;
    }

    /** Adds a neighbour, whose node is in two groups from {@code group} on, and whose sub-TLVs are indented below. */
    void neighbour(Matcher found, int group, String metric, String topology, Neighbour.Style style) {
        int pseudonode = Integer.parseInt(found.group(group + 1), 16);
        neighbour = new Neighbour(found.group(group), pseudonode, topology, style, Integer.parseInt(metric));
        neighbourIndent = line.indent();
        lsp.neighbours.add(neighbour);
        lsp.neighbourAfterPrefix |= !lsp.prefixes.isEmpty();
    }

    /** For a dialect that prints a neighbour's sub-TLVs level with it. */
    void subTlvsAreLevel() {
        neighbourIndent--;
    }

    /** Applies a sub-TLV, if the line is within a neighbour's entry. */
    void detail(Consumer<Neighbour> change) {
        if (neighbour != null) {
            change.accept(neighbour);
        }
    }

    void address(Matcher found) {
        if (neighbour == null) {
            lsp.addresses.put(found.group(1), line.number());
        }
        detail(entry -> entry.address = preferIpv4(entry.address, found.group(1)));
    }

    void remoteAddress(Matcher found) {
        detail(entry -> entry.remoteAddress = preferIpv4(entry.remoteAddress, found.group(1)));
    }

    void indexes(@Nullable String local, @Nullable String remote) {
        detail(entry -> {
            entry.index = local == null || local.equals("0") ? entry.index : local;
            entry.remoteIndex = remote == null || remote.equals("0") ? entry.remoteIndex : remote;
        });
    }

    /** From an amount and its unit. */
    void capacity(Matcher found) {
        capacity(
                found.group(1), Math.pow(10, Numbers.unitExponent(found.group(2).toLowerCase(Locale.ROOT))));
    }

    void capacity(String amount, double bitsPerUnit) {
        detail(entry -> entry.capacity = Double.parseDouble(amount) * bitsPerUnit);
    }

    /** One name for a topology, from any vendor's words or its number (RFC 5120). */
    static String topology(@Nullable String printed) {
        String words = printed == null ? "" : printed.toLowerCase(Locale.ROOT).strip();
        String name = words.replaceAll("^mt-|[ -]?unicast", "").replaceAll("[ /]", "-");
        return switch (name) {
            case "", "0", "ipv4", "standard" -> STANDARD_TOPOLOGY;
            case "2" -> "ipv6";
            case "3" -> "ipv4-multicast";
            case "4" -> "ipv6-multicast";
            default -> Character.isDigit(name.charAt(0)) ? "topology-" + name : name;
        };
    }

    private static String preferIpv4(String known, String next) {
        return known.isEmpty() || (known.contains(":") && !next.contains(":")) ? next : known;
    }
}
