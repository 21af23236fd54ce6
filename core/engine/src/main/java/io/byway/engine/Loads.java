package io.byway.engine;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.scheme.SchemeContext;
import io.byway.engine.spf.Distances;
import io.byway.engine.spf.Element;
import io.byway.engine.spf.Topology;
import io.byway.engine.traffic.BaseTraffic;
import io.byway.engine.traffic.Channels;
import io.byway.engine.traffic.Rounding;
import io.byway.engine.traffic.Scenario;
import io.byway.model.BadInputException;
import io.byway.model.Demand;
import io.byway.model.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
     * @param repaired whether every case has a repair
     * @param dropped bits per second without one
     */
    public record DuringRepair(List<LinkLoad> links, boolean repaired, double dropped) {}

    /**
     * One direction of a link at its busiest. Loads are in bits per second.
     *
     * @param worstFailure absent where no failure adds to the base load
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
            @Nullable String worstFailure) {}

    private final Network network;
    private final Topology topology;
    private final BaseTraffic traffic;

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

    /** What can fail, in the order of the ids: working links and LANs, or under node protection, connected routers. */
    public List<String> failures(Protect protect) {
        return elements(protect).map(element -> element.id(topology)).toList();
    }

    /** Once the IGP has converged around one of the {@link #failures}. */
    public List<LinkLoad> reconverged(Protect protect, String failure) {
        Element element = element(protect, failure);
        return describe(new Scenario(traffic, element).reconverged(), surviving(element));
    }

    public DuringRepair duringRepair(Table table, String failure, long seed) {
        Plan.of(network, table);
        Element element = element(table.protect(), failure);
        Scenario.Repaired repaired = new Scenario(traffic, element)
                .repairedBy(table.scheme().create(new SchemeContext(obstacle() == null ? traffic : null, seed)));
        return new DuringRepair(
                describe(repaired.loads(), surviving(element)),
                repaired.complete(),
                Rounding.figure(repaired.dropped()));
    }

    /** Each link's highest load over the {@link #failures}. One that lacks a repair is scored as reconverged. */
    public List<Peak> peaks(Table table, long seed) {
        Plan.of(network, table);
        RepairScheme scheme = table.scheme().create(new SchemeContext(obstacle() == null ? traffic : null, seed));
        double[] worst = traffic.loads().clone();
        @Nullable String[] causes = new String[worst.length];
        for (Element element : elements(table.protect()).toList()) {
            Scenario scenario = new Scenario(traffic, element);
            Scenario.Repaired repaired = scenario.repairedBy(scheme);
            double[] loads = repaired.complete() ? repaired.loads() : scenario.reconverged();
            for (int channel = 0; channel < worst.length; channel++) {
                if (loads[channel] > worst[channel]) {
                    worst[channel] = loads[channel];
                    causes[channel] = element.id(topology);
                }
            }
        }
        List<LinkLoad> base = base();
        List<LinkLoad> peaks = describe(worst, channel -> true);
        return IntStream.range(0, worst.length)
                .mapToObj(channel -> peak(base.get(channel), peaks.get(channel), causes[channel]))
                .toList();
    }

    private static Peak peak(LinkLoad base, LinkLoad worst, @Nullable String cause) {
        return new Peak(
                base.link(),
                base.from(),
                base.to(),
                base.capacity(),
                base.load(),
                worst.load(),
                base.utilisation(),
                worst.utilisation(),
                worst.load() > base.load() ? cause : null);
    }

    public Displacement displaced(Protect protect, String failure) {
        Element element = element(protect, failure);
        Scenario scenario = new Scenario(traffic, element);
        List<Demand> flows = new ArrayList<>();
        for (PlrFailure plr : scenario.plrs()) {
            for (int aCase : plr.repairable()) {
                double rate = scenario.rate(plr, aCase);
                if (rate > 0) {
                    flows.add(new Demand(
                            topology.routerId(plr.source()), topology.routerId(plr.destination(aCase)), rate));
                }
            }
        }
        return new Displacement(describe(scenario.undisturbed(), surviving(element)), flows);
    }

    private Stream<Element> elements(Protect protect) {
        return switch (protect) {
            case LINK -> IntStream.range(0, topology.links()).mapToObj(Element::link);
            case NODE ->
                IntStream.range(0, topology.routers())
                        .filter(router -> topology.degree(router) > 0)
                        .mapToObj(Element::router);
            case SRLG ->
                throw new BadInputException("loads are computed for link and router failures, not for risk groups");
        };
    }

    private Element element(Protect protect, String id) {
        return elements(protect)
                .filter(element -> element.id(topology).equals(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "there is no working " + (protect == Protect.NODE ? "router" : "link") + " '" + id + "'"));
    }

    private IntPredicate surviving(Element element) {
        Channels channels = traffic.channels();
        return channel -> element.isRouter()
                ? !channels.touches(channel, element.number())
                : channels.link(channel) != element.number();
    }

    private List<LinkLoad> describe(double[] loads, IntPredicate shown) {
        Channels channels = traffic.channels();
        return IntStream.range(0, loads.length)
                .filter(shown)
                .mapToObj(channel -> {
                    int link = channels.link(channel);
                    Double capacity = topology.capacity(link);
                    return new LinkLoad(
                            topology.linkId(link),
                            channels.from(channel),
                            channels.to(channel),
                            Rounding.figure(loads[channel]),
                            capacity,
                            capacity == null ? null : Rounding.figure(loads[channel] / capacity));
                })
                .toList();
    }
}
