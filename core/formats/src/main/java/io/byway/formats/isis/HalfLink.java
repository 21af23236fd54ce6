package io.byway.formats.isis;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A neighbour entry, with the routers that its name may stand for and, once known, the entry that answers it. */
final class HalfLink {
    final Origin from;
    /** Of the LSP that holds the entry; 0 for the router's own. */
    final int pseudonode;

    final Neighbour entry;
    final Set<Origin> candidates;

    @Nullable
    HalfLink answer;

    HalfLink(Origin from, int pseudonode, Neighbour entry, Set<Origin> candidates) {
        this.from = from;
        this.pseudonode = pseudonode;
        this.entry = entry;
        this.candidates = candidates;
    }

    boolean isOpen() {
        return answer == null;
    }

    /** Whether the two name each other, and nothing that they say of their interfaces disagrees. */
    boolean mayAnswer(HalfLink other) {
        return entry.pseudonode == other.pseudonode
                && other.entry.pseudonode == pseudonode
                && candidates.contains(other.from)
                && other.candidates.contains(from)
                && (pseudonode != other.pseudonode || !from.equals(other.from))
                && !differ(entry.address, other.entry.remoteAddress)
                && !differ(entry.remoteAddress, other.entry.address)
                && !differ(entry.index, other.entry.remoteIndex)
                && !differ(entry.remoteIndex, other.entry.index);
    }

    /** Whether it makes no difference which of the two is taken. */
    boolean isTwinOf(HalfLink other) {
        return from.equals(other.from)
                && pseudonode == other.pseudonode
                && entry.system.equals(other.entry.system)
                && entry.pseudonode == other.entry.pseudonode
                && entry.metric == other.entry.metric;
    }

    void join(HalfLink other) {
        answer = other;
        other.answer = this;
    }

    private static boolean differ(String one, String other) {
        return !one.isEmpty()
                && !other.isEmpty()
                && one.contains(":") == other.contains(":")
                && !one.equalsIgnoreCase(other);
    }
}
