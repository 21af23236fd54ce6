package io.byway.engine;

import io.byway.engine.repair.RepairScheme;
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

/**
 * Scores one table's failures one at a time, for a search that can stop at the first that is too bad. The highest
 * utilisation over all of them is the peak of an {@link Analysis} with the default seed. Safe for several threads.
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

    /** Without its demands, which would make each copy slow. */
    private final Network network;

    private final Table table;
    private final BaseTraffic traffic;
    private final List<Element> failures;
    private final RepairScheme scheme;

    private FailureScan(Network network, Table table, BaseTraffic traffic, List<Element> failures) {
        this.network = network;
        this.table = table;
        this.traffic = traffic;
        this.failures = failures;
        scheme = scheme(0);
    }

    /**
     * Routes the network's demands.
     *
     * @throws BadInputException if a link has no capacity, or the table does not apply
     */
    public static FailureScan of(Network network, Table table) {
        Plan.of(network, table);
        Topology topology = new Topology(network);
        String obstacle = Loads.missingCapacities(topology);
        if (obstacle != null) {
            throw new BadInputException("utilisation is unknown, because " + obstacle);
        }
        return new FailureScan(
                network.withDemands(List.of()),
                table,
                new BaseTraffic(new Distances(topology), network.demands()),
                Failures.covered(topology, table.protect()));
    }

    /** The scan of the same network, whose working links are these: they may differ in nothing but their metrics. */
    public FailureScan withMetrics(List<Link> links) {
        Network changed = network.withLinks(links);
        return new FailureScan(changed, table, traffic.over(new Distances(new Topology(changed))), failures);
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
            double[] drawn =
                    phase.repairedBy(scheme(trial), table.protect().scope()).loads();
            Arrays.setAll(loads, channel -> Math.max(loads[channel], drawn[channel]));
        }
        return outcome(loads, own.dropped());
    }

    public Outcome converged(int failure) {
        return outcome(ConvergedPhase.loads(traffic, failures.get(failure)), 0);
    }

    private RepairScheme scheme(int trial) {
        return table.scheme().create(new SchemeContext(network, traffic, SEED + trial));
    }

    private Outcome outcome(double[] loads, double dropped) {
        for (int channel = 0; channel < loads.length; channel++) {
            loads[channel] = traffic.channels().utilisation(channel, loads[channel]);
        }
        return new Outcome(loads, dropped);
    }
}
