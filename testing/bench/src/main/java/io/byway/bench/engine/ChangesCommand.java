package io.byway.bench.engine;

import static io.byway.bench.Markdown.number;
import static io.byway.bench.Markdown.percent;

import io.byway.bench.Markdown;
import io.byway.engine.repair.FailureScope;
import io.byway.engine.repair.HopRepairs;
import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.PrimaryHop;
import io.byway.engine.repair.Repairs;
import io.byway.engine.scheme.TiLfa;
import io.byway.engine.spf.Distances;
import io.byway.engine.spf.ShortestPathTree;
import io.byway.engine.spf.Topology;
import io.byway.model.Change;
import io.byway.model.LinkRef;
import io.byway.model.Network;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * The most that could be gained by recomputing only what a link's failure changes. An oracle, which is not timed, says which
 * tables for a router and next hop differ. A real test for that would cost time of its own, and would have to pick more.
 */
@Command(name = "changes", description = "Times TI-LFA's tables in full, and only those that a link's failure changes.")
public final class ChangesCommand implements Runnable {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final TiLfa TILFA = new TiLfa();
    private static final List<FailureScope> SCOPES = List.of(FailureScope.LINK, FailureScope.ROUTER);

    @Option(names = "--failures", description = "Links drawn for each network. Default: 20.")
    private int failures = 20;

    @Override
    public void run() {
        Markdown table = new Markdown("Network", "Tables changed", "In full, ms", "Only those, ms", "Times as fast");
        for (String name : List.of("2000", "rocketfuel/1239/weights.intra", "zoo/gml/Kdl.gml")) {
            measure(name, DataSets.named(name), table);
        }
    }

    private void measure(String name, Network network, Markdown table) {
        Map<String, Long> before = fingerprints(network);
        SplittableRandom random = new SplittableRandom(1);
        double share = 0;
        double full = 0;
        double partial = 0;
        for (int i = 0; i < failures; i++) {
            String link =
                    network.links().get(random.nextInt(network.links().size())).id();
            Network failed = network.apply(List.of(new Change.LinkDown(new LinkRef.ById(link))));
            Map<String, Long> after = fingerprints(failed);
            Topology topology = new Topology(failed);
            BitSet changed = new BitSet();
            for (int hop = 0; hop < topology.hops(); hop++) {
                String key = key(topology, hop);
                changed.set(hop, !Objects.equals(before.get(key), after.get(key)));
            }
            share += changed.cardinality() / (double) topology.hops();
            full += milliseconds(failed, hop -> true);
            partial += milliseconds(failed, changed::get);
        }
        table.row(name, percent(share / failures), full / failures, partial / failures, number(full / partial, 1));
    }

    private static double milliseconds(Network network, IntPredicate hops) {
        long start = THREADS.getCurrentThreadCpuTime();
        compute(network, hops, rows -> {});
        return (THREADS.getCurrentThreadCpuTime() - start) / 1e6;
    }

    private static void compute(Network network, IntPredicate hops, Consumer<HopRepairs> action) {
        Topology topology = new Topology(network);
        Distances distances = new Distances(topology);
        Arrays.stream(distances.quickestOrder()).forEach(distances::from);
        for (int router = 0; router < topology.routers(); router++) {
            ShortestPathTree tree = new ShortestPathTree(distances, router);
            for (int hop = topology.adjacencyStart(router); hop < topology.adjacencyEnd(router); hop++) {
                if (hops.test(hop) && tree.destinationsVia(hop).length > 0) {
                    PrimaryHop primary = new PrimaryHop(tree, hop);
                    SCOPES.forEach(scope -> action.accept(primary.repairs(TILFA, scope)));
                }
            }
        }
    }

    /** A hash of each table's rows, under a key that a link's failure leaves as it is. */
    private static Map<String, Long> fingerprints(Network network) {
        Map<String, Long> found = new HashMap<>();
        compute(network, hop -> true, rows -> {
            PlrFailure plr = rows.wide().plr();
            found.merge(key(plr.topology(), plr.hop()), fingerprint(rows), (link, node) -> 31 * link + node);
        });
        return found;
    }

    private static long fingerprint(HopRepairs rows) {
        long hash = 0;
        for (int aCase = 0; aCase < rows.cases(); aCase++) {
            Repairs repairs = rows.holding(aCase);
            hash = 31 * (31 * hash + repairs.plr().destination(aCase)) + repairs.cost(aCase);
            for (int list = repairs.list(aCase);
                    list != Topology.NONE;
                    list = repairs.lists().parent(list)) {
                hash = 31 * hash + repairs.lists().end(list);
            }
        }
        return hash;
    }

    private static String key(Topology topology, int hop) {
        return topology.tail(hop) + " " + topology.head(hop) + " " + topology.linkId(topology.link(hop));
    }
}
