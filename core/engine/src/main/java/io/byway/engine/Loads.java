package io.byway.engine;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.byway.engine.repair.FailureScope;
import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.scheme.SchemeContext;
import io.byway.engine.spf.Distances;
import io.byway.engine.spf.Element;
import io.byway.engine.spf.Failure;
import io.byway.engine.spf.Topology;
import io.byway.engine.traffic.BaseTraffic;
import io.byway.engine.traffic.ChannelPeaks;
import io.byway.engine.traffic.Channels;
import io.byway.engine.traffic.ConvergedPhase;
import io.byway.engine.traffic.RepairPhase;
import io.byway.engine.traffic.Rounding;
import io.byway.model.BadInputException;
import io.byway.model.Demand;
import io.byway.model.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Link loads under a network's demands, with nothing failed or under one failure. Safe for several threads. */
public final class Loads {
    /**
     * One direction of a link, or of a router's port on a LAN, which then stands as {@code from} or {@code to}.
     *
     * @param load bits per second
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record LinkLoad(
            String link,
            String from,
            String to,
            double load,
            @Nullable Double capacity,
            @Nullable Double utilisation) {}

    /**
     * The moment after a failure.
     *
     * @param links the surviving links, without the displaced traffic from the repairing routers on
     * @param flows the displaced traffic, from each repairing router to each destination that it can still reach
     */
    public record Displacement(List<LinkLoad> links, List<Demand> flows) {}

    /**
     * The loads while a scheme's repairs carry the traffic.
     *
     * @param repaired whether every case has a repair that avoids the failure
     * @param dropped bits per second without one
     */
    public record DuringRepair(List<LinkLoad> links, boolean repaired, double dropped) {}

    /**
     * One direction of a link at its busiest. Loads are in bits per second.
     *
     * @param worstFailure absent where no failure adds to the base load
     * @param worstPhase when that failure does so
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Peak(
            String link,
            String from,
            String to,
            @Nullable Double capacity,
            double baseLoad,
            double worstLoad,
            @Nullable Double baseUtilisation,
            @Nullable Double worstUtilisation,
            @Nullable String worstFailure,
            @Nullable Phase worstPhase) {
        public Peak(
                String link,
                String from,
                String to,
                @Nullable Double capacity,
                double baseLoad,
                double worstLoad,
                @Nullable Double baseUtilisation,
                @Nullable Double worstUtilisation,
                @Nullable String worstFailure) {
            this(link, from, to, capacity, baseLoad, worstLoad, baseUtilisation, worstUtilisation, worstFailure, null);
        }
    }

    private final Network network;
    private final Topology topology;
    private final BaseTraffic traffic;
    private final Map<Protect, List<Element>> covered = new ConcurrentHashMap<>();

    public Loads(Network network) {
        this.network = network;
        topology = new Topology(network);
        traffic = new BaseTraffic(new Distances(topology), network.demands());
    }

    /** Why the network has no MLU, or null if it has one. */
    public @Nullable String obstacle() {
        return network.demands().stream().noneMatch(demand -> demand.rate() > 0)
                ? "there are no demands"
                : missingCapacities(topology);
    }

    static @Nullable String missingCapacities(Topology topology) {
        if (topology.links() == 0) {
            return "no link is up";
        }
        List<String> unknown = IntStream.range(0, topology.links())
                .filter(link -> topology.capacity(link) == null)
                .mapToObj(topology::linkId)
                .toList();
        return unknown.isEmpty()
                ? null
                : unknown.size() + " of " + topology.links() + " links have no capacity, such as " + unknown.get(0);
    }

    /** The highest utilisation among the links that have a capacity. */
    public static double mlu(List<LinkLoad> links) {
        return links.stream()
                .map(LinkLoad::utilisation)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .max()
                .orElse(0);
    }

    /** With nothing failed. */
    public List<LinkLoad> base() {
        return describe(traffic.loads(), channel -> true);
    }

    /**
     * What reports list by default, in the order of the ids: working links and LANs, under node protection connected
     * routers, and under shared-risk protection {@link #allFailures}.
     */
    public List<String> failures(Protect protect) {
        return listed(protect).map(element -> element.id(topology)).toList();
    }

    /** Every failure that the mode claims to cover. Where a router and a link share an id, other methods take the listed one. */
    public List<String> allFailures(Protect protect) {
        return covered(protect).stream().map(element -> element.id(topology)).toList();
    }

    /** Once the IGP has converged around one of {@link #allFailures}. */
    public List<LinkLoad> reconverged(Protect protect, String failure) {
        Element element = element(protect, failure);
        return describe(ConvergedPhase.loads(traffic, element), surviving(element));
    }

