package io.byway.formats.ospf;

import io.byway.formats.lsdb.Printed;
import io.byway.formats.lsdb.Rules;
import io.byway.formats.lsdb.TerminalLog;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the TLVs of opaque LSAs as FRR, Cisco and Junos print them. All print a heading for each TLV and sub-TLV, and
 * then its fields in the order of the packet, where the SID comes last.
 */
final class OpaqueText {
    private enum Tlv {
        RANGE,
        PREFIX,
        LINK,
        DEPTH,
        OTHER
    }

    /** Junos prints a field's value on the line after its name. */
    private static final Pattern NAME = Pattern.compile("([\\w/ -]{1,40}) \\(\\d+\\), length \\d+:");

    private static final String IS = " ?[:=] ?";
    private static final int NODE = 0x40;
    private static final int NO_PHP = 0x40;
    private static final int EXPLICIT_NULL = 0x10;
    /** The SID is a mapping server's, or a label that only its router knows. */
    private static final int NO_OWN_INDEX = 0x28;

    private static final int BACKUP = 0x80;
    private static final Map<String, Integer> BITS =
            Map.of("n", NODE, "np", NO_PHP, "e", EXPLICIT_NULL, "m", 0x20, "v", 0x08, "b", BACKUP);

    private final Rules rules = new Rules();
    private Opaque opaque = new Opaque();
    private int line;
    private String name = "";
    private Tlv tlv = Tlv.OTHER;
    private boolean inSid;
    private boolean usable;
    private int tlvFlags;
    private int sidFlags;
    /** The range's size, the prefix or the link's id. */
    private String subject = "";
    /** The prefix's length or the link's data. */
    private String detail = "";

    private @Nullable String neighbour;

    OpaqueText() {
        rules.on(
                        "(?:Sub-TLV Type: )?(?:Prefix SID|SID sub-TLV|(?:LAN[ -])?Adj(?:acency)?[ -](?:SID|sub-TLV))",
                        found -> startSid())
                .on("(?:Sub-TLV Type: |.* sub-TLV)", found -> inSid = false)
                .on("TLV Type: (.+)|(.+) TLV\\b|((?:Extended|SID/Label Range|SR Local|Node MSD).*):$", this::startTlv)
                .on("Range Size" + IS + "(\\S+)", found -> subject = found.group(1))
                .on(
                        "(?:Prefix|Address)" + IS + "(\\S+)",
                        found -> subject = tlv == Tlv.PREFIX ? found.group(1) : subject)
                .on("(?:Link ID|\\(Link ID\\)[^:]*)" + IS + "(\\S+)", found -> subject = found.group(1))
                .on(
                        "(?:Prefix Length|Link Data|\\(Link Data\\)[^:]*)" + IS + "(\\S+)",
                        found -> detail = found.group(1))
                .on("Flags" + IS + "(.+)", found -> flags(found.group(1)))
                .on(
                        "(?:MT[ -]?ID|Algo(?:rithm)?)" + IS + "(.+)",
                        found -> usable &= found.group(1).matches("0|0x0|SPF"))
                .on("Neighbor ID" + IS + "(\\S+)", found -> neighbour = found.group(1))
                .on("(?:SID )?Label" + IS + "(\\S+)", found -> label(found.group(1)))
                .on("(?:SID Index|Index|SID)" + IS + "(\\S+)", found -> index(found.group(1)))
                .on(
                        "(?:Node Maximum Stack Depth =|Type: 1, Value:?|Sub-type: (?:Node Max|Base MPLS)[\\w ]*, Value:) (\\S+)",
                        found -> depth(found.group(1)));
    }

    void read(Opaque lsa, TerminalLog.Line next) {
        if (!lsa.equals(opaque)) {
            opaque = lsa;
            tlv = Tlv.OTHER;
            name = "";
        }
        line = next.number();
        Matcher named = NAME.matcher(next.text());
        if (named.matches()) {
            name = named.group(1);
            rules.apply(name + ":");
        } else {
            rules.apply(name.isEmpty() ? next.text() : name + ": " + next.text());
            name = "";
        }
    }

    private void startTlv(Matcher heading) {
        String words = heading.group().toLowerCase(Locale.ROOT);
        if (words.contains("range")) {
            tlv = words.contains("local") || words.contains("prefix") ? Tlv.OTHER : Tlv.RANGE;
        } else if (words.contains("extended")) {
            tlv = words.contains("prefix") ? Tlv.PREFIX : words.contains("link") ? Tlv.LINK : Tlv.OTHER;
        } else {
            tlv = words.contains("msd") && !words.contains("link") ? Tlv.DEPTH : Tlv.OTHER;
        }
        inSid = false;
        tlvFlags = 0;
        subject = "";
        detail = "";
    }

    private void startSid() {
        inSid = true;
        usable = true;
        sidFlags = 0;
        neighbour = null;
    }

    /** From {@code 0x40} or {@code NP-bit, E-bit}. */
    private void flags(String printed) {
        int bits = 0;
        for (String word : printed.toLowerCase(Locale.ROOT).split("[ ,()]+", -1)) {
            bits |= word.matches("0x\\p{XDigit}{1,2}")
                    ? Integer.decode(word)
                    : BITS.getOrDefault(word.replace("-bit", ""), 0);
        }
        sidFlags = inSid ? bits : sidFlags;
        tlvFlags = inSid ? tlvFlags : bits;
    }

    private void label(String label) {
        if (tlv == Tlv.RANGE) {
            opaque.srgb.add(new Printed.Range(line, label, subject));
        } else if (tlv == Tlv.LINK && inSid && usable) {
            opaque.linkSids.add(new Opaque.LinkSid(
                    subject, detail, new Printed.Label(line, label, neighbour, (sidFlags & BACKUP) != 0, false)));
        }
        inSid = false;
    }

    private void index(String index) {
        if (tlv == Tlv.PREFIX && inSid && usable && (sidFlags & NO_OWN_INDEX) == 0) {
            opaque.prefixSids.add(new Opaque.PrefixSid(
                    detail.isEmpty() ? subject : subject + "/" + detail,
                    new Printed.Sid(
                            line,
                            index,
                            (tlvFlags & NODE) != 0,
                            (sidFlags & NO_PHP) != 0,
                            (sidFlags & EXPLICIT_NULL) != 0)));
        }
        inSid = false;
    }

    private void depth(String labels) {
        if (tlv == Tlv.DEPTH) {
            opaque.depth = new Printed.Depth(line, labels);
        }
    }
}
