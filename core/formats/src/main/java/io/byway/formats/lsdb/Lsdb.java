package io.byway.formats.lsdb;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;

/**
 * One area's current advertisements, in terms that suit either protocol.
 *
 * @param pseudonodes by the name that adjacencies give them
 * @param maxMetric the metric that costs a link out; anything greater takes it out of routing
 * @param withdrawn the nodes that the dump describes but that do not count, such as those whose LSP is purged
 */
public record Lsdb(
        SortedMap<String, Speaker> routers,
        SortedMap<String, Pseudonode> pseudonodes,
        int maxMetric,
        Set<String> withdrawn,
        Ending ending) {
    /** A database that may have been cut within the advertisement of {@code lastRouter}, unless that is empty. */
    public Lsdb(
            SortedMap<String, Speaker> routers,
            SortedMap<String, Pseudonode> pseudonodes,
            int maxMetric,
            String lastRouter) {
        this(routers, pseudonodes, maxMetric, Set.of(), new Ending(lastRouter, false));
    }

    /**
     * How a dump ends that has no count or prompt after it.
     *
     * @param node whose advertisement it may have been cut in, or empty
     * @param pastNeighbours whether that advertisement goes on beyond where the others list their neighbours
     */
    public record Ending(String node, boolean pastNeighbours) {}

    /** A router's adjacencies, and the metric of each subnet by which its links may be paired and named. */
    public record Speaker(
            boolean overload, List<Adjacency> adjacencies, Map<String, Integer> subnets, RouterFacts facts) {}

    /** The routers that a LAN's designated router lists, and the LAN's subnet or empty text. */
    public record Pseudonode(Set<String> members, String subnet) {}
}
