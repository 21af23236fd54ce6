package io.byway.optimizer;

import io.byway.engine.Analysis;
import io.byway.engine.Findings;
import io.byway.engine.Loads;
import io.byway.engine.Loads.LinkLoad;
import io.byway.engine.Plan;
import io.byway.engine.Report;
import io.byway.engine.Results;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.model.Demand;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Router;
import io.byway.optimizer.StudyResult.Figures;
import io.byway.optimizer.StudyResult.Step;
import io.byway.optimizer.incremental.LinkLoads;
import io.byway.optimizer.incremental.PeakEvaluator;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Measures proposals with the ordinary engine, so that no reported figure rests on the search's own arithmetic. */
final class EngineFigures {
    /** Bounds the memory for the unit demands by which paths are measured. */
    private static final int DEMANDS_PER_BATCH = 1_000_000;

    private static final MathContext DIGITS = new MathContext(10);

    private record Port(String link, String router) {}

    private record Analysed(Report coverage, Results judging) {}

    private record PathTotals(double hops, double cost) {}

    /** A network as the engine sees it. */
    record State(Network network, Figures figures, Findings findings, Report.SchemeFigures judged) {}

    final State before;
    /** By which the peak and the findings are judged. */
    final Table judged;
    /** What measuring one state took; at first, with the compiler cold, more than it will again. */
    final double secondsPerState;

    private final Network today;
    /** Whose coverage is reported. */
    private final Table covered;

    private final int threads;
    private final Map<Port, Integer> todaysMetrics = new HashMap<>();

    EngineFigures(Network today, StudyRequest request) {
        this.today = today;
        judged = request.judgedTable(today);
        covered = request.goal() == Goal.FAILURES ? judged : new Table(Scheme.LFA, request.protect());
        threads = request.threadCount();
        for (Link link : today.links()) {
            todaysMetrics.put(new Port(link.id(), link.a()), link.metric());
            todaysMetrics.put(new Port(link.id(), link.b()), link.reverseMetric());
        }
        today.lans()
                .forEach(lan -> lan.members()
                        .forEach(member -> todaysMetrics.put(new Port(lan.id(), member.router()), member.metric())));
        long began = System.nanoTime();
        before = measure(today);
        secondsPerState = (System.nanoTime() - began) / 1e9;
    }

    /** Why the network's load cannot be judged, or null if it can. */
    static @Nullable String whyNoLoad(Network network) {
        // One demand shows that there are some, and spares routing them all.
        return new Loads(network.withDemands(network.demands().stream()
                        .filter(demand -> demand.rate() > 0)
                        .limit(1)
                        .toList()))
                .obstacle();
    }

    static Network apply(Network network, List<Edit> edits) {
        return network.apply(edits.stream().map(Edit::toChange).toList());
    }

    /** To as many digits as the engine's figures have. */
    static double rounded(double figure) {
        return new BigDecimal(figure, DIGITS).doubleValue();
    }

    /** The greater of today's peak and 1; infinite where load cannot be judged. */
    double harmlessPeak() {
        Double peak = before.figures().peakMlu();
        return peak == null ? Double.POSITIVE_INFINITY : Math.max(1, peak);
    }

    boolean harms(@Nullable Double peak) {
        return peak != null && peak > harmlessPeak() * (1 + 2 * PeakEvaluator.ROUNDING);
    }

    @Nullable
    Double peakAfter(List<Edit> edits) {
        Network network = apply(today, edits);
        return new Analysis(network, Findings.plan(network, judged), threads)
                .results()
                .figures(judged)
                .peakMlu();
    }

    State after(List<Edit> edits) {
        return edits.isEmpty() ? before : measure(apply(today, edits));
    }

    Findings compare(State after) {
        return Findings.compare(today, before.findings(), after.network(), after.findings());
    }

