package io.byway.engine;

import io.byway.engine.repair.Labels;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.repair.Sids;
import io.byway.engine.scheme.SchemeContext;
import io.byway.engine.spf.Distances;
import io.byway.engine.spf.Element;
import io.byway.engine.spf.Topology;
import io.byway.engine.traffic.BaseTraffic;
import io.byway.engine.traffic.ConvergedPhase;
import io.byway.engine.traffic.RepairPhase;
import io.byway.model.BadInputException;
import io.byway.model.Link;
import io.byway.model.Network;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Scores one table's failures one at a time, for a search that can stop at the first that is too bad. The highest
 * utilisation over all of them is the peak of the network's {@link Findings}. Safe for several threads.
 *
 * <p>A <em>channel</em> is one direction of a link or of a LAN port. Channels and failures are numbered, and keep their
 * numbers under {@link #withMetrics}.
 */
public final class FailureScan {
    private static final long SEED = 1;

    /** {@code from} is a router, or the LAN itself for the way out of it. */
    public record Channel(String link, String from, String to) {}

    /**
     * The loads in one phase.
     *
     * @param utilisation by channel
     * @param dropped bits per second
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Outcome(double[] utilisation, double dropped) {}

    /** For its settings and SIDs. The metrics are the traffic's. */
    private final Network network;

    private final Table table;
    /** Null unless repairs are held to the routers' SIDs and label limits. */
    private final @Nullable Sids sids;

    private final BaseTraffic traffic;
    private final List<Element> failures;
    private final SchemeContext context;
    private final RepairScheme scheme;

    private FailureScan(
            Network network, Table table, @Nullable Sids sids, BaseTraffic traffic, List<Element> failures) {
        this.network = network;
        this.table = table;
        this.sids = sids;
        this.traffic = traffic;
        this.failures = failures;
        Labels labels = sids == null ? null : new Labels(network, traffic.distances(), sids, null);
        context = new SchemeContext(network, traffic, SEED, labels, labels != null);
        scheme = table.scheme().create(context);
    }

    /**
     * Routes the network's demands.
     *
     * @throws BadInputException if a link has no capacity, or the table does not apply
     */
    public static FailureScan of(Network network, Table table) {
        Plan plan = Findings.plan(network, table);
        Topology topology = new Topology(network);
        String obstacle = Loads.missingCapacities(topology);
        if (obstacle != null) {
            throw new BadInputException("utilisation is unknown, because " + obstacle);
        }
        return new FailureScan(
                network,
                table,
                plan.isByRoute(network) ? new Sids(network, topology) : null,
                new BaseTraffic(new Distances(topology), network.demands()),
                Failures.covered(topology, table.protect()));
    }

    /**
     * The scan with these links in place of the network's, from which they may differ in nothing but their metrics.
     *
     * @throws BadInputException if one is not a working link, or is costed out before or after
     */
    public FailureScan withMetrics(List<Link> changed) {
        Topology topology = traffic.distances().topology().withMetrics(changed);
        return new FailureScan(network, table, sids, traffic.over(new Distances(topology)), failures);
    }

    public List<Channel> channels() {
        var channels = traffic.channels();
        Topology topology = traffic.distances().topology();
        return IntStream.range(0, channels.size())
                .mapToObj(i -> new Channel(topology.linkId(channels.link(i)), channels.from(i), channels.to(i)))
                .toList();
    }

    public int failures() {
        return failures.size();
    }

    /** The ids of the links and LANs that the failure breaks, wholly or in part. */
    public List<String> brokenLinks(int failure) {
        Topology topology = traffic.distances().topology();
        return Arrays.stream(failures.get(failure).failure(traffic.distances()).entries())
                .mapToObj(hop -> topology.linkId(topology.link(hop)))
                .distinct()
                .toList();
    }

    /** With nothing failed. */
    public Outcome now() {
        return outcome(traffic.loads(), 0);
    }

    public Outcome duringRepair(int failure) {
        Element element = failures.get(failure);
        RepairPhase phase = new RepairPhase(traffic, element);
        RepairPhase.Repaired own = phase.repairedBy(scheme, table.protect().scope());
        double[] loads = own.loads();
        for (int trial = 1; trial < FailureScores.trials(scheme, table.protect(), element); trial++) {
            double[] drawn = phase.repairedBy(
                            table.scheme().create(context.withSeed(SEED + trial)),
                            table.protect().scope())
                    .loads();
            Arrays.setAll(loads, channel -> Math.max(loads[channel], drawn[channel]));
        }
        return outcome(loads, own.dropped());
    }

    public Outcome converged(int failure) {
        return outcome(ConvergedPhase.loads(traffic, failures.get(failure)), 0);
    }

    private Outcome outcome(double[] loads, double dropped) {
        for (int channel = 0; channel < loads.length; channel++) {
            loads[channel] = traffic.channels().utilisation(channel, loads[channel]);
        }
        return new Outcome(loads, dropped);
    }
}
