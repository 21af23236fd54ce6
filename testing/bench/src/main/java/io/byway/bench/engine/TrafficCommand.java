package io.byway.bench.engine;

import static io.byway.bench.Markdown.number;

import io.byway.bench.Chart;
import io.byway.bench.Markdown;
import io.byway.engine.Analysis;
import io.byway.engine.Loads;
import io.byway.engine.Plan;
import io.byway.engine.Protect;
import io.byway.engine.Report;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.model.Assumptions;
import io.byway.model.MetricRule;
import io.byway.model.Network;
import io.byway.optimizer.Goal;
import io.byway.optimizer.MluBound;
import io.byway.optimizer.Optimizer;
import io.byway.optimizer.StudyRequest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The comparison of Ho et al. (2008), with {@code tunnel-mlu} and the bound beside it. */
@Command(
        name = "traffic",
        description =
                "Compares the worst MLU over link failures: reconvergence, FRR-R, FRR-G, tunnel-mlu and the bound.")
public final class TrafficCommand implements Callable<Integer> {
    private static final List<Scheme> COMPARED = List.of(Scheme.TUNNEL_RANDOM, Scheme.TUNNEL_GREEDY, Scheme.TUNNEL_MLU);
    private static final List<String> SERIES = List.of("Reconverged", "FRR-R", "FRR-G", "tunnel-mlu", "Bound");
    private static final int RANDOM_DRAWS = 10;
    private static final int THREADS = Runtime.getRuntime().availableProcessors();

    /** GEANT's capacities and metrics are not public. */
    private static final double GEANT_CAPACITY = 10e9;

    @Option(names = "--charts", paramLabel = "DIR", description = "Where the SVG files go. Default: docs/images.")
    private Path charts = Path.of("docs", "images");

    @Option(names = "--iterations", description = "Of the Fortz-Thorup search. Default: 20000.")
    private long iterations = 20_000;

    @Override
    public Integer call() throws IOException {
        Map<String, Network> repetita = new LinkedHashMap<>();
        repetita.put("Abilene", DataSets.repetita("zoo-inverse-capacity/Abilene"));
        repetita.put("Internetmci", DataSets.repetita("zoo-inverse-capacity/Internetmci"));
        repetita.put("Geant2012", DataSets.repetita("zoo-inverse-capacity/Geant2012"));
        repetita.put("Geant2012, unary", DataSets.repetita("zoo-unary/Geant2012"));
        repetita.put("AS3967", DataSets.repetita("rocketfuel/rf3967_real_hard"));
        repetita.put("AS1755", DataSets.repetita("rocketfuel/rf1755_real_hard"));
        compare("REPETITA", repetita);

        Network topology = new Assumptions(GEANT_CAPACITY, MetricRule.UNIFORM, false, 1)
                .apply(DataSets.read("totem/topology-anonymised.xml"), note -> {});
        Map<String, Network> geant = new LinkedHashMap<>();
        for (String time : List.of("2005-01-01-00-30", "2005-01-12-14-00", "2005-02-15-04-00", "2005-03-15-12-00")) {
            geant.put(time.substring(0, 10), DataSets.withDemands(topology, "totem/IntraTM-" + time + ".xml"));
        }
        compare("GEANT", geant);
        return 0;
    }

    private void compare(String source, Map<String, Network> networks) throws IOException {
        Markdown table = new Markdown(
                source, "Metrics", "Base", "Reconverged", "FRR-R", "FRR-G", "`tunnel-mlu`", "Bound", "Over the bound");
        Chart chart = new Chart("Worst MLU over link failures: " + source, "", "MLU");
        networks.forEach((name, network) -> {
            List<Double> worst = score(table, name, "given", network);
            IntStream.range(0, SERIES.size()).forEach(i -> chart.bar(SERIES.get(i), name, worst.get(i)));
            score(
                    table,
                    "",
                    "TE-optimised",
                    Optimizer.run(
                                    network,
                                    StudyRequest.builder()
                                            .goal(Goal.TRAFFIC)
                                            .allowOverload(true)
                                            .iterations(iterations)
                                            .build())
                            .applyTo(network));
        });
        chart.write(charts.resolve("traffic-" + source.toLowerCase(Locale.ROOT) + ".svg"));
    }

    private static List<Double> score(Markdown table, String name, String metrics, Network network) {
        Report report = new Analysis(network, Plan.of(network, List.of(Scheme.LFA), List.of(Protect.LINK)), THREADS)
                .results()
                .report(name, null);
        Report.Traffic traffic = Objects.requireNonNull(report.traffic());
        List<Double> worst = new ArrayList<>(List.of(traffic.reconvergedWorstMlu()));
        COMPARED.forEach(scheme -> worst.add(worstAsInThePaper(network, scheme)));
        double ours = worst.get(worst.size() - 1);
        double bound =
                Collections.max(new MluBound(network).all(Protect.LINK, THREADS).values());
        worst.add(bound);
        List<String> row = new ArrayList<>(List.of(name, metrics, number(traffic.baseMlu(), 3)));
        worst.forEach(mlu -> row.add(number(mlu, 3)));
        row.add(Markdown.percent(Math.rint((ours / bound - 1) * 1e6) / 1e6 + 0.0));
        table.row(row);
        return worst;
    }

    /**
     * Ho et al. score a failure that lacks any repair by its converged loads. That can hide an overload, so Byway does it
     * only here. A random choice is the mean of several draws.
     */
    private static double worstAsInThePaper(Network network, Scheme scheme) {
        Loads loads = new Loads(network);
        Table table = new Table(scheme, Protect.LINK);
        return IntStream.rangeClosed(1, scheme == Scheme.TUNNEL_RANDOM ? RANDOM_DRAWS : 1)
                .mapToDouble(seed -> loads.failures(Protect.LINK).stream()
                        .mapToDouble(failure -> {
                            Loads.DuringRepair during = loads.duringRepair(table, failure, seed);
                            return Loads.mlu(
                                    during.repaired() ? during.links() : loads.reconverged(Protect.LINK, failure));
                        })
                        .max()
                        .orElseThrow())
                .average()
                .orElseThrow();
    }
}
