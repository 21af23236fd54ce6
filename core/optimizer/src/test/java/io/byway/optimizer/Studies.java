package io.byway.optimizer;

import io.byway.engine.Analysis;
import io.byway.engine.Findings;
import io.byway.engine.Plan;
import io.byway.engine.Protect;
import io.byway.engine.Report;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.formats.NetworkFiles;
import io.byway.model.Advertisement;
import io.byway.model.Demand;
import io.byway.model.FastReroute;
import io.byway.model.Igp;
import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Prefix;
import io.byway.model.PrefixSid;
import io.byway.model.Protocol;
import io.byway.model.Router;
import io.byway.model.SegmentRouting;
import io.byway.testkit.Needs;
import io.byway.testkit.TestNetworks;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** What the tests share. Expected values come from the engine, never from the optimiser's own evaluator. */
final class Studies {
    static final List<Protect> MODES = List.of(Protect.LINK, Protect.NODE);

    static final List<Protect> ALL_MODES = List.of(Protect.values());

    private Studies() {}

    static long protectedPairs(Network network, Protect protect) {
        Table table = new Table(Scheme.LFA, protect);
        return new Analysis(network, Plan.of(network, table), 1)
                .results()
                .figures(table)
                .protectedPairs();
    }

    /** With its peak. */
    static Report.SchemeFigures figures(Network network, Table table) {
        return new Analysis(network, Plan.of(network, table).withFigures(Set.of(Plan.Figure.TRAFFIC)), 1)
                .results()
                .figures(table);
    }

    /** As a check sees it: by prefix, if there are any. */
    static Report.SchemeFigures checked(Network network, Table table) {
        return new Analysis(network, Findings.plan(network, table), 1).results().figures(table);
    }

    /** With a loopback and a node SID for each router, few labels, and a mix of fast reroute settings. */
    static Network equipped(Network network, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<FastReroute.Kind> kinds = List.of(FastReroute.Kind.values());
        List<Router> routers = network.routers().stream()
                .map(router -> router.withSegmentRouting(
                                SegmentRouting.of(16_000, 8000).withMaxSidDepth(random.nextInt(1, 4)))
                        .withFastReroute(FastReroute.of(kinds.get(random.nextInt(kinds.size())))))
                .toList();
        List<Advertisement> loopbacks = IntStream.range(0, routers.size())
                .mapToObj(i -> Advertisement.of(routers.get(i).id(), Prefix.parse("10.0.0." + i + "/32"), 0)
                        .withSid(PrefixSid.ofNode(i)))
                .toList();
        return network.withRouters(routers).withIgp(new Igp(Protocol.ISIS, List.of(), loopbacks));
    }

    /** With random traffic, scaled so that the table's peak is this. */
    static Network atPeak(Network bare, Table table, double peak, long seed) {
        Network network = TestNetworks.withTraffic(bare, seed);
        double scale = peak / figures(network, table).peakMlu();
        return network.withDemands(network.demands().stream()
                .map(demand -> new Demand(demand.from(), demand.to(), scale * demand.rate()))
                .toList());
    }

    /** The network with all of a result's changes but one. */
    static Network without(Network network, StudyResult result, Edit left) {
        return EngineFigures.apply(
                network,
                result.changes().stream().filter(edit -> !edit.equals(left)).toList());
    }

    static Network paperNetwork(String name) {
        return NetworkFiles.read(Needs.shared("data/paper-networks/" + name + ".csv"))
                .network();
    }

    /** Every link has capacity 100. */
    static Network loaded(String links, Demand... demands) {
        Network network = TestNetworks.parse(links);
        return network.withLinks(network.links().stream()
                        .map(link -> link.withCapacity(100.0))
                        .toList())
                .withDemands(List.of(demands));
    }

    static Network withMetrics(Network network, int link, int metric, int reverseMetric) {
        List<Link> links = new ArrayList<>(network.links());
        links.set(link, links.get(link).withMetrics(metric, reverseMetric));
        return network.withLinks(links);
    }

    /** The primary hops over costed-out links and LAN ports, each as its router, link and next hop. */
    static Set<List<String>> costedOutHopsInUse(Network network) {
        Set<List<String>> ports = new HashSet<>();
        network.links().stream()
                .filter(Link::barredFromRepairs)
                .forEach(link -> ports.add(List.of(link.id(), link.a())));
        network.lans()
                .forEach(lan -> lan.members().stream()
                        .filter(Lan.Member::barredFromRepairs)
                        .forEach(member -> ports.add(List.of(lan.id(), member.router()))));
        Set<List<String>> hops = new HashSet<>();
        Table table = new Table(Scheme.LFA, Protect.LINK);
        if (!ports.isEmpty()) {
            new Analysis(network, Plan.of(network, table), 1).forEachRow(table, row -> {
                if (ports.contains(List.of(row.link(), row.router()))
                        || ports.contains(List.of(row.link(), row.nextHop()))) {
                    hops.add(List.of(row.router(), row.link(), row.nextHop()));
                }
            });
        }
        return hops;
    }

    /**
     * The most pairs protected by any symmetric metrics up to the maximum, on at most so many links, that bring no
     * costed-out hop into use.
     */
    static long exhaustive(Network network, Protect protect, int maxMetric, int maxChanges) {
        Set<List<String>> usedToday = costedOutHopsInUse(network);
        return most(
                network,
                tried -> usedToday.containsAll(costedOutHopsInUse(tried)) ? protectedPairs(tried, protect) : 0,
                maxMetric,
                maxChanges,
                0);
    }

    private static long most(
            Network network, ToLongFunction<Network> value, int maxMetric, int maxChanges, int firstLink) {
        long best = value.applyAsLong(network);
        for (int link = firstLink; link < network.links().size() && maxChanges > 0; link++) {
            Link today = network.links().get(link);
            for (int metric = 1; metric <= maxMetric && !today.barredFromRepairs(); metric++) {
                if (metric != today.metric() || metric != today.reverseMetric()) {
                    Network changed = withMetrics(network, link, metric, metric);
                    best = Math.max(best, most(changed, value, maxMetric, maxChanges - 1, link + 1));
                }
            }
        }
        return best;
    }
}
