package io.byway.optimizer.links;

import io.byway.optimizer.incremental.Graph;
import io.byway.optimizer.incremental.Graph.Hop;
import io.byway.optimizer.incremental.IncrementalDistances;
import io.byway.optimizer.incremental.LfaRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses links to add, each with a metric above the distance between its ends, so that it carries traffic only as an
 * alternate. IncrementalDistances then stay as they are, and a link helps only its own two ends: the gain of every candidate is a
 * sum of two table entries, and choosing one changes two rows of the table.
 *
 * <p>The best single link is exact. Several are chosen greedily, then improved by exchanging one or two at a time.
 *
 * <p>Works on any graph, but joins only routers that reach each other. The table takes O(n³) to fill, and each link chosen
 * or exchanged O(n²).
 */
public final class NewLinks {
    /** Two routers, the lower first. */
    public record Ends(int a, int b) {}

    /** The primary hops toward a destination that have no alternate. */
    private record Gap(int destination, List<Hop> exposed) {}

    /** Exchanging pairs takes time in the square of the links chosen. */
    private static final int MOST_FOR_PAIR_EXCHANGE = 12;

    private final Graph graph;
    private final boolean parallel;
    private final int largestMetric;
    private final BooleanSupplier stopped;
    private final IncrementalDistances distances;
    private final LfaRule rule;
    private final Set<Ends> refused = new HashSet<>();
    private final List<Ends> chosen = new ArrayList<>();
    /** By router, then new neighbour: the further pairs that the router would protect. */
    private final int[][] gain;
    /** By router: the pairs that it protects with the links chosen. */
    private final int[] protectedPairs;

    private volatile long bestProtected;
    private volatile int mostChosen;
    private volatile long evaluations;

    public NewLinks(Graph graph, boolean nodeProtection, boolean parallel, int largestMetric, BooleanSupplier stopped) {
        this.largestMetric = largestMetric;
        this.graph = graph;
        this.parallel = parallel;
        this.stopped = stopped;
        distances = new IncrementalDistances(graph, graph.todaysMetrics());
        rule = new LfaRule(graph, distances, nodeProtection);
        gain = new int[graph.routers][graph.routers];
        protectedPairs = new int[graph.routers];
    }

    /** At most so many links, each of which gains something, in the order that gains most at each step. */
    public List<Ends> choose(int count) {
        for (int router = 0; router < graph.routers; router++) {
            if (stopped.getAsBoolean()) {
                return List.of();
            }
            tabulate(router);
        }
        return complete(count);
    }

    /** Rules out one of the links just chosen, and chooses again. */
    public List<Ends> chooseWithout(Ends ends, int count) {
        refused.add(ends);
        remove(ends);
        return complete(count);
    }

    private List<Ends> complete(int count) {
        fill(count, List.of());
        boolean improved = true;
        while (improved) {
            improved = exchangeAny(count);
        }
        return inBestOrder();
    }

    public int metric(Ends ends) {
        return (int) cheapestUnusedMetric(ends.a(), ends.b());
    }

    // Any thread may ask for these three.

    public long bestProtected() {
        return bestProtected;
    }

    public int mostChosen() {
        return mostChosen;
    }

    public long evaluations() {
        return evaluations;
    }

