package io.byway.bench.pipeline;

import io.byway.bench.Bench;
import io.byway.bench.Markdown;
import io.byway.engine.Analysis;
import io.byway.engine.Plan;
import io.byway.engine.Scheme;
import io.byway.engine.Shard;
import io.byway.formats.NetworkFiles;
import io.byway.harness.AllInOne;
import io.byway.harness.Api;
import io.byway.model.Network;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** From posting a change to its report, beside the engine's own time for the same work in this JVM. */
@Command(name = "latency", description = "Change-to-report latency on AS1239, through byway up.")
public final class LatencyBench implements Callable<Integer> {
    @Option(names = "--scheme", split = ",", description = "Default: lfa,tilfa. Both protection modes are computed.")
    private List<String> schemeIds = List.of("lfa", "tilfa");

    @Option(names = "--changes", description = "Measured, after three times as many to warm up. Default: 30.")
    private int changes = 30;

    @Override
    public Integer call() throws IOException {
        Network network = NetworkFiles.read(Bench.data(Runs.AS1239)).network();
        List<Scheme> schemes = schemeIds.stream().map(Scheme::parse).toList();
        Plan plan = Plan.of(network, schemes, List.of());
        int threads = Runtime.getRuntime().availableProcessors();
        double engine = Runs.median(IntStream.range(0, 2 * changes)
                .mapToObj(n -> network.apply(List.of(Runs.flap(network, n))))
                .map(changed -> Runs.millis(
                        () -> new Analysis(changed, plan, threads).run(Shard.WHOLE, (table, router, bytes) -> {})))
                .toList()
                .subList(changes, 2 * changes));
        try (AllInOne byway = AllInOne.start(Runs.folder("latency"), List.of("-Xmx2g"))) {
            Api api = byway.api();
            api.report("as1239", api.load("as1239", network, schemes));
            Runs.latencies(api, api, "as1239", network, 3 * changes);
            List<Double> warm = Runs.latencies(api, api, "as1239", network, changes);
            Markdown table = new Markdown("Schemes", "Engine, ms", "Median, ms", "90th percentile, ms");
            table.row(String.join(", ", schemeIds), engine, Runs.median(warm), Runs.quantile(warm, 0.9));
        }
        return 0;
    }
}
