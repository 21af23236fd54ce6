package io.byway.bench;

import io.byway.engine.Analysis;
import io.byway.engine.Plan;
import io.byway.engine.Protect;
import io.byway.engine.Scheme;
import io.byway.engine.Shard;
import io.byway.engine.Table;
import io.byway.formats.Generators;
import io.byway.harness.FrrLab;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Router;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** CPU time per router beside FRRouting's isisd, on the same network in the same run. */
@Command(name = "frr", description = "CPU time per router for LFA and TI-LFA, beside FRR's isisd. Needs root and FRR.")
final class FrrCommand implements Callable<Integer> {
    /** A row of {@code show thread cpu}: active, CPU milliseconds, invocations, and last the task's name. */
    private static final Pattern SPF_ROW =
            Pattern.compile("(?m)^\\s*\\d+\\s+([\\d.]+)\\s+(\\d+)\\s.*\\sisis_run_spf_cb$");

    private static final Duration SETTLE = Duration.ofSeconds(3);
    private static final Duration WARM_UP = Duration.ofSeconds(4);
    private static final Duration MEASURE = Duration.ofSeconds(3);
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    @Option(names = "--routers", description = "Default: ${DEFAULT-VALUE}.")
    private int routers = 50;

    @Option(names = "--changes", description = "The metric changes that make FRR compute. Default: ${DEFAULT-VALUE}.")
    private int changes = 4;

    private record Spf(double micros, long runs) {}

    @Override
    public Integer call() throws IOException, InterruptedException {
        Network network = Generators.waxman(routers, 1);
        System.out.printf(
                "Waxman, %d routers and %d links; link protection; microseconds of CPU per router.%n",
                routers, network.links().size());
        Markdown table = new Markdown(
                "Scheme", "isisd", "its runs", "Byway, all routers", "Ratio", "Byway, one router alone", "Ratio");
        Spf plain = frr(network, "none");
        table.row("no protection", Markdown.number(plain.micros(), 0), String.valueOf(plain.runs()), "", "", "", "");
        compare(table, network, Scheme.LFA, "lfa");
        compare(table, network, Scheme.TILFA, "ti-lfa-link");
        return 0;
    }

    private void compare(Markdown table, Network network, Scheme scheme, String mode)
            throws IOException, InterruptedException {
        Spf theirs = frr(network, mode);
        Plan plan = Plan.of(network, new Table(scheme, Protect.LINK)).withFigures(Set.of());
        double together = micros(network, plan, run -> Shard.WHOLE) / routers;
        double alone = micros(network, plan, run -> new Shard(run % routers, routers));
        table.row(
                scheme.id(),
                Markdown.number(theirs.micros(), 0),
                String.valueOf(theirs.runs()),
                Markdown.number(together, 1),
                Markdown.number(theirs.micros() / together, 0),
                Markdown.number(alone, 1),
                Markdown.number(theirs.micros() / alone, 0));
    }

    /** The mean over every router's runs on the whole network; those made while it came up are not counted. */
    private Spf frr(Network network, String mode) throws IOException, InterruptedException {
        try (FrrLab lab = FrrLab.up(network, mode)) {
            network.routers().forEach(router -> lab.vtysh(router.id(), "clear thread cpu"));
            Link link = network.links().get(0);
            for (int change = 1; change <= changes; change++) {
                lab.setMetric(link, link.metric() + change % 2);
                Thread.sleep(SETTLE.toMillis());
            }
            double millis = 0;
            long runs = 0;
            for (Router router : network.routers()) {
                String shown = lab.vtysh(router.id(), "show thread cpu");
                Matcher row = SPF_ROW.matcher(shown);
                if (!row.find()) {
                    throw new IOException("isisd on " + router.id() + " has not computed, or has stopped:\n" + shown);
                }
                millis += Double.parseDouble(row.group(1));
                runs += Long.parseLong(row.group(2));
            }
            return new Spf(millis * 1_000 / runs, runs);
        }
    }

    private static double micros(Network network, Plan plan, IntFunction<Shard> shard) {
        repeat(network, plan, shard, WARM_UP);
        return repeat(network, plan, shard, MEASURE);
    }

    /** Each run starts from the bare network, with no distance cached, and encodes its tables on this thread. */
    private static double repeat(Network network, Plan plan, IntFunction<Shard> shard, Duration cpuTime) {
        long start = THREADS.getCurrentThreadCpuTime();
        Thread caller = Thread.currentThread();
        int runs = 0;
        while (THREADS.getCurrentThreadCpuTime() - start < cpuTime.toNanos()) {
            new Analysis(network, plan, 1).run(shard.apply(runs++), (table, router, bytes) -> {
                if (bytes.length == 0 || !Thread.currentThread().equals(caller)) {
                    throw new IllegalStateException("this thread's CPU time is not that of computing the tables");
                }
            });
        }
        return (THREADS.getCurrentThreadCpuTime() - start) / 1e3 / runs;
    }
}
