package io.byway.bench.engine;

import static io.byway.bench.Markdown.number;

import io.byway.bench.Markdown;
import io.byway.engine.Scheme;
import io.byway.model.Network;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The engine's speed, as ratios within one run. */
@Command(
        name = "engine",
        description =
                "Times the engine with JMH: real networks, a cold start, tables, figures, threads, traffic and growth.")
public final class SpeedCommand implements Callable<Integer> {
    private static final String MESH = "1000";
    private static final String LARGE_MESH = "3000";
    private static final String SPRINT = "rocketfuel/rf1239_real_hard";
    private static final int WARM_UP_SECONDS = 3;

    /** Two threads leave the compiler no core of its own, so it takes much longer to finish. */
    private static final int FULL_WARM_UP_SECONDS = 12;

    private enum Part {
        REAL,
        COLD,
        TABLES,
        FIGURES,
        THREADS,
        TRAFFIC,
        GROWTH
    }

    @Parameters(
            paramLabel = "PART",
            description = "real, cold, tables, figures, threads, traffic or growth. Default: all.")
    private List<String> parts = new ArrayList<>();

    @Option(names = "--scheme", split = ",", description = "For tables. Default: all.")
    private List<String> schemes = new ArrayList<>();

    @Option(names = "--forks", description = "JVMs per figure; the median counts. Default: 5.")
    private int forks = 5;

    private final Map<List<String>, Double> measured = new HashMap<>();

    @Override
    public Integer call() throws RunnerException, IOException, InterruptedException {
        for (Part part : parts.isEmpty()
                ? List.of(Part.values())
                : parts.stream()
                        .map(name -> Part.valueOf(name.toUpperCase(Locale.ROOT)))
                        .toList()) {
            switch (part) {
                case REAL -> real();
                case COLD -> cold();
                case TABLES -> tables();
                case FIGURES -> figures();
                case THREADS -> threads();
                case TRAFFIC -> traffic();
                case GROWTH -> growth();
            }
        }
        return 0;
    }

    private double time(String network, String task) throws RunnerException {
        Double known = measured.get(List.of(network, task));
        double milliseconds =
                known != null ? known : EngineBenchmark.milliseconds(network, task, forks, WARM_UP_SECONDS);
        measured.put(List.of(network, task), milliseconds);
        return milliseconds;
    }

    private String ofBaseline(double milliseconds) throws RunnerException {
        return number(milliseconds / time(MESH, Task.BASELINE), 2);
    }

    private void real() throws RunnerException {
        Markdown table = new Markdown(
                "Network",
                "Routers",
                "Links",
                "JGraphT, ms",
                "`tilfa` link",
                "`tilfa` node",
                "`lfa` link, all figures");
        for (String name : List.of("rocketfuel/1239/weights.intra", "zoo/gml/Kdl.gml", "zoo/gml/Cogentco.gml")) {
            Network network = DataSets.named(name);
            double baseline = time(name, Task.BASELINE);
            List<String> row = new ArrayList<>(List.of(
                    name,
                    number(network.routers().size(), 0),
                    number(network.links().size(), 0),
                    number(baseline, 0)));
            for (String task : List.of("tilfa/link", "tilfa/node", "lfa/link/STRETCH+PROTECTION_RATE+STATE")) {
                row.add(number(time(name, task) / baseline, 2));
            }
            table.row(row);
        }
    }

    private void cold() throws RunnerException, IOException, InterruptedException {
        ColdStart.report(DataSets.named(LARGE_MESH), time(LARGE_MESH, Task.BASELINE), forks);
    }

    private void tables() throws RunnerException {
        System.out.println(
                "1.00 is JGraphT's Dijkstra from every router: " + number(time(MESH, Task.BASELINE), 0) + " ms");
        Markdown table = new Markdown("Scheme", "Link", "Node");
        for (Scheme scheme : schemes.isEmpty()
                ? List.of(Scheme.values())
                : schemes.stream().map(Scheme::parse).toList()) {
            table.row(
                    "`" + scheme + "`",
                    ofBaseline(time(MESH, scheme + "/link")),
                    ofBaseline(time(MESH, scheme + "/node")));
        }
    }

    private void figures() throws RunnerException {
        Markdown table = new Markdown("Analysis", "Tables", "Stretch and protection rate add");
        for (String plan : List.of("lfa/link", "tilfa/link", "lfa+rlfa+tilfa/link", "lfa+rlfa+tilfa/node")) {
            table.row(
                    plan,
                    ofBaseline(time(MESH, plan)),
                    ofBaseline(time(MESH, plan + "/STRETCH+PROTECTION_RATE") - time(MESH, plan)));
        }
    }

    private void threads() throws RunnerException {
        Markdown table = new Markdown("Tables", "Two threads over one");
        for (String plan : List.of("tilfa/node", "lfa+tilfa/")) {
            double one = EngineBenchmark.milliseconds(MESH, plan, forks, FULL_WARM_UP_SECONDS);
            table.row(plan, one / EngineBenchmark.milliseconds(MESH, plan + "//2", forks, FULL_WARM_UP_SECONDS));
        }
    }

    private void traffic() throws RunnerException {
        Markdown table = new Markdown("Computation", "ms", "Full loads", "Of `tilfa`");
        for (String task : List.of(
                Task.FULL_LOAD,
                "lfa/link/TRAFFIC",
                "tilfa/link/TRAFFIC",
                "tilfa/node/TRAFFIC",
                "tunnel-greedy/link/TRAFFIC",
                "tunnel-mlu/link/TRAFFIC")) {
            double milliseconds = time(SPRINT, task);
            table.row(
                    task,
                    number(milliseconds, 0),
                    number(milliseconds / time(SPRINT, Task.FULL_LOAD), 1),
                    number(milliseconds / time(SPRINT, "tilfa/link/TRAFFIC"), 1));
        }
    }

    private void growth() throws RunnerException {
        Markdown table =
                new Markdown("Routers", "Pairs, relative", "`lfa` ms", "`rlfa` ms", "`notvia` ms", "`tilfa` ms");
        for (int routers : new int[] {500, 1000, 2000, 5000}) {
            List<String> row =
                    new ArrayList<>(List.of(number(routers, 0), number(routers * (routers - 1.0) / (500 * 499), 0)));
            for (String scheme : List.of("lfa", "rlfa", "notvia", "tilfa")) {
                row.add(number(time(String.valueOf(routers), scheme + "/node"), 0));
            }
            table.row(row);
        }
    }
}
