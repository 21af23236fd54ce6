package io.byway.bench;

import io.byway.engine.Protect;
import io.byway.formats.NetworkFiles;
import io.byway.model.Network;
import io.byway.optimizer.Optimizer;
import io.byway.optimizer.Progress;
import io.byway.optimizer.StudyRequest;
import io.byway.optimizer.StudyResult;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The default method beside Tables 3 and 4 of Csikor, Tapolcai and Rétvári, with metrics from 1 to 20. */
@Command(name = "optimizer-paper", description = "LFA coverage after optimisation, beside the paper's Tables 3 and 4.")
final class OptimizerPaper implements Callable<Integer> {
    private static final List<Protect> MODES = List.of(Protect.LINK, Protect.NODE);
    private static final double TIME_LIMIT = 30;

    @Option(names = "--iterations", description = "Per network and mode. Default: ${DEFAULT-VALUE}.")
    private long iterations = 1_500_000;

    @Option(names = "--seed")
    private long seed = 1;

    @Option(names = "--only", paramLabel = "REGEX", description = "The networks to run.")
    private String only = ".*";

    @Option(
            names = "--time-to-target",
            description = "Run as with --time 30s, but stop on reaching the best of the paper and of a plain annealer"
                    + " (1 on the ladders). Exits with 1 on a miss.")
    private boolean timeToTarget;

    private boolean missed;

    /** The search's own best. A proposal may gain more by keeping some of today's metrics, which can be above 20. */
    private static final class Found {
        double coverage;

        void note(Progress progress) {
            coverage = Objects.requireNonNull(progress.coverage());
        }
    }

    @Override
    public Integer call() throws IOException {
        Map<String, Map<String, String>> published = rows("published.csv");
        Map<String, Map<String, String>> reached = rows("reached.csv");
        Markdown table = new Markdown(
                timeToTarget
                        ? List.of("Network", "Link: target", "reached", "seconds", "Node: target", "reached", "seconds")
                        : List.of(
                                "Network",
                                "Routers",
                                "Links",
                                "Link: before",
                                "paper",
                                "Byway",
                                "Node: before",
                                "paper",
                                "Byway"));
        published.forEach((name, paper) -> {
            if (name.matches(only)) {
                table.row(cells(name, paper, reached.get(name)));
            }
        });
        return missed ? 1 : 0;
    }

    private List<String> cells(String name, Map<String, String> paper, @Nullable Map<String, String> plain) {
        Network network =
                NetworkFiles.read(Bench.data("paper-networks/" + name + ".csv")).network();
        List<String> cells = new ArrayList<>(List.of(name));
        if (!timeToTarget) {
            cells.add(String.valueOf(network.routers().size()));
            cells.add(String.valueOf(network.links().size()));
        }
        for (Protect protect : MODES) {
            double best = number(paper, "best_" + protect.id() + "_coverage");
            if (timeToTarget) {
                double floor = plain == null ? best : Math.max(best, number(plain, protect.id()));
                cells.addAll(race(network, protect, name.startsWith("moebius") ? 1 : floor));
            } else {
                Found found = new Found();
                StudyResult result = Optimizer.run(
                        network, request(protect).iterations(iterations).build(), found::note, () -> false);
                cells.addAll(List.of(cut(result.before().coverage()), cut(best), cut(found.coverage)));
            }
        }
        return cells;
    }

    /** Progress comes five times a second, so the times are upper limits. */
    private List<String> race(Network network, Protect protect, double target) {
        Found found = new Found();
        long began = System.nanoTime();
        Optimizer.run(
                network, request(protect).seconds(TIME_LIMIT).build(), found::note, () -> found.coverage >= target);
        String seconds = Markdown.number((System.nanoTime() - began) / 1e9, 1);
        boolean met = found.coverage >= target;
        missed |= !met;
        return List.of(cut(target), cut(found.coverage), met ? seconds : "missed");
    }

    private StudyRequest.Builder request(Protect protect) {
        return StudyRequest.builder()
                .protect(protect)
                .maxMetric(20)
                .allowOverload(true)
                .seed(seed);
    }

    /** The paper cuts after three decimals, and does not round. */
    private static String cut(double coverage) {
        return Markdown.number(Math.floor(coverage * 1000 + 1e-9) / 1000, 3);
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(Objects.requireNonNull(row.get(column), column));
    }

    /** By network, then column. */
    private static Map<String, Map<String, String>> rows(String file) throws IOException {
        List<List<String>> lines = Files.readAllLines(Bench.data("paper-networks/" + file)).stream()
                .map(line -> Arrays.asList(line.split(",", -1)))
                .toList();
        Map<String, Map<String, String>> rows = new LinkedHashMap<>();
        for (List<String> line : lines.subList(1, lines.size())) {
            Map<String, String> row = new LinkedHashMap<>();
            for (int column = 0; column < line.size(); column++) {
                row.put(lines.get(0).get(column), line.get(column));
            }
            rows.put(line.get(0), row);
        }
        return rows;
    }
}
