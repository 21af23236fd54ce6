package io.byway.formats.isis;

import io.byway.formats.lsdb.Ipv4;
import io.byway.formats.lsdb.Printed;
import io.byway.formats.lsdb.Rules;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Files the prefixes, SIDs and router capabilities that the {@link Dialect}s find under the LSP that is being read. */
final class Tlvs {
    private final Dump dump;
    private @Nullable Reach prefix;
    private int prefixIndent;
    /** Whether the capability that is being read is another router's, leaked from the other level. */
    private boolean foreign;

    Tlvs(Dump dump) {
        this.dump = dump;
    }

    /** The lines that all vendors word nearly alike. */
    void addCommonRules(Rules rules) {
        String address = "(" + Ipv4.PATTERN + ")";
        rules.on("Area Addr(?:ess(?:es)?)? ?(?::$|:? (?:\\(\\d+\\) )?([\\p{XDigit}.]+))", found -> {
                    if (found.group(1) != null) {
                        dump.lsp().areas.add(found.group(1).toLowerCase(Locale.ROOT));
                    }
                })
                .on("(?:TE |IP )?Router ID ?:? " + address, found -> dump.lsp().routerId = found.group(1))
                .on(
                        "Router Cap(?:abilit(?:y|ies))? ?:? (?:Router Id ?:? )?" + address + "(.*)",
                        found -> capability(
                                found.group(1), Flags.ofBits(found.group(2)).has("D")))
                .on(
                        "(?:Segment Routing.{0,40}?)?(?:SRGB|Global Block) Base ?: ?([^ ,]+),? Range ?: ?([^ ,]+)",
                        found -> range(found.group(1), found.group(2)))
                .on("(?:IP(?:v[46])?(?: Interface)?|Interface|I/F) Address ?: " + Dialect.ADDRESS, dump::address);
    }

    void startLsp() {
        prefix = null;
        foreign = false;
    }

    /** A prefix's sub-TLVs are indented below it. */
    void startLine(int indent) {
        if (indent <= prefixIndent) {
            prefix = null;
        }
    }

    Reach prefix(String text, String metric, String topology, Neighbour.Style style) {
        prefix = new Reach(
                text, Long.parseLong(metric), topology, style, dump.line().number());
        prefixIndent = dump.line().indent();
        dump.lsp().prefixes.add(prefix);
        return prefix;
    }

    /** For a dialect that prints a prefix's sub-TLVs level with it, and must then {@link #endPrefix end} it itself. */
    void subTlvsAreLevel() {
        prefixIndent--;
    }

    void endPrefix() {
        prefix = null;
    }

    void attributes(Flags flags) {
        detail(entry -> {
            entry.external |= flags.has("X");
            entry.readvertised |= flags.has("R");
        });
    }

    /** Only an index of algorithm 0 counts: a label is local to its router, and other algorithms take other paths. */
    void prefixSid(String index, String algorithm, Flags flags) {
        if (algorithm.matches("0|SPF") && !flags.has("V")) {
            detail(entry -> {
                entry.sid =
                        new Printed.Sid(dump.line().number(), index, flags.has("N"), flags.has("P"), flags.has("E"));
                entry.readvertised |= flags.has("R");
            });
        }
    }

    void adjacencySid(String label, @Nullable String neighbour, Flags flags) {
        if (flags.has("V")) {
            dump.detail(entry -> entry.labels.add(
                    new Printed.Label(dump.line().number(), label, neighbour, flags.has("B"), flags.has("F"))));
        }
    }

    void range(String first, String size) {
        if (!foreign) {
            dump.lsp().srgb.add(new Printed.Range(dump.line().number(), first, size));
        }
    }

    /** Within a neighbour's entry, the same words give that link's depth. */
    void depth(String labels) {
        if (!foreign && !dump.isWithinNeighbour()) {
            dump.lsp().depth = new Printed.Depth(dump.line().number(), labels);
        }
    }

    private void capability(String routerId, boolean down) {
        Lsp lsp = dump.lsp();
        foreign = down || (!lsp.capabilityId.isEmpty() && !lsp.capabilityId.equals(routerId));
        lsp.capabilityId = foreign ? lsp.capabilityId : routerId;
    }

    private void detail(Consumer<Reach> change) {
        if (prefix != null) {
            change.accept(prefix);
        }
    }
}