    private boolean exchangeAny(int count) {
        List<Ends> all = List.copyOf(chosen);
        for (int i = 0; i < all.size(); i++) {
            int end = all.size() <= MOST_FOR_PAIR_EXCHANGE ? all.size() : i + 1;
            for (int j = i; j < end && !stopped.getAsBoolean(); j++) {
                if (exchange(i == j ? List.of(all.get(i)) : List.of(all.get(i), all.get(j)), count)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Replaces the links by the best others, if that protects more. */
    private boolean exchange(List<Ends> out, int count) {
        long before = total();
        out.forEach(this::remove);
        List<Ends> in = fill(count, out);
        if (total() > before) {
            return true;
        }
        in.forEach(this::remove);
        out.forEach(this::add);
        return false;
    }

    /** Adds the best link again and again. The first must be none of those just taken out. */
    private List<Ends> fill(int count, List<Ends> takenOut) {
        List<Ends> added = new ArrayList<>();
        while (chosen.size() < count && !stopped.getAsBoolean()) {
            Ends best = bestCandidate(added.isEmpty() ? takenOut : List.of());
            if (best == null) {
                break;
            }
            add(best);
            added.add(best);
            mostChosen = Math.max(mostChosen, chosen.size());
            bestProtected = Math.max(bestProtected, total());
        }
        return added;
    }

    /** Among equal gains, the routers nearest each other: the link is likely the cheapest to build. */
    private @Nullable Ends bestCandidate(List<Ends> excluded) {
        Ends best = null;
        int bestGain = 0;
        long bestMetric = 0;
        for (int a = 0; a < graph.routers; a++) {
            for (int b = a + 1; b < graph.routers; b++) {
                int sum = gain[a][b] + gain[b][a];
                boolean better = sum > bestGain || (sum == bestGain && cheapestUnusedMetric(a, b) < bestMetric);
                if (better && mayJoin(a, b) && !excluded.contains(new Ends(a, b))) {
                    best = new Ends(a, b);
                    bestGain = sum;
                    bestMetric = cheapestUnusedMetric(a, b);
                }
            }
        }
        long tried = evaluations + graph.routers * (graph.routers - 1L) / 2;
        evaluations = tried;
        return best;
    }

    private List<Ends> inBestOrder() {
        List<Ends> left = new ArrayList<>(chosen);
        left.forEach(this::remove);
        while (!left.isEmpty()) {
            Ends next = left.stream()
                    .reduce((x, y) -> gainOf(y) > gainOf(x) ? y : x)
                    .orElseThrow();
            left.remove(next);
            if (gainOf(next) > 0) {
                add(next);
            }
        }
        return List.copyOf(chosen);
    }

    /** No metric would keep traffic off a link between routers that cannot reach each other, or leave a stub router one. */
    private boolean mayJoin(int a, int b) {
        return !graph.stub[a]
                && !graph.stub[b]
                && cheapestUnusedMetric(a, b) <= largestMetric
                && !refused.contains(new Ends(a, b))
                && (parallel || Arrays.stream(graph.hopsFrom[a]).noneMatch(hop -> hop.neighbour() == b));
    }

    private long cheapestUnusedMetric(int a, int b) {
        return Math.max(distances.to[a][b], distances.to[b][a]) + 1;
    }

    private int gainOf(Ends ends) {
        return gain[ends.a()][ends.b()] + gain[ends.b()][ends.a()];
    }

    private long total() {
        return Arrays.stream(protectedPairs).asLongStream().sum();
    }

    private void add(Ends ends) {
        chosen.add(ends);
        tabulate(ends.a());
        tabulate(ends.b());
    }

    private void remove(Ends ends) {
        chosen.remove(ends);
        tabulate(ends.a());
        tabulate(ends.b());
    }

    private void tabulate(int router) {
        int[] added = chosen.stream()
                .filter(ends -> ends.a() == router || ends.b() == router)
                .mapToInt(ends -> ends.a() + ends.b() - router)
                .filter(neighbour -> graph.transit[neighbour])
                .toArray();
        List<Gap> all = IntStream.range(0, graph.routers)
                .filter(destination ->
                        destination != router && distances.to[destination][router] < IncrementalDistances.UNREACHABLE)
                .mapToObj(destination -> gap(router, destination, added))
                .toList();
        List<Gap> open = all.stream().filter(gap -> !gap.exposed().isEmpty()).toList();
        protectedPairs[router] = all.size() - open.size();
        Arrays.fill(gain[router], 0);
        for (Gap gap : open) {
            for (int candidate = 0; candidate < graph.routers; candidate++) {
                if (graph.transit[candidate] && closes(candidate, router, gap)) {
                    gain[router][candidate]++;
                }
            }
        }
    }

    private Gap gap(int router, int destination, int[] added) {
        List<Hop> exposed = new ArrayList<>();
        for (Hop hop : graph.hopsFrom[router]) {
            if (distances.isPrimary(hop, destination)
                    && !rule.hasAlternate(router, hop, destination)
                    && Arrays.stream(added).noneMatch(neighbour -> rule.isSafe(neighbour, router, hop, destination))) {
                exposed.add(hop);
            }
        }
        return new Gap(destination, exposed);
    }

    private boolean closes(int candidate, int router, Gap gap) {
        for (Hop hop : gap.exposed()) {
            if (!rule.isSafe(candidate, router, hop, gap.destination())) {
                return false;
            }
        }
        return true;
    }
}
