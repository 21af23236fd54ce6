package io.byway.optimizer.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import io.byway.optimizer.incremental.Graph;
import io.byway.optimizer.incremental.Graph.Hop;
import io.byway.optimizer.incremental.IncrementalDistances;
import io.byway.optimizer.incremental.SearchSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The integer model of Csikor, Tapolcai and Rétvári (§5.3), for CP-SAT. IncrementalDistances are node potentials, as there.
 *
 * <p>It departs from the printed model in three ways. An alternate must differ from the primary hop, without which
 * every pair counts as protected. Every equal-cost hop is primary and needs an alternate. And the loop-free conditions
 * are stated over Booleans, "some shortest path from v to d crosses x", on which the solver reasons far better than on
 * sums of distances.
 *
 * <p>OR-Tools must be loaded, and there must be no MLU limit. The model has O(n³) variables and O(n²m) clauses.
 */
final class ExactModel {
    final CpModel model = new CpModel();
    /** By arc. */
    final IntVar[] metrics;

    final LinearExpr protectedPairs;

    private final SearchSpace space;
    private final Graph graph;
    /** Which pairs are connected does not depend on the metrics. */
    private final IncrementalDistances cheapest;

    private final boolean symmetric;
    // All by destination first.
    private final IntVar[][] distance;
    private final Literal[][] primary;
    private final Literal[][][] crosses;

    ExactModel(SearchSpace space) {
        this.space = space;
        graph = space.graph;
        metrics = new IntVar[graph.arcs()];
        int[] start = space.start();
        symmetric = !space.asymmetric && IntStream.range(0, graph.arcs()).allMatch(arc -> start[arc] == start[arc ^ 1]);
        int[] lowest = start.clone();
        int[] highest = start.clone();
        for (int link : space.tunable) {
            Arrays.fill(lowest, 2 * link, 2 * link + 2, 1);
            Arrays.fill(
                    highest,
                    2 * link,
                    2 * link + 2,
                    Math.max(space.maxMetric, Math.max(start[2 * link], start[2 * link + 1])));
        }
        cheapest = new IncrementalDistances(graph, lowest);
        distance = new IntVar[graph.routers][graph.nodes];
        primary = new Literal[graph.routers][graph.arcs()];
        crosses = new Literal[graph.routers][graph.nodes][graph.nodes];

        addMetrics(start);
        IncrementalDistances dearest = new IncrementalDistances(graph, highest);
        for (int destination = 0; destination < graph.routers; destination++) {
            addVariables(destination, dearest);
        }
        LinearExprBuilder count = LinearExpr.newBuilder();
        for (int destination = 0; destination < graph.routers; destination++) {
            addShortestPaths(destination);
            addCrossings(destination);
            addSubpaths(destination);
            for (int source = 0; source < graph.routers; source++) {
                if (source != destination && reaches(source, destination)) {
                    count.add(isProtected(source, destination));
                }
            }
        }
        for (Hop hop : space.idleCostedOut) {
            Literal[] toNeighbour = primary[hop.neighbour()];
            model.addBoolOr(List.of(toNeighbour[hop.arc()].not(), toNeighbour[hop.lastArc()].not()));
        }
        protectedPairs = count.build();
        model.maximize(protectedPairs);
    }

    private void addMetrics(int[] start) {
        Arrays.setAll(metrics, arc -> model.newConstant(start[arc]));
        LinearExprBuilder changes = LinearExpr.newBuilder();
        for (int link : space.tunable) {
            Literal changed = space.limitsChanges() ? model.newBoolVar("") : model.trueLiteral();
            changes.add(changed);
            for (int arc = 2 * link; arc <= 2 * link + 1; arc++) {
                Domain range = new Domain(1, space.maxMetric).unionWith(new Domain(start[arc]));
                metrics[arc] = symmetric && arc % 2 == 1 ? metrics[arc - 1] : model.newIntVarFromDomain(range, "");
                model.addEquality(metrics[arc], start[arc]).onlyEnforceIf(changed.not());
                if (!space.asymmetric) {
                    model.addLessOrEqual(metrics[arc], space.maxMetric).onlyEnforceIf(changed);
                }
            }
            if (!space.asymmetric && !symmetric) {
                model.addEquality(metrics[2 * link], metrics[2 * link + 1]).onlyEnforceIf(changed);
            }
        }
        model.addLessOrEqual(changes, space.maxChanges);
    }

