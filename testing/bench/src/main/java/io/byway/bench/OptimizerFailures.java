package io.byway.bench;

import static io.byway.bench.Markdown.number;
import static java.util.Objects.requireNonNull;

import io.byway.engine.Analysis;
import io.byway.engine.Plan;
import io.byway.engine.Protect;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.formats.DemandFiles;
import io.byway.formats.NetworkFiles;
import io.byway.formats.NetworkJson;
import io.byway.model.Network;
import io.byway.optimizer.Goal;
import io.byway.optimizer.Optimizer;
import io.byway.optimizer.Progress;
import io.byway.optimizer.StudyRequest;
import io.byway.optimizer.StudyResult;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** How far five changes lower the peak under TI-LFA, and how much quicker a candidate is scored than analysed. */
@Command(
        name = "optimizer-failures",
        description = "The peak MLU before and after --goal failures, and the speed of its search.")
final class OptimizerFailures implements Callable<Integer> {
    private static final Table TILFA = new Table(Scheme.TILFA, Protect.LINK);
    private static final double SECONDS_OF_ANALYSES = 2;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    @Option(names = "--seconds", description = "For each network. Default: ${DEFAULT-VALUE}.")
    private double seconds = 30;

    @Option(names = "--iterations", description = "In place of the time limit.")
    private @Nullable Long iterations;

    @Option(names = "--seed")
    private long seed = 1;

    @Option(
            names = "--networks",
            split = ",",
            paramLabel = "NAME",
            description = "Native JSON files, or names in REPETITA.")
    private List<String> networks = List.of(
            "examples/backbone.json",
            "zoo-inverse-capacity/Geant2012",
            "zoo-unary/Geant2012",
            "zoo-inverse-capacity/Internetmci",
            "rocketfuel/rf3967_real_hard");

    @Option(names = "--write", paramLabel = "DIR", description = "Where the changed networks go, as 1.json and so on.")
    private @Nullable Path write;

    @Override
    public Integer call() throws IOException {
        // Warms the compiler up.
        Optimizer.run(
                read(networks.get(0)),
                StudyRequest.builder().goal(Goal.FAILURES).iterations(15_000L).build());
        Markdown table = new Markdown(
                "Network",
                "Peak before",
                "Peak after",
                "Lower bound",
                "Changes",
                "Seconds",
                "Candidates",
                "Full analysis ÷ candidate");
        for (int i = 0; i < networks.size(); i++) {
            Network network = read(networks.get(i));
            StudyRequest request = StudyRequest.builder()
                    .goal(Goal.FAILURES)
                    .scheme(TILFA.scheme())
                    .seconds(iterations == null ? seconds : null)
                    .iterations(iterations)
                    .seed(seed)
                    .build();
            long began = System.nanoTime();
            SearchClock clock = new SearchClock();
            StudyResult result = Optimizer.run(network, request, clock::sample, () -> false);
            double took = (System.nanoTime() - began) / 1e9;
            table.row(
                    networks.get(i),
                    number(requireNonNull(result.before().peakMlu()), 3),
                    number(requireNonNull(result.after().peakMlu()), 3),
                    number(requireNonNull(result.peakBound()), 3),
                    String.valueOf(result.changes().size()),
                    number(took, 1),
                    number((double) result.evaluations(), 0),
                    number(cpuPerAnalysis(network) / clock.perCandidate(), 1));
            if (write != null) {
                Files.write(write.resolve((i + 1) + ".json"), NetworkJson.bytes(result.applyTo(network)));
            }
        }
        return 0;
    }

    /** The one table with its traffic figures and no others. The first half of the time warms the compiler up. */
    private static double cpuPerAnalysis(Network network) {
        Plan plan = Plan.of(network, TILFA).withFigures(Set.of(Plan.Figure.TRAFFIC));
        double each = 0;
        for (int half = 0; half < 2; half++) {
            double began = cpuSeconds();
            int count = 0;
            while (cpuSeconds() - began < SECONDS_OF_ANALYSES) {
                new Analysis(network, plan, 1).results().figures(TILFA);
                count++;
            }
            each = (cpuSeconds() - began) / count;
        }
        return each;
    }

    private static double cpuSeconds() {
        return THREADS.getCurrentThreadCpuTime() / 1e9;
    }

    /** The CPU time of a study's own threads, with the candidates that they had tried by then. */
    private static final class SearchClock {
        private final Map<Thread, Long> nanos = new HashMap<>();
        private final Set<Thread> earlier = Thread.getAllStackTraces().keySet();
        private long candidates;

        void sample(Progress progress) {
            for (Thread thread : Thread.getAllStackTraces().keySet()) {
                if (thread.getName().equals("byway-search") && !earlier.contains(thread)) {
                    nanos.merge(thread, THREADS.getThreadCpuTime(thread.getId()), Math::max);
                    candidates = progress.evaluations();
                }
            }
        }

        double perCandidate() {
            return nanos.values().stream().mapToLong(Long::longValue).sum() / 1e9 / candidates;
        }
    }

    private static Network read(String name) {
        if (name.endsWith(".json")) {
            return NetworkFiles.read(Path.of(name)).network();
        }
        Network network =
                NetworkFiles.read(Bench.data("repetita/" + name + ".graph")).network();
        return network.withDemands(DemandFiles.read(Bench.data("repetita/" + name + ".0000.demands"), network)
                .demands());
    }
}
