package io.byway.bench.pipeline;

import io.byway.bench.Markdown;
import io.byway.engine.Analysis;
import io.byway.engine.Plan;
import io.byway.engine.Shard;
import io.byway.harness.Child;
import io.byway.harness.Cluster;
import io.byway.model.Network;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** One worker against two, each held to a core with {@code taskset}, and from that an estimate for more. */
@Command(name = "workers", description = "The speed-up from a second worker on one large network. Needs two cores.")
public final class WorkersBench implements Callable<Integer> {
    private static final String LARGE = "large";
    private static final String SMALL = "small";
    private static final String DONE = "\\{lane=\"large\",outcome=\"done\",?}";

    /** Until Kafka's code is compiled, in five JVMs, compiling it takes a fifth of the machine. */
    private static final int SMALL_WARM_UP_CHANGES = 1_000;

    /** Running totals, or their growth over some revisions. */
    private record Usage(double seconds, double jobs, double jobSeconds, double workersCpu, double othersCpu) {
        Usage perRevisionSince(Usage before, int revisions) {
            return new Usage(
                    (seconds - before.seconds) / revisions,
                    (jobs - before.jobs) / revisions,
                    (jobSeconds - before.jobSeconds) / revisions,
                    (workersCpu - before.workersCpu) / revisions,
                    (othersCpu - before.othersCpu) / revisions);
        }
    }

    private record Services(Child broker, Child topology, Child metrics) {
        void change(String name, Network network, int times) {
            Runs.latencies(topology.api(), metrics.api(), name, network, times);
        }

        void load(String name, Network network) {
            metrics.api().report(name, topology.api().load(name, network, Runs.DEPLOYED));
        }
    }

    @Option(names = "--routers", description = "Default: 5000.")
    private int routers = 5_000;

    @Option(names = "--changes", description = "Measured with each number of workers. Default: 3.")
    private int changes = 3;

    @Override
    public Integer call() throws IOException {
        Network network = Runs.mesh(routers);
        double setUp = setUpSeconds(network);
        try (Cluster cluster =
                new Cluster(Runs.folder("workers"), List.of("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"))) {
            Services services = new Services(cluster.broker(), cluster.topology(), cluster.metrics());
            List<Child> workers = List.of(cluster.workerOnCore(0), cluster.workerOnCore(1));
            services.topology().awaitReady();
            services.metrics().awaitReady();
            workers.forEach(Child::awaitReady);
            Network small = Runs.mesh(20);
            services.load(SMALL, small);
            services.change(SMALL, small, SMALL_WARM_UP_CHANGES);
            services.load(LARGE, network);
            services.change(LARGE, network, 1);
            Usage two = measure(services, workers, network);
            workers.get(1).stop();
            // The time that the group takes to notice is not part of the measurement.
            services.load(SMALL, Runs.mesh(1_000));
            Usage one = measure(services, workers.subList(0, 1), network);
            print(one, two, setUp);
        }
        return 0;
    }

    /** What each worker does again for each revision: all distances. A shard of one router adds next to nothing. */
    private double setUpSeconds(Network network) {
        Plan plan = Plan.of(network, Runs.DEPLOYED, List.of());
        return Runs.median(IntStream.range(0, 3)
                        .mapToObj(run ->
                                Runs.millis(() -> new Analysis(network, plan, 1).run(new Shard(0, routers), null)))
                        .toList())
                / 1000;
    }

    private Usage measure(Services services, List<Child> workers, Network network) {
        Usage before = usage(services, workers);
        services.change(LARGE, network, changes);
        return usage(services, workers).perRevisionSince(before, changes);
    }

    private static Usage usage(Services services, List<Child> workers) {
        return new Usage(
                System.nanoTime() / 1e9,
                metric(workers, "byway_job_seconds_count"),
                metric(workers, "byway_job_seconds_sum"),
                cpuSeconds(workers),
                cpuSeconds(List.of(services.broker(), services.topology(), services.metrics())));
    }

    private static double metric(List<Child> workers, String name) {
        return workers.stream()
                .mapToDouble(worker -> worker.api().metric(name + DONE))
                // A worker that has finished no job has no such series.
                .filter(Double::isFinite)
                .sum();
    }

    private static double cpuSeconds(List<Child> processes) {
        return processes.stream()
                .map(child -> ProcessHandle.of(child.pid()).orElseThrow().info())
                .mapToDouble(info -> info.totalCpuDuration().orElseThrow().toMillis() / 1e3)
                .sum();
    }

    private void print(Usage one, Usage two, double setUp) {
        Markdown rounds = new Markdown(
                "Workers", "Revision, s", "Speed-up", "Jobs", "A job, s", "CPU of workers, s", "CPU of the rest, s");
        for (Usage round : List.of(one, two)) {
            rounds.row(
                    round.equals(one) ? 1 : 2,
                    round.seconds(),
                    one.seconds() / round.seconds(),
                    Math.round(round.jobs()),
                    round.jobSeconds() / round.jobs(),
                    round.workersCpu(),
                    round.othersCpu());
        }
        double outsideJobs = one.seconds() - one.jobSeconds();
        double serial = outsideJobs + setUp;
        double parallel = one.seconds() - serial;
        new Markdown("Distances, s", "Outside jobs, s", "Serial share", "Estimate for 10, s", "Estimate for 100, s")
                .row(
                        setUp,
                        outsideJobs,
                        Markdown.percent(serial / one.seconds()),
                        serial + parallel / 10,
                        serial + parallel / 100);
    }
}
