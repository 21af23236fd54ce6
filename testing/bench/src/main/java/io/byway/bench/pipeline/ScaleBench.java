package io.byway.bench.pipeline;

import com.fasterxml.jackson.databind.JsonNode;
import io.byway.bench.Markdown;
import io.byway.formats.NetworkJson;
import io.byway.harness.Api;
import io.byway.harness.Child;
import io.byway.harness.Cluster;
import io.byway.harness.CommandLine;
import io.byway.messages.TopicNames;
import io.byway.model.Network;
import io.byway.testkit.TestNetworks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Ever larger networks through separate services, each with a 2 GiB heap, and Kafka's default record limit. */
@Command(
        name = "scale",
        description = "Time and memory of the whole pipeline with lfa, rlfa and tilfa, by network size.")
public final class ScaleBench implements Callable<Integer> {
    private static final double MEGA = 1e6;
    private static final int WARM_UP_CHANGES = 6;

    @Option(names = "--routers", split = ",", description = "Default: 500,1000,2000,5000.")
    private List<Integer> sizes = List.of(500, 1_000, 2_000, 5_000);

    @Option(names = "--traffic", description = "Give the links capacities, and most pairs a demand.")
    private boolean traffic;

    @Option(names = "--offline", description = "Run byway analyze with a 4 GiB heap instead of the services.")
    private boolean offline;

    @Override
    public Integer call() throws IOException {
        Path folder = Runs.folder("scale");
        if (offline) {
            analyze(folder);
        } else {
            serve(folder);
        }
        return 0;
    }

    private Network network(int routers) {
        return traffic ? TestNetworks.withTraffic(Runs.mesh(routers), 1) : Runs.mesh(routers);
    }

    private void serve(Path folder) {
        try (Cluster cluster = new Cluster(folder, List.of("-Xmx2g"))) {
            List<Child> services = List.of(cluster.topology(), cluster.worker(), cluster.metrics());
            services.forEach(Child::awaitReady);
            Api topology = services.get(0).api();
            Api metrics = services.get(2).api();
            Network warmUp = Runs.mesh(499);
            metrics.report("scale", topology.load("scale", warmUp, Runs.DEPLOYED));
            Runs.latencies(topology, metrics, "scale", warmUp, WARM_UP_CHANGES);
            Markdown table = new Markdown(
                    "Routers",
                    "Demands",
                    "Rows, millions",
                    "Upload to report, s",
                    "ns a row",
                    "Results, MB",
                    "One router's rows, ms",
                    "Live heap, MB: topology",
                    "worker",
                    "metrics");
            for (int routers : sizes) {
                Network network = network(routers);
                String file = NetworkJson.write(network);
                long stored = cluster.storedBytes(TopicNames.RESULTS);
                double millis = Runs.millis(() -> metrics.report(
                        "scale", topology.put("networks/scale", file).revision()));
                long rows = rows(metrics.get("reports/scale").accepted());
                table.row(
                        routers,
                        network.demands().size(),
                        rows / MEGA,
                        millis / 1000,
                        millis * MEGA / rows,
                        (cluster.storedBytes(TopicNames.RESULTS) - stored) / MEGA,
                        Runs.millis(() -> metrics.rows("scale", "scheme=tilfa&protect=node&router=r1")),
                        Runs.liveHeap(services.get(0)),
                        Runs.liveHeap(services.get(1)),
                        Runs.liveHeap(services.get(2)));
            }
        }
    }

    private void analyze(Path folder) throws IOException {
        Markdown table = new Markdown("Routers", "Rows, millions", "byway analyze with -Xmx4g, s");
        for (int routers : sizes) {
            Path file = Files.writeString(folder.resolve(routers + ".json"), NetworkJson.write(network(routers)));
            long start = System.nanoTime();
            JsonNode report = CommandLine.byway(
                            List.of("-Xmx4g"), "analyze", file, "--scheme", "lfa,rlfa,tilfa", "--output", "json")
                    .json();
            table.row(routers, rows(report) / MEGA, (System.nanoTime() - start) / 1e9);
        }
    }

    private static long rows(JsonNode report) {
        return report.findValues("cases").stream().mapToLong(JsonNode::asLong).sum();
    }
}