    private void addVariables(int destination, IncrementalDistances dearest) {
        for (int node = 0; node < graph.nodes; node++) {
            boolean mirrored = symmetric && node < destination;
            if (reaches(node, destination)) {
                distance[destination][node] = mirrored
                        ? distance[node][destination]
                        : model.newIntVar(cheapest.to[destination][node], dearest.to[destination][node], "");
            }
            for (int via = 0; via < graph.nodes; via++) {
                Literal literal;
                if (via == node || via == destination) {
                    literal = model.trueLiteral();
                } else if (node == destination || !graph.transit[via] || !reaches(node, destination)) {
                    literal = model.falseLiteral();
                } else {
                    literal = mirrored ? crosses[node][destination][via] : model.newBoolVar("");
                }
                crosses[destination][node][via] = literal;
            }
        }
        Arrays.setAll(
                primary[destination], arc -> usable(arc, destination) ? model.newBoolVar("") : model.falseLiteral());
    }

    /** The optimality conditions: no arc is a short cut, and every node has an arc that is tight. */
    private void addShortestPaths(int destination) {
        for (int node = 0; node < graph.nodes; node++) {
            List<Literal> ways = new ArrayList<>();
            for (int arc : usableArcs(node, destination)) {
                LinearExpr slack = LinearExpr.newBuilder()
                        .add(metrics[arc])
                        .add(distance[destination][graph.head[arc]])
                        .addTerm(distance[destination][node], -1)
                        .build();
                Literal tight = primary[destination][arc];
                model.addGreaterOrEqual(slack, 0);
                model.addLessOrEqual(slack, 0).onlyEnforceIf(tight);
                model.addGreaterOrEqual(slack, 1).onlyEnforceIf(tight.not());
                ways.add(tight);
            }
            if (!ways.isEmpty()) {
                model.addBoolOr(ways);
            }
        }
    }

    /** A node's paths cross whatever its next hops' paths cross, and never the node again. */
    private void addCrossings(int destination) {
        Literal[][] crossing = crosses[destination];
        for (int node = 0; node < graph.nodes; node++) {
            for (int arc : usableArcs(node, destination)) {
                Literal[] onward = crossing[graph.head[arc]];
                for (int via = 0; via < graph.nodes; via++) {
                    Literal result = via == node ? model.falseLiteral() : crossing[node][via];
                    model.addBoolOr(List.of(primary[destination][arc].not(), onward[via].not(), result));
                }
            }
        }
    }

    /** Implied, but it ties the destinations together: a shortest path to a router on the way is part of the whole. */
    private void addSubpaths(int destination) {
        for (int node = 0; node < graph.nodes; node++) {
            for (int arc : usableArcs(node, destination)) {
                for (int via = 0; via < graph.routers; via++) {
                    if (via != destination && via != node && graph.transit[via]) {
                        Literal toDestination = primary[destination][arc];
                        Literal toVia = primary[via][arc];
                        model.addBoolOr(
                                List.of(toDestination.not(), crosses[destination][graph.head[arc]][via].not(), toVia));
                        model.addBoolOr(List.of(toVia.not(), crosses[destination][node][via].not(), toDestination));
                    }
                }
            }
        }
    }

    private BoolVar isProtected(int source, int destination) {
        BoolVar isProtected = model.newBoolVar("");
        for (Hop hop : graph.hopsFrom[source]) {
            List<Literal> excuses = new ArrayList<>(List.of(
                    isProtected.not(),
                    primary[destination][hop.arc()].not(),
                    primary[destination][hop.lastArc()].not()));
            for (Hop other : graph.hopsFrom[source]) {
                if (other.survives(hop, destination, space.nodeProtection) && usable(other.lastArc(), destination)) {
                    Literal safe = isSafe(other.neighbour(), source, hop, destination);
                    excuses.add(other.eligible() ? safe : andPrimary(safe, other, destination));
                }
            }
            model.addBoolOr(excuses);
        }
        return isProtected;
    }

    private Literal andPrimary(Literal safe, Hop hop, int destination) {
        BoolVar both = model.newBoolVar("");
        model.addBoolAnd(List.of(safe, primary[destination][hop.arc()], primary[destination][hop.lastArc()]))
                .onlyEnforceIf(both);
        return both;
    }

    /** As {@link LfaRule#isSafe}. */
    private Literal isSafe(int router, int source, Hop hop, int destination) {
        return crosses[destination][router][graph.pivot(source, hop, destination, space.nodeProtection)].not();
    }

    private int[] usableArcs(int node, int destination) {
        return Arrays.stream(graph.arcsFrom[node])
                .filter(arc -> usable(arc, destination))
                .toArray();
    }

    private boolean usable(int arc, int destination) {
        int next = graph.head[arc];
        return graph.tail[arc] != destination && graph.accepts(next, destination) && reaches(next, destination);
    }

    private boolean reaches(int node, int destination) {
        return cheapest.to[destination][node] != IncrementalDistances.UNREACHABLE;
    }
}
