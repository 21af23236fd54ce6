package io.byway.formats.isis;

import io.byway.formats.lsdb.Adjacency;
import io.byway.formats.lsdb.Printed;
import io.byway.model.AdjacencySid;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** A neighbour entry of an LSP, filled in as its sub-TLVs are read. */
final class Neighbour {
    /** Where the entry was printed. An adjacency may be printed in several ways; the later here, the more it says. */
    enum Style {
        SUMMARY,
        NARROW,
        WIDE
    }

    static final int NO_METRIC = -1;

    /** As printed: a host name or a system id. */
    final String system;

    final int pseudonode;
    final String topology;
    final Style style;
    final List<Printed.Label> labels = new ArrayList<>();
    int metric;
    String address = "";
    String remoteAddress = "";
    String index = "";
    String remoteIndex = "";

    @Nullable
    Double capacity;

    Neighbour(String system, int pseudonode, String topology, Style style, int metric) {
        this.system = system;
        this.pseudonode = pseudonode;
        this.topology = topology;
        this.style = style;
        this.metric = metric;
    }

    /** A neighbour that is printed in several styles counts in the fullest only. */
    static List<Neighbour> fullest(List<Neighbour> entries) {
        Map<String, Style> styles = new HashMap<>();
        entries.forEach(entry -> styles.merge(entry.node(), entry.style, BinaryOperator.maxBy(Style::compareTo)));
        return entries.stream()
                .filter(entry -> entry.style == styles.get(entry.node()))
                .toList();
    }

    /** For a dialect that names a LAN adjacency SID's neighbour on the line after it. */
    void lastLabelLeadsTo(String neighbour) {
        int last = labels.size() - 1;
        if (last >= 0 && labels.get(last).neighbour() == null) {
            labels.set(last, labels.get(last).toward(neighbour));
        }
    }

    private String node() {
        return system + "." + pseudonode;
    }

    Adjacency toward(String node, List<AdjacencySid> sids) {
        return new Adjacency(
                node,
                pseudonode != 0,
                metric,
                new Adjacency.Ends(address, remoteAddress),
                new Adjacency.Ends(index, remoteIndex),
                capacity,
                sids);
    }
}
