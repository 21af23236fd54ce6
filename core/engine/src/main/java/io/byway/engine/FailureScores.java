package io.byway.engine;

import io.byway.engine.coverage.Tally;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.scheme.SchemeContext;
import io.byway.engine.spf.Element;
import io.byway.engine.spf.Topology;
import io.byway.engine.traffic.BaseTraffic;
import io.byway.engine.traffic.Channels;
import io.byway.engine.traffic.Rounding;
import io.byway.engine.traffic.Scenario;
import java.util.Arrays;

/** Scores failures by load, for every table of a plan. One failure's tables share its scenario and its reconvergence. */
final class FailureScores {
    private static final int RANDOM_TRIALS = 10;

    private final Plan plan;
    private final Schemes schemes;
    private final BaseTraffic traffic;
    private final Partial partial;

    FailureScores(Plan plan, Schemes schemes, BaseTraffic traffic, Partial partial) {
        this.plan = plan;
        this.schemes = schemes;
        this.traffic = traffic;
        this.partial = partial;
    }

    void score(Element element) {
        Protect protect = element.isRouter() ? Protect.NODE : Protect.LINK;
        if (element.isRouter() && plan.tables().stream().noneMatch(table -> table.protect() == protect)) {
            return;
        }
        Scenario scenario = new Scenario(traffic, element);
        double[] reconverged = scenario.reconverged();
        double reconvergedMlu = traffic.channels().mlu(reconverged);
        synchronized (partial) {
            partial.reconverged.add(
                    impact(element, new Scenario.Repaired(reconverged, true, 0), reconvergedMlu, reconvergedMlu));
        }
        for (int i = 0; i < plan.tables().size(); i++) {
            Table table = plan.tables().get(i);
            if (table.protect() != protect) {
                continue;
            }
            Scenario.Repaired repaired = scenario.repairedBy(schemes.algorithm(table.scheme()));
            Scenario.Repaired scored =
                    repaired.complete() ? repaired : new Scenario.Repaired(reconverged, false, repaired.dropped());
            Tally found = new Tally();
            found.worstMlus = trials(table.scheme(), scenario, scored);
            found.failures.add(impact(
                    element, scored, Arrays.stream(found.worstMlus).average().orElseThrow(), reconvergedMlu));
            partial.tallies.get(i).add(found);
        }
    }

    /** The first trial is the table's own draw. Which cases have a repair does not depend on the draw. */
    private double[] trials(Scheme scheme, Scenario scenario, Scenario.Repaired first) {
        double[] mlus = new double[scheme.has(RepairScheme.Trait.RANDOM) ? RANDOM_TRIALS : 1];
        Arrays.fill(mlus, traffic.channels().mlu(first.loads()));
        for (int trial = 1; trial < mlus.length && first.complete(); trial++) {
            mlus[trial] = traffic.channels()
                    .mlu(scenario.repairedBy(scheme.create(new SchemeContext(traffic, plan.seed() + trial)))
                            .loads());
        }
        return mlus;
    }

    private FailureImpact impact(Element element, Scenario.Repaired scored, double mlu, double reconvergedMlu) {
        Topology topology = traffic.distances().topology();
        Channels channels = traffic.channels();
        int hottest = channels.hottest(scored.loads());
        return new FailureImpact(
                element.id(topology),
                element.isRouter() ? FailureImpact.ROUTER : FailureImpact.LINK,
                scored.complete(),
                Rounding.figure(mlu),
                topology.linkId(channels.link(hottest)),
                channels.from(hottest),
                Rounding.figure(scored.dropped()),
                Rounding.figure(reconvergedMlu));
    }
}
