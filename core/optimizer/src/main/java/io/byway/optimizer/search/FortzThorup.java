package io.byway.optimizer.search;

import io.byway.optimizer.incremental.Graph;
import io.byway.optimizer.incremental.IncrementalDistances;
import io.byway.optimizer.incremental.MetricAssignment;
import io.byway.optimizer.incremental.Score;
import io.byway.optimizer.incremental.SearchSpace;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The local search of Fortz and Thorup, "Internet Traffic Engineering by Optimizing OSPF Weights" (INFOCOM 2000).
 *
 * <p>Each step moves to the best of a sample of unvisited neighbours, even if it is worse. A neighbour changes one
 * metric, or makes one router split one destination's traffic over several links. The sample shrinks after a gain and
 * grows otherwise, and a long spell without a gain ends in a shake. Unlike the original, runs start from today's
 * metrics and from inverse capacities as well as from random ones.
 *
 * <p>Needs demands, capacities and a tunable link. A step costs one incremental evaluation for each neighbour sampled.
 */
public final class FortzThorup {
    private static final double FIRST_SAMPLE = 0.2;
    private static final double SMALLEST_SAMPLE = 0.01;
    /** On a large network a whole neighbourhood would take the whole budget. */
    private static final int MOST_NEIGHBOURS = 600;

    private static final int STEPS_BEFORE_SHAKE = 300;
    private static final int REMEMBERED = 1 << 16;

    private final SearchSpace space;
    private final Graph graph;
    private final SearchRun run;
    private final SplittableRandom random;
    private final MetricAssignment assignment;
    private final Moves moves;
    private final int[] arcs;
    private final boolean[] tunable;
    private final TabuList visited = new TabuList(REMEMBERED);

    private FortzThorup(SearchSpace space, SearchRun run) {
        this.space = space;
        this.run = run;
        graph = space.graph;
        random = run.random;
        arcs = space.tunableArcs();
        tunable = new boolean[graph.arcs() / 2];
        Arrays.stream(space.tunable).forEach(link -> tunable[link] = true);
        assignment = new MetricAssignment(space, start(space, run));
        moves = new Moves(space, assignment, random);
    }

    public static void run(Search search) {
        search.inParallel(search.iterationsLeft(), run -> new FortzThorup(search.space, run).walk());
    }

    private static int[] start(SearchSpace space, SearchRun run) {
        int[] metrics = space.start();
        if (space.limitsChanges() || run.ticket == 0) {
            return metrics;
        }
        if (run.ticket > 1) {
            return space.randomStart(run.random);
        }
        double[] capacity = space.graph.capacity;
        double fastest = Arrays.stream(space.tunable)
                .mapToDouble(link -> capacity[2 * link])
                .max()
                .orElseThrow();
        for (int link : space.tunable) {
            // A fifth of the range for the fastest links leaves room to go down as well as up.
            int metric = space.clamp(Math.round(space.maxMetric / 5.0 * fastest / capacity[2 * link]));
            Arrays.fill(metrics, 2 * link, 2 * link + 2, metric);
        }
        return metrics;
    }

    private void walk() {
        run.begin(assignment.metrics());
        run.offer(assignment, assignment.score());
        Score best = score();
        double sample = FIRST_SAMPLE;
        int fruitless = 0;
        while (run.goesOn()) {
            visited.add(assignment);
            Score current = score();
            int[] next = bestNeighbour(current, sample);
            if (next != null) {
                moveTo(next);
                run.moved(assignment);
            }
            Score reached = score();
            sample = reached.beats(current) ? Math.max(SMALLEST_SAMPLE, sample / 3) : Math.min(1, sample * 10);
            if (reached.beats(best)) {
                best = reached;
                fruitless = 0;
            } else if (++fruitless % STEPS_BEFORE_SHAKE == 0 && !space.limitsChanges()) {
                shake();
            }
        }
    }

    /** An implied limit decides what is kept, but does not steer the walk. */
    private Score score() {
        Score score = assignment.score();
        return space.limitImplied && score.excess() < Score.FORBIDDEN ? new Score(0, score.value()) : score;
    }

    /** A neighbour that scores exactly as the current assignment moves no traffic, and is passed over. */
    private int @Nullable [] bestNeighbour(Score current, double sample) {
        int[] chosen = null;
        Score chosenScore = current;
        long size = (long) Math.ceil(Math.min(MOST_NEIGHBOURS, sample * arcs.length * Math.min(space.maxMetric, 20)));
        for (long tried = 0; tried < size && run.goesOn(); tried++) {
            if (random.nextInt(4) > 0 || !balance()) {
                moves.makeOne();
            }
            run.evaluate(assignment);
            Score score = score();
            if (!score.equals(current)
                    && (chosen == null || score.beats(chosenScore))
                    && !visited.contains(assignment)) {
                chosen = assignment.metrics();
                chosenScore = score;
            }
            assignment.rollBack();
        }
        return chosen;
    }

    /** Makes some of a router's links tie with its shortest path to a destination. False if the limits forbid it. */
    private boolean balance() {
        int router = graph.tail[arcs[random.nextInt(arcs.length)] ^ random.nextInt(2)];
        long[] row = assignment.distances.to[random.nextInt(graph.routers)];
        int[] shared = Arrays.stream(graph.arcsFrom[router])
                .filter(arc -> tunable[arc / 2]
                        && row[graph.head[arc]] < IncrementalDistances.UNREACHABLE
                        && random.nextBoolean())
                .toArray();
        if (shared.length < 2 || row[router] == 0 || row[router] == IncrementalDistances.UNREACHABLE) {
            return false;
        }
        long[] onward =
                Arrays.stream(shared).mapToLong(arc -> row[graph.head[arc]]).toArray();
        long distance = Math.max(row[router], 1 + Arrays.stream(onward).max().orElseThrow());
        if (distance - Arrays.stream(onward).min().orElseThrow() > space.maxMetric) {
            return false;
        }
        for (int i = 0; i < shared.length; i++) {
            assignment.setArc(shared[i], (int) (distance - onward[i]));
        }
        if (Arrays.stream(space.tunable).filter(assignment::isChanged).count() > space.maxChanges) {
            assignment.rollBack();
            return false;
        }
        return true;
    }

    private void moveTo(int[] metrics) {
        for (int link : space.tunable) {
            assignment.setLink(link, metrics[2 * link], metrics[2 * link + 1]);
        }
        assignment.commit();
    }

    private void shake() {
        for (int arc : arcs) {
            if (random.nextInt(10) == 0) {
                assignment.setArc(arc, space.clamp((long) assignment.metric(arc) + random.nextInt(-2, 3)));
                assignment.commit();
            }
        }
    }
}
