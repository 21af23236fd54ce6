package io.byway.bench;

import static io.byway.bench.Markdown.number;

import io.byway.engine.Protect;
import io.byway.formats.NetworkFiles;
import io.byway.model.Network;
import io.byway.optimizer.Method;
import io.byway.optimizer.Optimizer;
import io.byway.optimizer.Progress;
import io.byway.optimizer.StudyRequest;
import io.byway.optimizer.StudyResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** How fast the optimiser evaluates settings, and how fast coverage rises. */
@Command(name = "optimizer-speed", description = "Incremental against full evaluation, and coverage against time.")
final class OptimizerSpeed implements Callable<Integer> {
    private static final int MOVES = 20_000;
    private static final List<Double> MOMENTS = List.of(0.05, 0.1, 0.2, 0.5);

    @Option(names = "--seconds", description = "For each method on Deltacom. Default: ${DEFAULT-VALUE}.")
    private double seconds = 10;

    @Option(names = "--large-seconds", description = "On AS1239's 315 routers; 0 skips it. Default: ${DEFAULT-VALUE}.")
    private double largeSeconds = 60;

    @Option(names = "--charts", paramLabel = "DIR", description = "Where the SVG file goes. Default: docs/images.")
    private Path charts = Path.of("docs", "images");

    private record Trace(Method method, List<Progress> progress, StudyResult result) {
        static Trace of(Network network, Method method, Protect protect, double seconds) {
            List<Progress> progress = new ArrayList<>();
            StudyRequest request = StudyRequest.builder()
                    .method(method)
                    .protect(protect)
                    .seconds(seconds)
                    .allowOverload(true)
                    .build();
            return new Trace(method, progress, Optimizer.run(network, request, progress::add, () -> false));
        }

        void draw(Chart chart) {
            chart.point(method.id(), 0, result.before().coverage());
            progress.forEach(report -> chart.point(method.id(), report.seconds(), coverageAt(report.seconds())));
        }

        double coverageAt(double seconds) {
            return progress.stream()
                    .filter(report -> report.seconds() <= seconds)
                    .mapToDouble(report -> Objects.requireNonNull(report.coverage()))
                    .max()
                    .orElse(result.before().coverage());
        }
    }

    @Override
    public Integer call() throws IOException {
        Network deltacom =
                NetworkFiles.read(Bench.data("paper-networks/deltacom.csv")).network();
        printRates(deltacom);
        Optimizer.run(deltacom, StudyRequest.builder().iterations((long) MOVES).build()); // Warms the compiler up.
        List<Trace> traces = Stream.of(Method.ANNEAL, Method.GREEDY)
                .map(method -> Trace.of(deltacom, method, Protect.LINK, seconds))
                .toList();
        printTraces("Deltacom, link protection", seconds, traces);
        Chart chart = new Chart("LFA link coverage against time on Deltacom", "Seconds", "Best coverage");
        traces.forEach(trace -> trace.draw(chart));
        chart.write(charts.resolve("optimizer-deltacom.svg"));
        if (largeSeconds > 0) {
            Network large = NetworkFiles.read(Bench.data("rocketfuel/1239/weights.intra"))
                    .network();
            Trace trace = Trace.of(large, Method.ANNEAL, Protect.NODE, largeSeconds);
            printTraces("AS1239 (315 routers), node protection", largeSeconds, List.of(trace));
        }
        return 0;
    }

    private static void printRates(Network network) {
        Markdown table = new Markdown("Deltacom, one thread", "Incremental, per second", "Full, per second", "Ratio");
        for (Protect protect : List.of(Protect.LINK, Protect.NODE)) {
            EvaluationRates.measure(network, protect, MOVES); // Warms the compiler up.
            EvaluationRates rates = EvaluationRates.measure(network, protect, MOVES);
            table.row(
                    protect + " protection",
                    number(rates.incremental(), 0),
                    number(rates.full(), 0),
                    number(rates.incremental() / rates.full(), 1));
        }
    }

    private static void printTraces(String title, double seconds, List<Trace> traces) {
        List<String> header = new ArrayList<>(List.of(title, "Before"));
        MOMENTS.forEach(moment -> header.add(number(moment * seconds, 1) + " s"));
        header.addAll(List.of(number(seconds, 1) + " s", "Proven bound", "Settings tried"));
        Markdown table = new Markdown(header);
        for (Trace trace : traces) {
            StudyResult result = trace.result();
            List<String> row = new ArrayList<>(
                    List.of(trace.method().id(), number(result.before().coverage(), 4)));
            MOMENTS.forEach(moment -> row.add(number(trace.coverageAt(moment * seconds), 4)));
            row.add(number(result.after().coverage(), 4));
            row.add(number(Objects.requireNonNull(result.bounds()).provenUpper(), 4));
            row.add(number((double) result.evaluations(), 0));
            table.row(row);
        }
    }
}
