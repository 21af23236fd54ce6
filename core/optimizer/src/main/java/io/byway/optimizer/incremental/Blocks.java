package io.byway.optimizer.incremental;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The graph's biconnected blocks, parallel links included: each link outside a spanning forest merges its cycle.
 *
 * <p>Takes O(m) times the length of the longest such cycle. The graph need not be connected.
 */
public final class Blocks {
    /** A block, and the size of the connected part that holds it. */
    public record Block(int nodes, int links, int partSize) {
        public int independentCycles() {
            return links - nodes + 1;
        }
    }

    private final Graph graph;
    private final int[] arcToParent;
    private final int[] depth;
    private final int[] partSize;
    private final int[] leader;
    private final boolean[] onCycle;

    public Blocks(Graph graph) {
        this.graph = graph;
        arcToParent = new int[graph.nodes];
        depth = new int[graph.nodes];
        partSize = new int[graph.nodes];
        leader = IntStream.range(0, graph.arcs() / 2).toArray();
        onCycle = new boolean[leader.length];
        Arrays.fill(arcToParent, -1);
        for (int root = 0; root < graph.nodes; root++) {
            if (depth[root] == 0) {
                growTree(root);
            }
        }
        for (int arc = 0; arc < graph.arcs(); arc += 2) {
            if (arcToParent[graph.tail[arc]] != arc && arcToParent[graph.head[arc]] != (arc ^ 1)) {
                mergeCycle(arc);
            }
        }
    }

    public boolean isBridge(int link) {
        return !onCycle[link];
    }

    public boolean connected() {
        return graph.nodes > 0 && partSize[0] == graph.nodes;
    }

    public List<Block> all() {
        Map<Integer, List<Integer>> linksByLeader = new LinkedHashMap<>();
        for (int link = 0; link < leader.length; link++) {
            linksByLeader.computeIfAbsent(find(link), key -> new ArrayList<>()).add(link);
        }
        return linksByLeader.values().stream().map(this::block).toList();
    }

    private Block block(List<Integer> links) {
        Set<Integer> nodes = new HashSet<>();
        for (int link : links) {
            nodes.add(graph.tail[2 * link]);
            nodes.add(graph.head[2 * link]);
        }
        return new Block(nodes.size(), links.size(), partSize[graph.tail[2 * links.get(0)]]);
    }

    private void growTree(int root) {
        List<Integer> reached = new ArrayList<>(List.of(root));
        depth[root] = 1;
        for (int next = 0; next < reached.size(); next++) {
            for (int arc : graph.arcsFrom[reached.get(next)]) {
                int node = graph.head[arc];
                if (depth[node] == 0) {
                    depth[node] = depth[graph.tail[arc]] + 1;
                    arcToParent[node] = arc ^ 1;
                    reached.add(node);
                }
            }
        }
        reached.forEach(node -> partSize[node] = reached.size());
    }

    private void mergeCycle(int chord) {
        onCycle[chord / 2] = true;
        int a = graph.tail[chord];
        int b = graph.head[chord];
        while (a != b) {
            int up = arcToParent[depth[a] >= depth[b] ? a : b];
            onCycle[up / 2] = true;
            leader[find(up / 2)] = find(chord / 2);
            if (graph.tail[up] == a) {
                a = graph.head[up];
            } else {
                b = graph.head[up];
            }
        }
    }

    private int find(int link) {
        int at = link;
        while (leader[at] != at) {
            leader[at] = leader[leader[at]];
            at = leader[at];
        }
        return at;
    }
}
