package io.byway.bench.engine;

import io.byway.engine.Analysis;
import io.byway.engine.Loads;
import io.byway.engine.Plan;
import io.byway.engine.Protect;
import io.byway.engine.Scheme;
import io.byway.model.Link;
import io.byway.model.Network;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jspecify.annotations.Nullable;

/** The computations that are timed, by name. Each starts from the model, with no distances known. */
final class Task {
    /** JGraphT's Dijkstra from every router. */
    static final String BASELINE = "jgrapht";

    /** Every router's distances and next hops, and every demand routed over them. */
    static final String FULL_LOAD = "full-load";

    private Task() {}

    /** Other names are {@code SCHEMES/MODES[/FIGURES[/THREADS]]}, with lists joined by {@code +} and empty for the default. */
    static Supplier<Object> named(String name, Network network) {
        if (name.equals(BASELINE)) {
            return allPairs(network);
        }
        if (name.equals(FULL_LOAD)) {
            return () -> new Loads(network);
        }
        String[] parts = Arrays.copyOf(name.split("/", -1), 4);
        Plan plan = Plan.of(network, list(parts[0], Scheme::parse), list(parts[1], Protect::parse))
                .withFigures(Set.copyOf(list(parts[2], Plan.Figure::valueOf)));
        int threads = parts[3] == null ? 1 : Integer.parseInt(parts[3]);
        return () -> new Analysis(network, plan, threads).results();
    }

    private static <T> List<T> list(@Nullable String joined, Function<String, T> parse) {
        return joined == null || joined.isEmpty()
                ? List.of()
                : Arrays.stream(joined.split("\\+", -1)).map(parse).toList();
    }

    private static Supplier<Object> allPairs(Network network) {
        Graph<String, DefaultWeightedEdge> graph = new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
        network.routers().forEach(router -> graph.addVertex(router.id()));
        for (Link link : network.links()) {
            graph.setEdgeWeight(graph.addEdge(link.a(), link.b()), link.metric());
            graph.setEdgeWeight(graph.addEdge(link.b(), link.a()), link.reverseMetric());
        }
        String last = network.routers().get(network.routers().size() - 1).id();
        return () -> graph.vertexSet().stream()
                .mapToDouble(source ->
                        new DijkstraShortestPath<>(graph).getPaths(source).getWeight(last))
                .sum();
    }
}
