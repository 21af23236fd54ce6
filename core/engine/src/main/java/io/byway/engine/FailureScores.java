package io.byway.engine;

import io.byway.engine.coverage.Tally;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.spf.Element;
import io.byway.engine.spf.Topology;
import io.byway.engine.traffic.BaseTraffic;
import io.byway.engine.traffic.ChannelPeaks;
import io.byway.engine.traffic.Channels;
import io.byway.engine.traffic.ConvergedPhase;
import io.byway.engine.traffic.RepairPhase;
import io.byway.engine.traffic.Rounding;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Scores both phases of failures, for every table of a plan. One failure's tables share its displacement and its reconvergence. */
final class FailureScores {
    private static final int RANDOM_TRIALS = 10;

    private final Plan plan;
    private final Schemes schemes;
    private final BaseTraffic traffic;
    private final double[] baseLoads;
    private final Partial partial;

    /** For each mode of the plan, its failures' numbers. */
    private final Map<Protect, Map<Element, Integer>> numbers = new EnumMap<>(Protect.class);

    FailureScores(Plan plan, Schemes schemes, BaseTraffic traffic, Partial partial) {
        this.plan = plan;
        this.schemes = schemes;
        this.traffic = traffic;
        this.partial = partial;
        baseLoads = traffic.loads();
        plan.tables().stream().map(Table::protect).distinct().forEach(protect -> {
            Map<Element, Integer> numbered = new LinkedHashMap<>();
            Failures.covered(traffic.distances().topology(), protect)
                    .forEach(element -> numbered.put(element, numbered.size()));
            numbers.put(protect, numbered);
            partial.convergedPeaks.put(protect, new ChannelPeaks());
        });
    }

    /** The failures that some table answers for. */
    Stream<Element> elements() {
        return numbers.values().stream()
                .flatMap(numbered -> numbered.keySet().stream())
                .distinct();
    }

    void score(Element element) {
        double[] converged = ConvergedPhase.loads(traffic, element);
        double convergedMlu = traffic.channels().mlu(converged);
        FailureImpact once =
                impact(element, new RepairPhase.Repaired(converged, true, 0, false), convergedMlu, convergedMlu);
        synchronized (partial) {
            partial.reconverged.add(once);
        }
        partial.convergedPeaks.forEach((protect, peaks) ->
                number(protect, element).ifPresent(number -> peaks.record(number, converged, baseLoads)));

        RepairPhase phase = new RepairPhase(traffic, element);
        for (int i = 0; i < plan.tables().size(); i++) {
            Table table = plan.tables().get(i);
            Tally tally = partial.tallies.get(i);
            number(table.protect(), element)
                    .ifPresent(number -> score(element, number, phase, convergedMlu, table, tally));
        }
    }

    private Optional<Integer> number(Protect protect, Element element) {
        return Optional.ofNullable(numbers.getOrDefault(protect, Map.of()).get(element));
    }

    /** A scheme that draws its choices has several trials, of which the first is the table's own. The peak is the worst of them. */
    private void score(Element element, int number, RepairPhase phase, double convergedMlu, Table table, Tally tally) {
        RepairScheme scheme = schemes.algorithm(table.scheme());
        boolean listed = Failures.isListed(table.protect(), Failures.type(element));
        double[] mlus = new double[trials(scheme, table.protect(), element)];
        RepairPhase.Repaired own = phase.repairedBy(scheme, table.protect().scope());
        for (int trial = 0; trial < mlus.length; trial++) {
            double[] loads = trial == 0
                    ? own.loads()
                    : phase.repairedBy(
                                    schemes.redrawn(table.scheme(), trial),
                                    table.protect().scope())
                            .loads();
            mlus[trial] = traffic.channels().mlu(loads);
            tally.repairPeaks.record(number, loads, baseLoads);
        }
        Tally found = new Tally();
        found.worstMlus = listed ? mlus : new double[0];
        (listed ? found.failures : found.otherFailures)
                .add(impact(element, own, Arrays.stream(mlus).average().orElseThrow(), convergedMlu));
        if (own.circles()) {
            found.circling.add(element.id(traffic.distances().topology()));
        }
        tally.add(found);
    }

    static int trials(RepairScheme scheme, Protect protect, Element element) {
        boolean drawn = scheme.traits().contains(RepairScheme.Trait.RANDOM);
        return drawn && Failures.isListed(protect, Failures.type(element)) ? RANDOM_TRIALS : 1;
    }

    private FailureImpact impact(Element element, RepairPhase.Repaired scored, double mlu, double reconvergedMlu) {
        Topology topology = traffic.distances().topology();
        Channels channels = traffic.channels();
        int hottest = channels.hottest(scored.loads());
        return new FailureImpact(
                element.id(topology),
                Failures.type(element),
                scored.complete(),
                Rounding.figure(mlu),
                topology.linkId(channels.link(hottest)),
                channels.from(hottest),
                Rounding.figure(scored.dropped()),
                Rounding.figure(reconvergedMlu));
    }
}
