package io.byway.optimizer.search;

import io.byway.optimizer.incremental.MetricAssignment;
import io.byway.optimizer.incremental.Score;
import io.byway.optimizer.incremental.SearchSpace;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Algorithm 1 of Csikor, Tapolcai and Rétvári, "Optimizing IGP Link Costs for Improving IP-level Resilience with
 * Loop-Free Alternates", with the variants of its §5.4. Rounds from random metrics repeat until the budget ends, and
 * the best assignment seen is kept. As published, the Metropolis test compares a loss below 1 with a temperature of up to
 * 1,000, and so accepts nearly every move.
 *
 * <p>Needs a tunable link, and no limit on changes. A step costs one incremental evaluation with a random neighbour, and
 * 2m with the greedy one.
 */
public final class PublishedHeuristic {
    /** A member of the family. The other choices are a random neighbour and Metropolis acceptance. */
    public record Variant(
            boolean greedyNeighbour,
            boolean proportionalAcceptance,
            int firstTemperature,
            int tabuSize,
            int restartAfter,
            int tunnelAfter) {}

    private record Step(int arc, int metric, Score score) {}

    private final Search search;
    private final SearchSpace space;
    private final long pairs;
    private final int[] arcs;
    private final Variant variant;

    public PublishedHeuristic(Search search, Variant variant, long pairs) {
        this.search = search;
        this.variant = variant;
        this.pairs = pairs;
        space = search.space;
        arcs = space.tunableArcs();
    }

    public void run() {
        search.inParallel(search.iterationsLeft(), run -> {
            while (run.goesOn()) {
                new Round(run).run();
            }
        });
    }

    private final class Round {
        private final SearchRun run;
        private final SplittableRandom random;
        private final MetricAssignment assignment;
        private final TabuList tabu = new TabuList(variant.tabuSize());
        private Score current;
        private Score best;
        private int[] bestMetrics;
        private int fruitless;

        Round(SearchRun run) {
            this.run = run;
            random = run.random;
            bestMetrics = space.randomStart(random);
            assignment = new MetricAssignment(space, bestMetrics);
            run.begin(bestMetrics);
            current = run.evaluate(assignment);
            best = current;
            tabu.add(assignment);
        }

        void run() {
            for (int temperature = variant.firstTemperature(); temperature > 0 && run.goesOn(); temperature--) {
                Step step = variant.greedyNeighbour() ? bestNeighbour() : anyNeighbour();
                fruitless++;
                if (step != null && accepts(step.score(), temperature)) {
                    assignment.setArc(step.arc(), step.metric());
                    assignment.commit();
                    arrive();
                }
                if (fruitless > 0 && fruitless % variant.tunnelAfter() == 0) {
                    tunnel();
                } else if (fruitless > 0 && fruitless % variant.restartAfter() == 0) {
                    assignment.reset(bestMetrics);
                    current = best;
                }
            }
        }

        private void arrive() {
            tabu.add(assignment);
            run.moved(assignment);
            current = assignment.score();
            if (current.beats(best)) {
                best = current;
                bestMetrics = assignment.metrics();
                fruitless = 0;
                run.offer(assignment, current);
            }
        }

        private @Nullable Step anyNeighbour() {
            return tryStep(arcs[random.nextInt(arcs.length)], random.nextBoolean() ? 1 : -1);
        }

        /** Scans from a random place, so that ties do not always favour the same links. */
        private @Nullable Step bestNeighbour() {
            Step chosen = null;
            int offset = random.nextInt(2 * arcs.length);
            for (int i = offset; i < offset + 2 * arcs.length && run.goesOn(); i++) {
                Step step = tryStep(arcs[i / 2 % arcs.length], i % 2 == 0 ? 1 : -1);
                if (step != null && (chosen == null || step.score().beats(chosen.score()))) {
                    chosen = step;
                }
            }
            return chosen;
        }

        /** Null where the step is out of range or tabu. */
        private @Nullable Step tryStep(int arc, int by) {
            int metric = assignment.metric(arc) + by;
            if (metric != space.clamp(metric)) {
                return null;
            }
            assignment.setArc(arc, metric);
            Step step = tabu.contains(assignment) ? null : new Step(arc, metric, run.evaluate(assignment));
            assignment.rollBack();
            return step;
        }

        private boolean accepts(Score next, int temperature) {
            if (next.beats(current)) {
                return true;
            }
            double loss = (current.value() - next.value()) / pairs + next.excess() - current.excess();
            return variant.proportionalAcceptance()
                    ? temperature > random.nextDouble(variant.firstTemperature())
                    : random.nextDouble() < StrictMath.exp(-loss / temperature);
        }

        private void tunnel() {
            long mean = Math.round(
                    Arrays.stream(arcs).map(assignment::metric).average().orElseThrow());
            int[] metrics = assignment.metrics();
            for (int arc : arcs) {
                metrics[arc] = space.clamp(metrics[arc] + (random.nextBoolean() ? mean : -mean));
                if (!space.asymmetric) {
                    metrics[arc ^ 1] = metrics[arc];
                }
            }
            assignment.reset(metrics);
            arrive();
        }
    }
}
