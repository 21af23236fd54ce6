package io.byway.optimizer.bounds;

import io.byway.model.Demand;
import io.byway.optimizer.incremental.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A lower bound on the peak, whatever the metrics and the scheme. Once the IGP has converged around a failure, every
 * demand that still has a path is delivered, so some link of each cut carries at least the traffic across the cut,
 * divided by the cut's surviving capacity.
 *
 * <p>Any cut gives a valid bound, so a cut that {@link Cuts} misses only makes it weaker. Needs demands and capacities.
 * Each cut takes O(n²), and O(n²) more for each failure that touches it; each such failure takes O(nm) once.
 */
public final class CutBound {
    private static final int MOST_CUTS = 100;
    private static final long STEPS = 20_000_000;

    /**
     * The links that all traffic from one part of the network to the rest must cross.
     *
     * @param links the ids of those that survive the failure
     * @param failure null if the cut is fullest with nothing failed
     * @param traffic bits per second in the busier direction
     */
    public record Bottleneck(List<String> links, @Nullable String failure, double traffic, double capacity) {
        public double utilisation() {
            return traffic / capacity;
        }
    }

    /** The arcs that go down together. A failed router loses all of its arcs, and so its demands. */
    private record Failure(@Nullable String id, BitSet arcs) {}

    private final Graph graph;
    private final double[][] demands;
    private final List<Failure> failures = new ArrayList<>(List.of(new Failure(null, new BitSet())));
    private final Map<Failure, BitSet[]> reach = new HashMap<>();
    private final List<Bottleneck> bottlenecks;

    /** Links, LANs and LAN ports always fail; routers and shared-risk groups only if asked. */
    public CutBound(Graph graph, List<Demand> demands, boolean routers, boolean riskGroups) {
        this.graph = graph;
        this.demands = graph.matrix(demands);
        listFailures(routers, riskGroups);
        bottlenecks = Cuts.promising(graph, this.demands).stream()
                .limit(Math.max(4, Math.min(MOST_CUTS, STEPS / Math.max(1, (long) graph.nodes * graph.arcs()))))
                .flatMap(side -> fullest(side).stream())
                .sorted(Comparator.comparingDouble(Bottleneck::utilisation)
                        .reversed()
                        .thenComparingInt(cut -> cut.links().size()))
                .toList();
    }

    /** No metrics give a lower peak. */
    public double leastPeak() {
        return bottlenecks.isEmpty() ? 0 : bottlenecks.get(0).utilisation();
    }

    /** The cuts above this utilisation, fullest first, without those that share a link with a fuller one. */
    public List<Bottleneck> above(double limit) {
        Set<String> named = new HashSet<>();
        List<Bottleneck> distinct = new ArrayList<>();
        for (Bottleneck cut : bottlenecks) {
            if (cut.utilisation() > limit * (1 + 1e-9) && Collections.disjoint(named, cut.links())) {
                named.addAll(cut.links());
                distinct.add(cut);
            }
        }
        return distinct;
    }

    private void listFailures(boolean routers, boolean riskGroups) {
        Map<String, BitSet> groups = new TreeMap<>();
        for (int link = 0; link < graph.arcs() / 2; link++) {
            BitSet arcs = new BitSet();
            arcs.set(2 * link, 2 * link + 2);
            if (link >= graph.links.size()) {
                failures.add(
                        new Failure(graph.routerIds.get(graph.tail[2 * link]) + "@" + graph.linkId(2 * link), arcs));
                continue;
            }
            failures.add(new Failure(graph.linkId(2 * link), arcs));
            graph.links
                    .get(link)
                    .srlgs()
                    .forEach(group ->
                            groups.computeIfAbsent(group, id -> new BitSet()).or(arcs));
        }
        for (int node = routers ? 0 : graph.routers; node < graph.nodes; node++) {
            BitSet arcs = new BitSet();
            Arrays.stream(graph.arcsFrom[node]).forEach(arc -> arcs.set(arc & ~1, (arc & ~1) + 2));
            failures.add(new Failure(graph.nodeId(node), arcs));
        }
        if (riskGroups) {
            groups.forEach((id, arcs) -> failures.add(new Failure(id, arcs)));
        }
    }

    /** A failure elsewhere can only take traffic off the cut. */
    private Optional<Bottleneck> fullest(BitSet side) {
        BitSet crossing = new BitSet();
        IntStream.range(0, graph.arcs())
                .filter(arc -> side.get(graph.tail[arc]) && !side.get(graph.head[arc]))
                .forEach(crossing::set);
        return failures.stream()
                .filter(failure -> failure.id() == null || failure.arcs().intersects(crossing))
                .map(failure -> measure(side, crossing, failure))
                .filter(cut -> cut.traffic() > 0)
                .max(Comparator.comparingDouble(Bottleneck::utilisation));
    }

    private Bottleneck measure(BitSet side, BitSet crossing, Failure failure) {
        BitSet[] reached = reach.computeIfAbsent(
                failure,
                each -> IntStream.range(0, graph.routers)
                        .mapToObj(source -> reachedFrom(source, each))
                        .toArray(BitSet[]::new));
        double traffic = 0;
        for (int to = side.nextClearBit(0); to < graph.routers; to = side.nextClearBit(to + 1)) {
            for (int from = side.nextSetBit(0); from >= 0 && from < graph.routers; from = side.nextSetBit(from + 1)) {
                traffic += reached[from].get(to) ? demands[to][from] : 0;
            }
        }
        int[] surviving =
                crossing.stream().filter(arc -> !failure.arcs().get(arc)).toArray();
        return new Bottleneck(
                Arrays.stream(surviving).mapToObj(graph::linkId).distinct().toList(),
                failure.id(),
                traffic,
                Arrays.stream(surviving).mapToDouble(arc -> graph.capacity[arc]).sum());
    }

    private BitSet reachedFrom(int source, Failure failure) {
        BitSet reached = new BitSet(graph.nodes);
        reached.set(source);
        int[] queue = new int[graph.nodes];
        queue[0] = source;
        for (int next = 0, end = 1; next < end; next++) {
            if (!graph.accepts(queue[next], source)) {
                continue;
            }
            for (int arc : graph.arcsFrom[queue[next]]) {
                if (!failure.arcs().get(arc) && !reached.get(graph.head[arc])) {
                    reached.set(graph.head[arc]);
                    queue[end++] = graph.head[arc];
                }
            }
        }
        return reached;
    }
}
