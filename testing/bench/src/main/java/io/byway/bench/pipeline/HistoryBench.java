package io.byway.bench.pipeline;

import com.fasterxml.jackson.databind.JsonNode;
import io.byway.bench.Markdown;
import io.byway.formats.NetworkFiles;
import io.byway.harness.Api;
import io.byway.harness.Checkout;
import io.byway.harness.Child;
import io.byway.harness.Cluster;
import io.byway.harness.Wait;
import io.byway.messages.TopicNames;
import io.byway.model.Change;
import io.byway.model.LinkRef;
import io.byway.model.Network;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** One link of the example flaps, and every revision is computed. Early on, a router is cut off for one revision. */
@Command(name = "history", description = "The history's size, memory and start-up time under a flapping link.")
public final class HistoryBench implements Callable<Integer> {
    private static final String NAME = "flapping";
    private static final int OUTAGE = 10;

    /** Two sweeps condemn and tombstone what is thinned out, and a third covers their phase. */
    private static final Duration THINNING_TIME = Duration.ofSeconds(13);

    @Option(names = "--revisions", split = ",", description = "When to measure. Default: 100,2000,4000.")
    private List<Integer> stages = List.of(100, 2_000, 4_000);

    @Override
    public Integer call() throws IOException {
        Network network = NetworkFiles.read(Checkout.root().resolve("examples/backbone.json"))
                .network();
        try (Cluster cluster = new Cluster(Runs.folder("history"), List.of("-Xmx512m"))) {
            List<Child> services = List.of(cluster.topology(), cluster.worker(), cluster.metrics());
            services.forEach(Child::awaitReady);
            Api topology = services.get(0).api().patient();
            Child metrics = services.get(2);
            Api reports = metrics.api().patient();
            long revision = reports.report(NAME, topology.load(NAME, network, Runs.DEPLOYED))
                    .required("revision")
                    .asLong();
            Markdown table = new Markdown(
                    "Revisions",
                    "Kept",
                    "Outage kept",
                    "Live records, MB",
                    "Live heap of metrics, MB",
                    "Restart to ready, s",
                    "to history, s");
            for (int stage : stages) {
                while (revision < stage) {
                    revision = topology.change(NAME, change(network, revision)).revision();
                    reports.report(NAME, revision);
                }
                Wait.pause(THINNING_TIME);
                metrics.stop();
                double ready = Runs.millis(() -> metrics.start().awaitReady());
                double answering = ready
                        + Runs.millis(() ->
                                reports.get("reports/" + NAME + "/history").accepted());
                JsonNode kept =
                        reports.get("reports/" + NAME + "/history?limit=10000").accepted();
                table.row(
                        revision,
                        kept.size(),
                        kept.valueStream()
                                .anyMatch(item ->
                                        item.required("unreachablePairs").asLong() > 0),
                        liveBytes(cluster) / 1e6,
                        Runs.liveHeap(metrics),
                        ready / 1000,
                        answering / 1000);
            }
        }
        return 0;
    }

    private static Change change(Network network, long revision) {
        LinkRef spur = new LinkRef.ById("Sofia-Athens");
        if (revision == OUTAGE || revision == OUTAGE + 1) {
            return revision == OUTAGE ? new Change.LinkDown(spur) : new Change.LinkUp(spur);
        }
        return Runs.flap(network, (int) (revision % 2));
    }

    /** What is left of the topic once Kafka has compacted it. */
    private static long liveBytes(Cluster cluster) {
        Map<String, Integer> sizes = new HashMap<>();
        cluster.kafka()
                .readAll(TopicNames.HISTORY)
                .forEach(record -> sizes.put(
                        record.key(), record.value() == null ? 0 : record.key().length() + record.value().length));
        return sizes.values().stream().mapToLong(size -> size).sum();
    }
}
