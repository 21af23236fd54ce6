package io.byway.bench.pipeline;

import static io.byway.bench.Markdown.number;

import io.byway.bench.Markdown;
import io.byway.engine.Analysis;
import io.byway.engine.Destinations;
import io.byway.engine.Plan;
import io.byway.formats.NetworkJson;
import io.byway.harness.Api;
import io.byway.harness.Child;
import io.byway.harness.Cluster;
import io.byway.harness.CommandLine;
import io.byway.messages.TopicNames;
import io.byway.model.Advertisement;
import io.byway.model.Igp;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Prefix;
import io.byway.model.Protocol;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.function.DoubleSupplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What prefixes add to the analysis of the same routers, with lfa, rlfa and tilfa under link and node protection. */
@Command(name = "prefixes", description = "Times 1,000 routers with 53,000 prefixes beside the routers alone.")
public final class PrefixesBench implements Callable<Integer> {
    private static final int ROUTERS = 1_000;
    private static final int OTHER_PREFIXES = 50_000;
    private static final List<String> HEAP = List.of("-Xmx2g");

    private enum Where {
        ENGINE,
        CLI,
        SERVICES
    }

    @Option(names = "--in", split = ",", description = "Some of ${COMPLETION-CANDIDATES}. Default: all three.")
    private List<Where> places = List.of(Where.values());

    @Option(names = "--rounds", description = "Of each; the first half warms up. Default: 6.")
    private int rounds = 6;

    private final Network routers = Runs.mesh(ROUTERS);
    private final Network prefixes = withPrefixes(routers);

    @Override
    public Integer call() throws IOException {
        Markdown table = new Markdown("Where", "Routers alone, ms", "With prefixes, ms", "Ratio");
        if (places.contains(Where.ENGINE)) {
            compare(
                    table,
                    "Engine, one thread's CPU time",
                    () -> cpuMillis(routers, Destinations.ROUTERS),
                    () -> cpuMillis(prefixes, Destinations.PREFIXES));
        }
        if (places.contains(Where.CLI)) {
            Path folder = Runs.folder("prefixes");
            Path bare = Files.writeString(folder.resolve("routers.json"), NetworkJson.write(routers));
            Path full = Files.writeString(folder.resolve("prefixes.json"), NetworkJson.write(prefixes));
            compare(
                    table,
                    "`byway analyze`",
                    () -> analyze(bare, Destinations.ROUTERS),
                    () -> analyze(full, Destinations.PREFIXES));
        }
        if (places.contains(Where.SERVICES)) {
            serve(table);
        }
        return 0;
    }

    /** A subnet on each link, and other prefixes of which a tenth are on two routers drawn at random. */
    private static Network withPrefixes(Network network) {
        SplittableRandom random = new SplittableRandom(1);
        List<Advertisement> all = new ArrayList<>();
        long address = 10L << 24;
        for (Link link : network.links()) {
            address += 4;
            Prefix subnet = new Prefix(false, address << 32, 0, 30);
            all.add(Advertisement.of(link.a(), subnet, link.metric()));
            all.add(Advertisement.of(link.b(), subnet, link.reverseMetric()));
        }
        for (int i = 0; i < OTHER_PREFIXES; i++) {
            Prefix prefix = new Prefix(false, ((100L << 24) + 256L * i) << 32, 0, 24);
            random.ints(0, ROUTERS)
                    .distinct()
                    .limit(i % 10 == 0 ? 2 : 1)
                    .forEach(router -> all.add(
                            Advertisement.of(network.routers().get(router).id(), prefix, random.nextInt(100))));
        }
        return network.withIgp(new Igp(Protocol.ISIS, List.of(), all));
    }

    private void compare(Markdown table, String where, DoubleSupplier alone, DoubleSupplier withPrefixes) {
        List<Double> without = new ArrayList<>();
        List<Double> with = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            without.add(alone.getAsDouble());
            with.add(withPrefixes.getAsDouble());
        }
        double base = Runs.median(without.subList(rounds / 2, rounds));
        double full = Runs.median(with.subList(rounds / 2, rounds));
        table.row(where, base, full, number(full / base, 1));
    }

    private static double cpuMillis(Network network, Destinations destinations) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        new Analysis(network, Plan.of(network, Runs.DEPLOYED, List.of()).withDestinations(destinations), 1).results();
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6;
    }

    private static double analyze(Path file, Destinations destinations) {
        return Runs.millis(() -> CommandLine.byway(
                        HEAP,
                        "analyze",
                        file,
                        "--scheme",
                        "lfa,rlfa,tilfa",
                        "--destinations",
                        destinations,
                        "--output",
                        "json")
                .requireSuccess());
    }

    private void serve(Markdown table) throws IOException {
        try (Cluster cluster = new Cluster(Runs.folder("prefixes"), HEAP)) {
            List<Child> services = List.of(cluster.topology(), cluster.worker(), cluster.metrics());
            services.forEach(Child::awaitReady);
            Api topology = services.get(0).api();
            Api metrics = services.get(2).api();
            metrics.report(
                    "routers",
                    topology.put("networks/routers", NetworkJson.write(routers)).revision());
            topology.put("networks/prefixes", NetworkJson.write(prefixes)).accepted();
            metrics.report(
                    "prefixes",
                    topology.put("networks/prefixes/settings", "{\"destinations\": \"prefixes\"}")
                            .revision());
            // Each round fails another link, so that no result is known already.
            int[] failed = {0, 0};
            compare(
                    table,
                    "Services, from a link's failure to its report",
                    () -> failure(topology, metrics, "routers", failed[0]++),
                    () -> failure(topology, metrics, "prefixes", failed[1]++));
            long before = cluster.storedBytes(TopicNames.RESULTS);
            failure(topology, metrics, "prefixes", rounds);
            new Markdown(
                            "Results of a revision, MB",
                            "A page of one router's rows, ms",
                            "Live heap, MB: topology",
                            "worker",
                            "metrics")
                    .row(
                            (cluster.storedBytes(TopicNames.RESULTS) - before) / 1e6,
                            Runs.millis(
                                    () -> metrics.get("reports/prefixes/repairs?scheme=tilfa&protect=node&router=r1")
                                            .accepted()),
                            Runs.liveHeap(services.get(0)),
                            Runs.liveHeap(services.get(1)),
                            Runs.liveHeap(services.get(2)));
        }
    }

    private double failure(Api topology, Api metrics, String name, int link) {
        return Runs.millis(() -> metrics.report(
                name, topology.change(name, Runs.flap(routers, 2 * link)).revision()));
    }
}