    public DuringRepair duringRepair(Table table, String failure, long seed) {
        RepairScheme scheme = scheme(table, seed);
        Element element = element(table.protect(), failure);
        RepairPhase.Repaired repaired = new RepairPhase(traffic, element)
                .repairedBy(scheme, table.protect().scope());
        return new DuringRepair(
                describe(repaired.loads(), surviving(element)),
                repaired.complete(),
                Rounding.figure(repaired.dropped()));
    }

    private RepairScheme scheme(Table table, long seed) {
        Plan.of(network, table);
        return table.scheme().create(new SchemeContext(network, obstacle() == null ? traffic : null, seed));
    }

    /** Each link's highest load over both phases of {@link #allFailures}. */
    public List<Peak> peaks(Table table, long seed) {
        RepairScheme scheme = scheme(table, seed);
        List<Element> elements = covered(table.protect());
        double[] base = traffic.loads();
        ChannelPeaks repair = new ChannelPeaks();
        ChannelPeaks converged = new ChannelPeaks();
        for (int number = 0; number < elements.size(); number++) {
            Element element = elements.get(number);
            repair.record(
                    number,
                    new RepairPhase(traffic, element)
                            .repairedBy(scheme, table.protect().scope())
                            .loads(),
                    base);
            converged.record(number, ConvergedPhase.loads(traffic, element), base);
        }
        List<Peak> peaks = new ArrayList<>();
        for (LinkLoad now : base()) {
            int channel = peaks.size();
            Phase phase = Peaks.worstPhase(repair, converged, channel);
            ChannelPeaks worst = phase == Phase.REPAIR ? repair : converged;
            peaks.add(
                    worst.load(channel) == 0
                            ? peak(now, now, null, null)
                            : peak(
                                    now,
                                    describe(channel, worst.load(channel)),
                                    elements.get(worst.cause(channel)).id(topology),
                                    phase));
        }
        return peaks;
    }

    private static Peak peak(LinkLoad base, LinkLoad worst, @Nullable String cause, @Nullable Phase phase) {
        return new Peak(
                base.link(),
                base.from(),
                base.to(),
                base.capacity(),
                base.load(),
                worst.load(),
                base.utilisation(),
                worst.utilisation(),
                cause,
                phase);
    }

    /** For a link, a LAN or a router. */
    public Displacement displaced(Protect protect, String failure) {
        Element element = element(protect, failure);
        if (protect.coversGroups() || element.kind() == Element.Kind.PORT) {
            throw new BadInputException(
                    "the bound is computed for link and router failures, not for risk groups or LAN ports");
        }
        RepairPhase phase = new RepairPhase(traffic, element);
        List<Demand> flows = new ArrayList<>();
        for (RepairPhase.Displaced displaced : phase.displaced()) {
            PlrFailure plr = displaced.hop().failure(element.isRouter() ? FailureScope.ROUTER : FailureScope.LINK);
            for (int aCase : plr.repairable()) {
                double rate = displaced.rates()[aCase];
                if (rate > 0) {
                    flows.add(new Demand(
                            topology.routerId(plr.source()), topology.routerId(plr.destination(aCase)), rate));
                }
            }
        }
        return new Displacement(describe(phase.undisturbed(), surviving(element)), flows);
    }

    private List<Element> covered(Protect protect) {
        return covered.computeIfAbsent(protect, key -> Failures.covered(topology, protect));
    }

    private Stream<Element> listed(Protect protect) {
        return covered(protect).stream().filter(element -> Failures.isListed(protect, Failures.type(element)));
    }

    private Element element(Protect protect, String id) {
        return Stream.concat(listed(protect), covered(protect).stream())
                .filter(element -> element.id(topology).equals(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "there is no working " + (protect.coversRouters() ? "router" : "link") + " '" + id + "'"));
    }

    private IntPredicate surviving(Element element) {
        Failure failure = element.failure(traffic.distances());
        return channel -> traffic.channels().survives(channel, failure);
    }

    private List<LinkLoad> describe(double[] loads, IntPredicate shown) {
        return IntStream.range(0, loads.length)
                .filter(shown)
                .mapToObj(channel -> describe(channel, loads[channel]))
                .toList();
    }

    private LinkLoad describe(int channel, double load) {
        Channels channels = traffic.channels();
        int link = channels.link(channel);
        Double capacity = topology.capacity(link);
        return new LinkLoad(
                topology.linkId(link),
                channels.from(channel),
                channels.to(channel),
                Rounding.figure(load),
                capacity,
                capacity == null ? null : Rounding.figure(load / capacity));
    }
}
