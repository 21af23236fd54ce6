package io.byway.optimizer.search;

import io.byway.optimizer.incremental.Graph;
import io.byway.optimizer.incremental.LoadProfile;
import io.byway.optimizer.incremental.MetricAssignment;
import io.byway.optimizer.incremental.Score;
import io.byway.optimizer.incremental.SearchSpace;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the peak by iterated local search. Each run takes back some of the incumbent's changes, and then keeps
 * every move that relieves the hot arcs. It descends on their excess over a level somewhat below the peak, since the
 * peak itself does not move until every arc that ties for it is relieved. Once runs stop gaining, the search starts again from
 * today's metrics, because a few changes that depend on each other make a deep local optimum.
 *
 * <p>Most moves are aimed at a hot arc or at the failure that heats it. Needs demands, capacities, a tunable link and a
 * limit on changes. A move that fails, as most do, costs one routing and the few worst failures; one that is kept costs
 * a full analysis.
 */
public final class PeakSearch {
    // Shares of the peak, and of the changes.
    private static final double LOWEST_LEVEL = 0.7;
    private static final double HIGHEST_LEVEL = 0.98;
    private static final double MOST_TAKEN_BACK = 0.7;
    /** Of the excess. Keeping a move takes a full analysis, which a smaller gain is not worth. */
    private static final double LEAST_GAIN = 0.03;
    /** In moves for each change allowed. */
    private static final int RUN_LENGTH = 120;

    private static final int RUNS_BEFORE_RESTART = 8;
    /** Utilisation above the MLU limit counts so many times more than under a failure. */
    private static final double PRICE_OF_OVERFLOW = 100;

    private final Search search;
    private final SearchSpace space;
    private final Graph graph;
    private final PeakJudge prototype;

    public PeakSearch(Search search, PeakJudge judge) {
        this.search = search;
        prototype = judge;
        space = search.space;
        graph = space.graph;
    }

    public void run() {
        long length = (long) RUN_LENGTH * Math.min(Math.max(2, space.maxChanges), 20);
        Search.Found today = search.best();
        Search.Found incumbent = today;
        int fruitless = 0;
        while (!search.over()) {
            Search.Found reached =
                    descendFrom(incumbent, Math.min(search.iterationsLeft(), length * search.parallelRuns()));
            fruitless = reached.score().beats(incumbent.score()) ? 0 : fruitless + search.parallelRuns();
            incumbent = reached;
            if (fruitless >= RUNS_BEFORE_RESTART) {
                incumbent = today;
                fruitless = 0;
            }
        }
    }

    /** The best that one round of runs finds, if that beats where they start. */
    private Search.Found descendFrom(Search.Found start, long budget) {
        Map<Long, Search.Found> byTicket = new ConcurrentSkipListMap<>();
        search.inParallel(budget, run -> {
            if (run.goesOn()) {
                byTicket.put(run.ticket, new Descent(run, start).descend());
            }
        });
        return byTicket.values().stream()
                .reduce(start, (best, found) -> found.score().beats(best.score()) ? found : best);
    }

    private final class Descent {
        private final SearchRun run;
        private final SplittableRandom random;
        private final PeakJudge judge = prototype.copy();
        private final MetricAssignment assignment;
        private final Moves moves;
        private final double level;
        private Search.Found best;

        Descent(SearchRun run, Search.Found from) {
            this.run = run;
            random = run.random;
            best = from;
            assignment = new MetricAssignment(space, from.metrics());
            moves = new Moves(space, assignment, random);
            level = -from.score().value() * random.nextDouble(LOWEST_LEVEL, HIGHEST_LEVEL);
        }

        Search.Found descend() {
            LoadProfile profile = start();
            while (profile != null && run.goesOn()) {
                double current = profile.excessOver(level) + PRICE_OF_OVERFLOW * assignment.overflow();
                move(profile);
                run.countEvaluation();
                double room = current * (1 - LEAST_GAIN) - PRICE_OF_OVERFLOW * assignment.overflow();
                LoadProfile next = room <= 0
                        ? null
                        : judge.profile(assignment, partial -> partial.excessOver(level) < room && !search.halted());
                if (next == null) {
                    assignment.rollBack();
                } else {
                    assignment.commit();
                    profile = next;
                    offer(judge.scoreOf(assignment, profile));
                }
            }
            return best;
        }

        private void offer(Score score) {
            run.offer(assignment, score);
            if (score.beats(best.score())) {
                best = new Search.Found(assignment.metrics(), score, run.ticket);
            }
        }

        /** Takes back some changes, unless that loses protection. Null only if the search is halted. */
        private @Nullable LoadProfile start() {
            double share = random.nextDouble() * MOST_TAKEN_BACK;
            for (int link : graph.changedLinks(assignment.metrics())) {
                if (random.nextDouble() < share) {
                    assignment.restore(link);
                }
            }
            // Meeting an MLU limit often takes an exact tie, and the first change toward it gains nothing.
            for (int kicks = best.score().withinLimit() ? 0 : random.nextInt(4); kicks > 0; kicks--) {
                moves.makeOne();
            }
            run.countEvaluation();
            LoadProfile profile = judge.profile(assignment, partial -> !search.halted());
            if (profile == null) {
                assignment.rollBack();
                return judge.profile(assignment, partial -> !search.halted());
            }
            assignment.commit();
            return profile;
        }

        private void move(LoadProfile profile) {
            int hot = hotArc(profile);
            int[] failed =
                    profile.cause(hot) == LoadProfile.NO_FAILURE ? new int[0] : judge.linksOf(profile.cause(hot));
            int choice = random.nextInt(10);
            int arc = choice < 3 || failed.length == 0
                    ? hot
                    : 2 * failed[random.nextInt(failed.length)] + random.nextInt(2);
            boolean aimed = switch (choice) {
                case 0, 3 -> moves.change(arc, true);
                case 1, 2, 4, 5, 6 -> moves.change(nearby(random.nextBoolean() ? hot : arc), false);
                case 7 -> moves.retune();
                default -> false;
            };
            if (!aimed) {
                moves.makeOne();
            }
        }

        /** Drawn in proportion to its excess over the level. */
        private int hotArc(LoadProfile profile) {
            int chosen = 0;
            double total = 0;
            for (int arc = 0; arc < graph.arcs(); arc++) {
                double excess = profile.utilisation(arc) - level;
                if (excess > 0) {
                    total += excess;
                    chosen = random.nextDouble(total) < excess ? arc : chosen;
                }
            }
            return chosen;
        }

        /** At the end of a short random walk from either end of the arc. */
        private int nearby(int arc) {
            int at = arc ^ random.nextInt(2);
            do {
                int[] onward = graph.arcsFrom[graph.head[at]];
                at = onward[random.nextInt(onward.length)];
            } while (random.nextBoolean());
            return at ^ random.nextInt(2);
        }
    }
}
