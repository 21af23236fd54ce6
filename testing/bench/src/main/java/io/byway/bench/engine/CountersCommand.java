package io.byway.bench.engine;

import static io.byway.bench.Markdown.number;
import static io.byway.bench.Markdown.percent;

import io.byway.bench.Markdown;
import io.byway.engine.Loads;
import io.byway.engine.Loads.LinkLoad;
import io.byway.engine.Protect;
import io.byway.engine.Tomogravity;
import io.byway.model.Assumptions;
import io.byway.model.Counter;
import io.byway.model.Demand;
import io.byway.model.MetricRule;
import io.byway.model.Network;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** How far traffic that is estimated from counters can be trusted, and how long the estimate takes. */
@Command(name = "counters", description = "Estimates real matrices from their link loads: accuracy, then speed.")
public final class CountersCommand implements Runnable {
    private static final List<String> GEANT =
            List.of("2005-01-01-00-30", "2005-01-12-14-00", "2005-02-15-04-00", "2005-03-15-12-00");
    private static final int REPEATS = 5;

    @Option(names = "--draws", description = "Sets of random metrics for each matrix. Default: 20.")
    private int draws = 20;

    @Option(names = "--no-speed", description = "Only the accuracy.")
    private boolean accuracyOnly;

    @Override
    public void run() {
        Network geant = new Assumptions(10e9, MetricRule.UNIFORM, false, 1)
                .apply(DataSets.read("totem/topology-anonymised.xml"), note -> {});
        Markdown table = new Markdown(
                "GEANT matrix", "Metrics", "Counters", "Worst load", "MLU, mean", "Worst metrics", "Worst failure");
        for (String time : GEANT) {
            Network real = DataSets.withDemands(geant, "totem/IntraTM-" + time + ".xml");
            List<Network> redrawn = IntStream.rangeClosed(1, draws)
                    .mapToObj(seed -> withRandomMetrics(real, new Random(seed)))
                    .toList();
            String day = time.substring(0, 10);
            accuracy(table, List.of(day, "1", "links"), List.of(real), false);
            accuracy(table, List.of("", "1", "and customers"), List.of(real), true);
            accuracy(table, List.of("", "random", "links"), redrawn, false);
        }
        if (!accuracyOnly) {
            speed(DataSets.repetita("rocketfuel/rf1239_real_hard"));
        }
    }

    /** Errors are relative to the true matrix's figure. */
    private static void accuracy(Markdown table, List<String> labels, List<Network> networks, boolean customers) {
        double load = 0;
        DoubleSummaryStatistics means = new DoubleSummaryStatistics();
        double worst = 0;
        for (Network real : networks) {
            Loads truth = new Loads(real);
            Loads estimated = new Loads(Tomogravity.estimate(real, counters(real, customers), List.of()));
            DoubleSummaryStatistics errors = truth.failures(Protect.LINK).stream()
                    .mapToDouble(link -> error(
                            Loads.mlu(estimated.reconverged(Protect.LINK, link)),
                            Loads.mlu(truth.reconverged(Protect.LINK, link))))
                    .summaryStatistics();
            load = Math.max(load, worstLoadError(estimated, truth));
            means.accept(errors.getAverage());
            worst = Math.max(worst, errors.getMax());
        }
        List<String> row = new ArrayList<>(labels);
        row.addAll(List.of(percent(load), percent(means.getAverage()), percent(means.getMax()), percent(worst)));
        table.row(row);
    }

    private static void speed(Network real) {
        List<Counter> counters = counters(real, false);
        Supplier<Network> estimate = () -> Tomogravity.estimate(real, counters, List.of());
        double loads = leastMillis(20 * REPEATS, () -> new Loads(real).base().size());
        double estimating = leastMillis(REPEATS, () -> estimate.get().demands().size());
        Markdown table =
                new Markdown("Pairs", "Loads, ms", "Estimate, ms", "In load computations", "Worst load", "Heap limit");
        table.row(
                number(real.demands().size(), 0),
                loads,
                estimating,
                estimating / loads,
                percent(worstLoadError(new Loads(estimate.get()), new Loads(real))),
                (Runtime.getRuntime().maxMemory() >> 20) + " MiB");
    }

    /** Of this thread's CPU time. */
    private static double leastMillis(int repeats, IntSupplier work) {
        long least = Long.MAX_VALUE;
        for (int i = 0; i < repeats; i++) {
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            if (work.getAsInt() == 0) {
                throw new IllegalStateException("nothing was computed");
            }
            least = Math.min(least, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
        }
        return least / 1e6;
    }

    private static List<Counter> counters(Network real, boolean customers) {
        List<Counter> counters = new ArrayList<>();
        new Loads(real).base().forEach(load -> counters.add(new Counter(load.from(), load.link(), load.load())));
        if (customers) {
            real.demands().stream()
                    .collect(Collectors.groupingBy(Demand::to, Collectors.summingDouble(Demand::rate)))
                    .forEach((router, rate) -> counters.add(new Counter(router, null, rate)));
        }
        return counters;
    }

    private static double worstLoadError(Loads estimated, Loads truth) {
        List<LinkLoad> fitted = estimated.base();
        List<LinkLoad> measured = truth.base();
        return IntStream.range(0, measured.size())
                .filter(i -> measured.get(i).load() > 0)
                .mapToDouble(i -> error(fitted.get(i).load(), measured.get(i).load()))
                .max()
                .orElseThrow();
    }

    private static double error(double estimated, double truth) {
        return Math.abs(estimated / truth - 1);
    }

    private static Network withRandomMetrics(Network network, Random random) {
        return network.withLinks(network.links().stream()
                .map(link -> {
                    int metric = 1 + random.nextInt(20);
                    return link.withMetrics(metric, metric);
                })
                .toList());
    }
}
