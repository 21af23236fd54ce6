package io.byway.formats.lsdb;

import io.byway.model.AdjacencySid;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One end's advertisement of a link.
 *
 * @param neighbour a router, or a LAN's pseudonode
 * @param addresses of the two interfaces
 * @param indexes of the two interfaces, on unnumbered links
 */
public record Adjacency(
        String neighbour,
        boolean toLan,
        int metric,
        Ends addresses,
        Ends indexes,
        @Nullable Double capacity,
        List<AdjacencySid> sids) {
    /** What the advertising end calls itself and the other end; empty where it does not say. */
    public record Ends(String local, String remote) {
        public static final Ends UNKNOWN = new Ends("", "");
    }
}
