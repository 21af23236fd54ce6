package io.byway.bench.engine;

import static io.byway.bench.Markdown.number;

import io.byway.bench.Markdown;
import io.byway.engine.Analysis;
import io.byway.engine.Findings;
import io.byway.engine.Protect;
import io.byway.engine.Results;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.formats.Generators;
import io.byway.model.Network;
import io.byway.testkit.TestNetworks;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What findings add to the analysis that they come from. */
@Command(name = "findings", description = "Times findings beside the analysis that they come from, on one thread.")
public final class FindingsCommand implements Runnable {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final int LEAST_ROUNDS = 5;
    private static final int FINDINGS_PER_ROUND = 10;

    @Option(names = "--seconds", description = "CPU time per row; the first half warms up. Default: 10.")
    private int seconds = 10;

    @Override
    public void run() {
        Map<String, Network> networks = new LinkedHashMap<>();
        Network sprint = DataSets.repetita("rocketfuel/rf1239_real_hard");
        networks.put("rf1239 with its demands", sprint);
        networks.put("rf1239 without demands", sprint.withDemands(List.of()));
        networks.put("1,000 routers, ring with chords", TestNetworks.mesh(1000, 3000, 100, 1));
        networks.put("1,000 routers, `glp`", Generators.glp(1000, 1));
        Markdown table = new Markdown("Network", "Table", "Findings", "Analysis, ms", "Findings, ms", "Ratio");
        networks.forEach((name, network) -> Stream.of(Scheme.LFA, Scheme.TILFA)
                .forEach(scheme -> measure(name, network, new Table(scheme, Protect.LINK), table)));
    }

    /** The two alternate, and are timed by this thread's CPU time, so that a busy machine slows both alike. */
    private void measure(String name, Network network, Table judged, Markdown table) {
        List<Long> analyses = new ArrayList<>();
        List<Long> findings = new ArrayList<>();
        int found = 0;
        long end = cpuTime() + seconds * 1_000_000_000L;
        while (analyses.size() < LEAST_ROUNDS || cpuTime() < end) {
            long start = cpuTime();
            Results results = new Analysis(network, Findings.plan(network, judged), 1).results();
            long analysed = cpuTime();
            for (int i = 0; i < FINDINGS_PER_ROUND; i++) {
                found = Findings.of(network, results, judged, Findings.DEFAULT_MAX_MLU)
                        .counted()
                        .size();
            }
            analyses.add(analysed - start);
            findings.add((cpuTime() - analysed) / FINDINGS_PER_ROUND);
        }
        double analysis = warmMedian(analyses);
        double added = warmMedian(findings);
        table.row(name, "`" + judged + "`", number(found, 0), analysis, added, number(added / analysis, 3));
    }

    private static long cpuTime() {
        return THREADS.getCurrentThreadCpuTime();
    }

    /** In milliseconds. */
    private static double warmMedian(List<Long> nanoseconds) {
        List<Long> warm =
                nanoseconds.stream().skip(nanoseconds.size() / 2).sorted().toList();
        return warm.get(warm.size() / 2) / 1e6;
    }
}
