package io.byway.formats.isis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** One fragment of a link-state packet, filled in as its lines are read. */
final class Lsp {
    /** As printed: a host name, which may be shortened, or a system id. */
    final String system;

    final int pseudonode;
    final int fragment;
    final List<Neighbour> neighbours = new ArrayList<>();
    final Map<String, Integer> subnets = new HashMap<>();
    final Set<String> overloadedTopologies = new HashSet<>();
    long sequence;
    boolean purged;
    boolean overload;
    boolean unreachable;
    boolean hasPrefixes;
    boolean neighbourAfterPrefix;
    /** Whether the line with which its vendor ends an LSP was read. */
    boolean ended;

    String hostname = "";
    String systemId = "";

    Lsp(String system, int pseudonode, int fragment) {
        this.system = system;
        this.pseudonode = pseudonode;
        this.fragment = fragment;
    }

    /** Its place among its system's LSPs. */
    int position() {
        return (pseudonode << 8) | fragment;
    }

    /**
     * Where the summary shows further topologies but the TLVs name none, a TLV entry could be of any of them, and
     * would pass for a parallel link. The summary alone is then used.
     */
    void dropEntriesOfUnknownTopology() {
        Set<Neighbour.Style> labelled = neighbours.stream()
                .filter(neighbour -> !neighbour.topology.equals(Dump.STANDARD_TOPOLOGY))
                .map(neighbour -> neighbour.style)
                .collect(Collectors.toSet());
        if (labelled.equals(Set.of(Neighbour.Style.SUMMARY))) {
            neighbours.removeIf(neighbour -> neighbour.style != Neighbour.Style.SUMMARY);
        }
    }

    /** ISO 10589's rule for which copy is current; of equal copies, the one that was not cut short. */
    boolean supersedes(Lsp other) {
        if (sequence != other.sequence) {
            return sequence > other.sequence;
        }
        return purged == other.purged ? neighbours.size() > other.neighbours.size() : purged;
    }
}
