package io.byway.bench.pipeline;

import io.byway.bench.Markdown;
import io.byway.harness.AllInOne;
import io.byway.harness.Api;
import io.byway.model.Network;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Links fail and come back, one after another. A recovery's results are known, and a failure's are not. */
@Command(name = "recovery", description = "The time to a report for a link's recovery, beside that for its failure.")
public final class RecoveryBench implements Callable<Integer> {
    private static final String NAME = "mesh";

    @Option(names = "--routers", description = "Default: 1500.")
    private int routers = 1_500;

    @Option(names = "--links", description = "Measured, after one to warm up. Default: 5.")
    private int links = 5;

    @Override
    public Integer call() throws IOException {
        Network network = Runs.mesh(routers);
        try (AllInOne byway = AllInOne.start(Runs.folder("recovery"), List.of("-Xmx2g"))) {
            Api api = byway.api().patient();
            api.report(NAME, api.load(NAME, network, List.of()));
            List<Double> failures = new ArrayList<>();
            List<Double> recoveries = new ArrayList<>();
            for (int link = 0; link <= links; link++) {
                failures.add(Runs.latency(api, api, NAME, Runs.flap(network, 2 * link)));
                recoveries.add(Runs.latency(api, api, NAME, Runs.flap(network, 2 * link + 1)));
            }
            double failure = Runs.median(failures.subList(1, failures.size()));
            double recovery = Runs.median(recoveries.subList(1, recoveries.size()));
            new Markdown("Routers", "Failure, ms", "Recovery, ms", "Recovery ÷ failure")
                    .row(routers, failure, recovery, recovery / failure);
        }
        return 0;
    }
}
