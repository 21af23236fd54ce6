package io.byway.bench.pipeline;

import io.byway.engine.Scheme;
import io.byway.harness.Api;
import io.byway.harness.Checkout;
import io.byway.harness.Child;
import io.byway.harness.CommandLine;
import io.byway.model.Change;
import io.byway.model.LinkRef;
import io.byway.model.Network;
import io.byway.testkit.TestNetworks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** What the pipeline's benchmarks share. */
final class Runs {
    static final String AS1239 = "rocketfuel/1239/weights.intra";
    static final List<Scheme> DEPLOYED = List.of(Scheme.LFA, Scheme.RLFA, Scheme.TILFA);

    private Runs() {}

    /** A new folder for a run's data and logs, under {@code testing/bench/target}. */
    static Path folder(String purpose) throws IOException {
        return Files.createTempDirectory(
                Files.createDirectories(Checkout.root().resolve("testing/bench/target/runs")), purpose + "-");
    }

    /** Three links a router, with metrics from 1 to 100. */
    static Network mesh(int routers) {
        return TestNetworks.mesh(routers, 3 * routers, 100, 1);
    }

    /** The n-th of an endless series of failures and recoveries. */
    static Change flap(Network network, int n) {
        LinkRef link = new LinkRef.ById(
                network.links().get(n / 2 % network.links().size()).id());
        return n % 2 == 0 ? new Change.LinkDown(link) : new Change.LinkUp(link);
    }

    static double millis(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }

    /** Changes that mend one link and fail the next. The network then is in no state whose results are still known. */
    static Change[] nextFailure(Api topology, String name, Network network) {
        int revision = topology.get("networks/" + name + "/changes?limit=1")
                .accepted()
                .requiredAt("/0/revision")
                .asInt();
        return new Change[] {flap(network, 2 * revision - 1), flap(network, 2 * revision)};
    }

    /** The milliseconds from posting each of so many failures to having its report. */
    static List<Double> latencies(Api topology, Api metrics, String name, Network network, int changes) {
        return IntStream.range(0, changes)
                .mapToObj(n -> latency(topology, metrics, name, nextFailure(topology, name, network)))
                .toList();
    }

    static double latency(Api topology, Api metrics, String name, Change... changes) {
        return millis(() -> metrics.report(name, topology.change(name, changes).revision()));
    }

    /** In MB, after a full collection. */
    static double liveHeap(Child service) {
        String jcmd = Path.of(Checkout.java()).resolveSibling("jcmd").toString();
        CommandLine.run(List.of(jcmd, String.valueOf(service.pid()), "GC.run")).requireSuccess();
        return service.api().metric("jvm_memory_used_bytes\\{area=\"heap\".*}") / 1e6;
    }

    static double quantile(List<Double> values, double share) {
        return values.stream().sorted().toList().get((int) Math.round(share * (values.size() - 1)));
    }

    static double median(List<Double> values) {
        return quantile(values, 0.5);
    }
}