    /** The state after each edit in turn, or none if time runs out. */
    List<Step> steps(List<Edit> edits, State after, BooleanSupplier outOfTime) {
        List<Step> steps = new ArrayList<>();
        long protectedPairs = before.figures().protectedPairs();
        for (int made = 1; made < edits.size(); made++) {
            if (outOfTime.getAsBoolean()) {
                return List.of();
            }
            Analysed analysed = analyse(apply(today, edits.subList(0, made)));
            Report report = analysed.coverage();
            Report.SchemeFigures coverage = report.figures(covered);
            Report.Traffic traffic = report.traffic();
            steps.add(new Step(
                    edits.get(made - 1).link(),
                    coverage.protectedPairs() - protectedPairs,
                    coverage.coverage(),
                    traffic == null ? null : traffic.baseMlu(),
                    analysed.judging().figures(judged).peakMlu()));
            protectedPairs = coverage.protectedPairs();
        }
        if (!edits.isEmpty()) {
            Figures last = after.figures();
            steps.add(new Step(
                    edits.get(edits.size() - 1).link(),
                    last.protectedPairs() - protectedPairs,
                    last.coverage(),
                    last.baseMlu(),
                    last.peakMlu()));
        }
        return steps;
    }

    private State measure(Network network) {
        Analysed analysed = analyse(network);
        Report report = analysed.coverage();
        Report.SchemeFigures coverage = report.figures(covered);
        Report.SchemeFigures load = analysed.judging().figures(judged);
        Report.Traffic traffic = report.traffic();
        PathTotals paths = pathTotals(network);
        long pairs = Math.max(1, coverage.pairs());
        Figures figures = new Figures(
                coverage.coverage(),
                coverage.protectedPairs(),
                coverage.pairs(),
                rounded(paths.hops() / pairs),
                rounded(paths.cost() / pairs),
                traffic == null ? null : traffic.baseMlu(),
                traffic == null ? null : traffic.reconvergedWorstMlu(),
                coverage.worstMlu(),
                traffic == null ? null : congestionCost(network),
                load.peakMlu(),
                load.peakFailure(),
                load.peakPhase());
        return new State(
                network, figures, Findings.of(network, analysed.judging(), judged, Findings.DEFAULT_MAX_MLU), load);
    }

    /** Coverage counts routers. The peak and the findings are as {@code byway check} gives them, so by prefix if it can. */
    private Analysed analyse(Network network) {
        Plan check = Findings.plan(network, judged);
        Plan byRouter = Plan.of(network, covered).withFigures(check.figures());
        Results judging = new Analysis(network, check, threads).results();
        Results covering = byRouter.equals(check) ? judging : new Analysis(network, byRouter, threads).results();
        return new Analysed(covering.report("", null), judging);
    }

    private static double congestionCost(Network network) {
        double cost = new Loads(network)
                .base().stream()
                        .mapToDouble(
                                link -> LinkLoads.fortzThorupCost(link.load(), Objects.requireNonNull(link.capacity())))
                        .sum();
        return cost == 0
                ? 0
                : rounded(cost
                        / network.demands().stream().mapToDouble(Demand::rate).sum());
    }

    /** With one bit between every pair, the load on a link is the number of paths over it. */
    private PathTotals pathTotals(Network network) {
        List<Router> routers = network.routers();
        int batch = Math.max(1, DEMANDS_PER_BATCH / Math.max(1, routers.size()));
        double hops = 0;
        double cost = 0;
        for (int first = 0; first < routers.size(); first += batch) {
            List<Demand> units = routers.subList(first, Math.min(routers.size(), first + batch)).stream()
                    .flatMap(to -> routers.stream().map(from -> new Demand(from.id(), to.id(), 1)))
                    .toList();
            for (LinkLoad load : new Loads(network.withDemands(units)).base()) {
                // The way out of a LAN is no hop, and a new link carries nothing.
                Integer metric = todaysMetrics.get(new Port(load.link(), load.from()));
                if (metric != null) {
                    hops += load.load();
                    cost += load.load() * metric;
                }
            }
        }
        return new PathTotals(hops, cost);
    }
}
