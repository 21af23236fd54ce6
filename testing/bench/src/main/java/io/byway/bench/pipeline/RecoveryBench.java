package io.byway.bench.pipeline;

import io.byway.bench.Markdown;
import io.byway.formats.NetworkJson;
import io.byway.harness.AllInOne;
import io.byway.harness.Api;
import io.byway.model.Demand;
import io.byway.model.Network;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Changes whose results are known in whole or in part, beside a link's failure, whose results are not. */
@Command(
        name = "recovery",
        description = "The time to a report for a link's recovery and for new demands, beside that for a failure.")
public final class RecoveryBench implements Callable<Integer> {
    private static final String NAME = "mesh";
    private static final int EDGE_ROUTERS = 30;

    @Option(names = "--routers", description = "Default: 1500.")
    private int routers = 1_500;

    @Option(names = "--links", description = "Measured, after one to warm up. Default: 5.")
    private int links = 5;

    @Override
    public Integer call() throws IOException {
        Network network = Runs.mesh(routers);
        try (AllInOne byway = AllInOne.start(Runs.folder("recovery"), List.of("-Xmx2g"))) {
            Api api = byway.api().patient();
            Markdown table = new Markdown("Routers", "Change", "ms", "A failure, ms", "Ratio");
            api.report(NAME, api.load(NAME, network, List.of()));
            compare(
                    table,
                    "A recovery",
                    api,
                    network,
                    link -> Runs.latency(api, api, NAME, Runs.flap(network, 2 * link + 1)));

            api.report(NAME, api.load(NAME, withTraffic(network, 1), List.of()));
            compare(table, "New demands", api, network, link -> {
                String demands = NetworkJson.write(withTraffic(network, 2 + link));
                return Runs.millis(() -> api.report(
                        NAME, api.put("networks/" + NAME + "/demands", demands).revision()));
            });
        }
        return 0;
    }

    /** Fails one link after another, and follows each failure with the timed change. */
    private void compare(Markdown table, String name, Api api, Network network, IntFunction<Double> change) {
        List<Double> failures = new ArrayList<>();
        List<Double> changes = new ArrayList<>();
        for (int link = 0; link <= links; link++) {
            failures.add(Runs.latency(api, api, NAME, Runs.flap(network, 2 * link)));
            changes.add(change.apply(link));
        }
        double failure = Runs.median(failures.subList(1, failures.size()));
        double changed = Runs.median(changes.subList(1, changes.size()));
        table.row(routers, name, changed, failure, changed / failure);
    }

    /** Demands between each two of a few routers, spread around the ring. */
    private static Network withTraffic(Network network, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<String> edge = IntStream.range(0, EDGE_ROUTERS)
                .mapToObj(i -> network.routers()
                        .get(i * network.routers().size() / EDGE_ROUTERS)
                        .id())
                .distinct()
                .toList();
        List<Demand> demands = edge.stream()
                .flatMap(from -> edge.stream()
                        .filter(to -> !to.equals(from))
                        .map(to -> new Demand(from, to, random.nextDouble(1e8))))
                .toList();
        return new Network(
                network.routers(),
                network.links().stream().map(link -> link.withCapacity(1e10)).toList(),
                network.lans(),
                demands);
    }
}
