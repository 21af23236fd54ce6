package io.byway.optimizer;

import io.byway.engine.Analysis;
import io.byway.engine.Loads;
import io.byway.engine.Loads.LinkLoad;
import io.byway.engine.Plan;
import io.byway.engine.Report;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.model.Demand;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Router;
import io.byway.optimizer.StudyResult.Figures;
import io.byway.optimizer.StudyResult.Step;
import io.byway.optimizer.incremental.LinkLoads;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Measures proposals with the ordinary engine, so that no reported figure rests on the search's own arithmetic. */
final class EngineFigures {
    /** Bounds the memory for the unit demands by which paths are measured. */
    private static final int DEMANDS_PER_BATCH = 1_000_000;

    private static final MathContext DIGITS = new MathContext(10);

    private record Port(String link, String router) {}

    private record PathTotals(double hops, double cost) {}

    final Figures before;

    private final Network today;
    private final Table table;
    private final int threads;
    private final Map<Port, Integer> todaysMetrics = new HashMap<>();

    EngineFigures(Network today, StudyRequest request) {
        this.today = today;
        table = new Table(Scheme.LFA, request.protect());
        threads = request.threadCount();
        for (Link link : today.links()) {
            todaysMetrics.put(new Port(link.id(), link.a()), link.metric());
            todaysMetrics.put(new Port(link.id(), link.b()), link.reverseMetric());
        }
        today.lans()
                .forEach(lan -> lan.members()
                        .forEach(member -> todaysMetrics.put(new Port(lan.id(), member.router()), member.metric())));
        before = measure(today);
    }

    static Network apply(Network network, List<Edit> edits) {
        return network.apply(edits.stream().map(Edit::toChange).toList());
    }

    /** To as many digits as the engine's figures have. */
    static double rounded(double figure) {
        return new BigDecimal(figure, DIGITS).doubleValue();
    }

    /** Fails rather than report a result on which the engine and the search disagree. */
    static void confirm(Figures figures, long protectedPairs) {
        if (figures.protectedPairs() != protectedPairs) {
            throw new IllegalStateException("the search counts " + protectedPairs + " protected pairs, but the engine "
                    + figures.protectedPairs());
        }
    }

    static Optional<String> rise(String what, @Nullable Double before, @Nullable Double after) {
        return before == null || after == null || after <= before
                ? Optional.empty()
                : Optional.of(String.format(Locale.ROOT, "%s rises from %.4f to %.4f", what, before, after));
    }

    /** No search weighs the load during a failure, so a change for the worse must not pass unremarked. */
    static Optional<String> overloadWarning(Figures before, Figures after) {
        Double worst = after.worstMlu();
        return worst == null || worst <= 1
                ? Optional.empty()
                : rise("Under the worst failure, the MLU with LFA", before.worstMlu(), worst)
                        .map(rise -> rise + ": a link overloads.");
    }

    Figures after(List<Edit> edits) {
        return edits.isEmpty() ? before : measure(apply(today, edits));
    }

    List<Step> steps(List<Edit> edits) {
        List<Step> steps = new ArrayList<>();
        Network network = today;
        long protectedPairs = before.protectedPairs();
        for (Edit edit : edits) {
            network = apply(network, List.of(edit));
            Report.SchemeFigures lfa = analyse(network, Set.of()).figures(table);
            Double mlu = before.baseMlu() == null ? null : Loads.mlu(new Loads(network).base());
            steps.add(new Step(edit.link(), lfa.protectedPairs() - protectedPairs, lfa.coverage(), mlu));
            protectedPairs = lfa.protectedPairs();
        }
        return steps;
    }

    private Figures measure(Network network) {
        Report report = analyse(network, Set.of(Plan.Figure.TRAFFIC));
        Report.SchemeFigures lfa = report.figures(table);
        Report.Traffic traffic = report.traffic();
        PathTotals paths = pathTotals(network);
        long pairs = Math.max(1, lfa.pairs());
        return new Figures(
                lfa.coverage(),
                lfa.protectedPairs(),
                lfa.pairs(),
                rounded(paths.hops() / pairs),
                rounded(paths.cost() / pairs),
                traffic == null ? null : traffic.baseMlu(),
                traffic == null ? null : traffic.reconvergedWorstMlu(),
                lfa.worstMlu(),
                traffic == null ? null : congestionCost(network));
    }

    private Report analyse(Network network, Set<Plan.Figure> figures) {
        return new Analysis(network, Plan.of(network, table).withFigures(figures), threads)
                .results()
                .report("", null);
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

    static List<String> incompleteWarnings(Network network) {
        return network.incomplete().stream()
                .map(reason -> "The input is incomplete: " + reason + ".")
                .toList();
    }
}
