package io.byway.bench.pipeline;

import io.byway.bench.Markdown;
import io.byway.harness.AllInOne;
import io.byway.harness.Api;
import io.byway.model.Network;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Whether small networks stay fresh while the only worker is kept busy with a large one. */
@Command(name = "neighbours", description = "The latency of 100 small networks, alone and beside a large one.")
public final class NeighboursBench implements Callable<Integer> {
    private static final int SMALL_NETWORKS = 100;
    private static final int SMALL_ROUTERS = 20;

    @Option(names = "--routers", description = "Of the large network. Default: 5000.")
    private int routers = 5_000;

    @Override
    public Integer call() throws IOException {
        Network small = Runs.mesh(SMALL_ROUTERS);
        Network large = Runs.mesh(routers);
        List<String> names =
                IntStream.range(0, SMALL_NETWORKS).mapToObj(n -> "small-" + n).toList();
        try (AllInOne byway = AllInOne.start(Runs.folder("neighbours"), List.of("-Xmx2g"))) {
            Api api = byway.api();
            names.forEach(name -> api.report(name, api.load(name, small, List.of())));
            oneByOne(api, names, small);
            Markdown table = new Markdown(
                    "100 networks of 20 routers, every scheme", "Median, ms", "Worst, ms", "All changed at once, ms");
            measure(table, "Alone", api, names, small);
            api.load("large", large, List.of());
            long queued = api.change("large", Runs.flap(large, 0)).revision();
            measure(table, "Beside " + routers + " routers", api, names, small);
            if (api.get("reports/large").json().path("revision").asLong() >= queued) {
                throw new IllegalStateException("the large network was finished too soon; raise --routers");
            }
        }
        return 0;
    }

    private static void measure(Markdown table, String title, Api api, List<String> names, Network small) {
        List<Double> each = oneByOne(api, names, small);
        double together = Runs.millis(() -> names.stream()
                .collect(Collectors.toMap(
                        name -> name,
                        name -> api.change(name, Runs.nextFailure(api, name, small))
                                .revision()))
                .forEach(api::report));
        table.row(title, Runs.median(each), Runs.quantile(each, 1), together);
    }

    private static List<Double> oneByOne(Api api, List<String> names, Network small) {
        return names.stream()
                .flatMap(name -> Runs.latencies(api, api, name, small, 1).stream())
                .toList();
    }
}
