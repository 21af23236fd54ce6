package io.byway.bench.engine;

import static io.byway.bench.Markdown.number;
import static io.byway.bench.Markdown.percent;

import io.byway.bench.Chart;
import io.byway.bench.Markdown;
import io.byway.engine.Analysis;
import io.byway.engine.Overhead;
import io.byway.engine.Plan;
import io.byway.engine.Protect;
import io.byway.engine.Report;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.formats.Generators;
import io.byway.model.Network;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The comparisons of Xu et al. (2011) and Luo (2013). */
@Command(
        name = "schemes",
        description = "Reruns the Fast Tunnel Selection paper's and the backup-path report's comparisons.")
public final class SchemesCommand implements Callable<Integer> {
    private static final List<Scheme> COMPARED =
            List.of(Scheme.LFA, Scheme.UTURN, Scheme.TUNNEL, Scheme.NOTVIA, Scheme.FTS_SYM, Scheme.FTS_ASYM);
    private static final List<Protect> MODES = List.of(Protect.LINK, Protect.NODE);
    private static final List<Integer> SIZES = List.of(10, 20, 40, 60, 80, 100, 120, 140, 160, 180, 200);
    private static final int GRAPHS_PER_SIZE = 10;
    private static final int THREADS = Runtime.getRuntime().availableProcessors();

    private enum Measure {
        OVERHEAD("LSDB accesses per router"),
        STRETCH("Mean stretch, % over the post-convergence path"),
        RATE("Protection rate, %");

        final String title;

        Measure(String title) {
            this.title = title;
        }
    }

    private record Key(Measure measure, Table table) {}

    @Option(names = "--charts", paramLabel = "DIR", description = "Where the SVG files go. Default: docs/images.")
    private Path charts = Path.of("docs", "images");

    @Override
    public Integer call() throws IOException {
        Map<String, Network> backbones = DataSets.backbones();
        Map<String, Map<Key, Double>> real = new LinkedHashMap<>();
        backbones.forEach((name, network) -> real.put(name, mean(List.of(measure(network)))));
        Map<Integer, Map<Key, Double>> generated = new TreeMap<>();
        for (int size : SIZES) {
            generated.put(
                    size,
                    mean(IntStream.rangeClosed(1, GRAPHS_PER_SIZE)
                            .mapToObj(seed -> measure(Generators.glp(size, seed)))
                            .toList()));
        }
        real.put("GLP, mean", mean(generated.values()));
        for (Measure measure : Measure.values()) {
            present(measure, real, generated);
        }
        backupPaths(backbones);
        return 0;
    }

    private static Map<Key, Double> measure(Network network) {
        Plan plan =
                Plan.of(network, COMPARED, MODES).withFigures(Set.of(Plan.Figure.STRETCH, Plan.Figure.PROTECTION_RATE));
        Map<Key, Double> values = new HashMap<>();
        for (Overhead overhead : Overhead.measure(network, plan, 40, THREADS)) {
            values.put(
                    new Key(Measure.OVERHEAD, new Table(overhead.scheme(), overhead.protect())),
                    overhead.meanAccesses());
        }
        for (Report.SchemeFigures figures :
                new Analysis(network, plan, THREADS).results().report("", null).schemes()) {
            values.put(
                    new Key(Measure.STRETCH, figures.table()),
                    100 * (Objects.requireNonNull(figures.meanStretch()) - 1));
            values.put(new Key(Measure.RATE, figures.table()), 100 * Objects.requireNonNull(figures.protectionRate()));
        }
        return values;
    }

    private static Map<Key, Double> mean(Collection<Map<Key, Double>> runs) {
        return runs.stream()
                .flatMap(run -> run.entrySet().stream())
                .collect(Collectors.groupingBy(Map.Entry::getKey, Collectors.averagingDouble(Map.Entry::getValue)));
    }

    private void present(Measure measure, Map<String, Map<Key, Double>> real, Map<Integer, Map<Key, Double>> generated)
            throws IOException {
        System.out.println("\n" + measure.title + ", link / node protection:");
        Markdown table = new Markdown(
                Stream.concat(Stream.of("Network"), COMPARED.stream().map(scheme -> "`" + scheme + "`"))
                        .toList());
        real.forEach((name, values) -> table.row(Stream.concat(
                        Stream.of(name),
                        COMPARED.stream()
                                .map(scheme -> MODES.stream()
                                        .map(protect -> number(
                                                value(values, measure, scheme, protect),
                                                measure == Measure.OVERHEAD ? 0 : 1))
                                        .collect(Collectors.joining(" / "))))
                .toList()));
        Chart chart = new Chart(
                measure.title + ": link protection on GLP graphs",
                "Routers",
                measure == Measure.OVERHEAD ? "Accesses" : "%");
        for (Scheme scheme : COMPARED) {
            generated.forEach(
                    (size, values) -> chart.point(scheme.id(), size, value(values, measure, scheme, Protect.LINK)));
        }
        (measure == Measure.OVERHEAD ? chart.logarithmic() : chart)
                .write(charts.resolve("schemes-" + measure.name().toLowerCase(Locale.ROOT) + ".svg"));
    }

    private static double value(Map<Key, Double> values, Measure measure, Scheme scheme, Protect protect) {
        return Objects.requireNonNull(values.get(new Key(measure, new Table(scheme, protect))));
    }

    /** Luo's §III.A is {@code notvia}, §III.B a node-protecting endpoint per destination, and §III.C {@code notvia-dest}. */
    private void backupPaths(Map<String, Network> networks) throws IOException {
        Markdown table = new Markdown(
                "Network",
                "Scheme",
                "Coverage",
                "Mean stretch",
                "Max stretch",
                "Addresses",
                "Entries per router, aggregated");
        Chart chart = new Chart("Not-via entries per router, node protection", "", "Entries").logarithmic();
        networks.forEach((name, network) -> {
            Plan plan = Plan.of(
                    network, List.of(Scheme.TUNNEL_GREEDY, Scheme.NOTVIA, Scheme.NOTVIA_DEST), List.of(Protect.NODE));
            for (Report.SchemeFigures figures : new Analysis(network, plan, THREADS)
                    .results()
                    .report(name, null)
                    .schemes()) {
                Report.State state = Objects.requireNonNull(figures.state());
                double addresses =
                        Objects.requireNonNullElse(state.notViaAddresses(), 0L).doubleValue();
                double entries = Objects.requireNonNullElse(state.aggregatedNotViaEntries(), 0.0);
                table.row(
                        name,
                        "`" + figures.scheme() + "`",
                        percent(figures.coverage()),
                        number(Objects.requireNonNull(figures.meanStretch()), 3),
                        number(Objects.requireNonNull(figures.maxStretch()), 2),
                        number(addresses, 0),
                        number(entries, 1));
                if (addresses > 0) {
                    chart.bar(figures.scheme().id(), name, addresses);
                    chart.bar(figures.scheme() + ", aggr.", name, entries);
                }
            }
        });
        chart.write(charts.resolve("schemes-addresses.svg"));
    }
}
