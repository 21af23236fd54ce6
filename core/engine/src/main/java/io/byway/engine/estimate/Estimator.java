package io.byway.engine.estimate;

import io.byway.engine.spf.Topology;
import io.byway.model.BadInputException;
import io.byway.model.Change;
import io.byway.model.Counter;
import io.byway.model.Estimate;
import io.byway.model.LinkRef;
import io.byway.model.Network;
import java.util.ArrayList;
import java.util.List;

/** Fits counters to a network. Where they fit badly, it tries what would explain that, and says what it chose. */
public final class Estimator {
    private static final int MAX_ROUTERS = 3000;

    /** An error below this needs no explaining. */
    private static final double CLOSE = 0.005;

    private record Attempt(Fit fit, List<String> warnings) {}

    private Estimator() {}

    /** The network with the estimated demands, marked as such. */
    public static Network estimate(Network network, List<Counter> counters, List<String> earlierWarnings) {
        if (network.routers().size() > MAX_ROUTERS) {
            throw new BadInputException("an estimate from counters is limited to " + MAX_ROUTERS
                    + " routers, and this network has " + network.routers().size());
        }
        Topology topology = new Topology(network);
        Observations observed = new Observations(topology, counters);
        if (!(observed.mean() > 0)) {
            throw new BadInputException("no counter shows any traffic on a working link");
        }
        List<String> warnings = new ArrayList<>(earlierWarnings);
        Symptoms.wrongUnit(observed).ifPresent(warnings::add);
        Symptoms.trafficOnDownLinks(observed, counters).ifPresent(warnings::add);

        Attempt best = attempt(topology, counters);
        List<String> silent = Symptoms.silentLinks(best.fit());
        if (!silent.isEmpty()) {
            Attempt outage = attempt(new Topology(without(network, silent)), counters);
            boolean explains = best.fit().error() > CLOSE
                    && outage.fit().error() < best.fit().error() / 2;
            warnings.add("nothing crosses " + Symptoms.some(silent) + " either way, although shortest paths do; "
                    + (explains
                            ? "the counters were probably taken during an outage there, so they were fitted to the"
                                    + " network with that down"
                            : "if the counters were taken during an outage there, the estimate is wrong: give that"
                                    + " link the status down"));
            best = explains ? outage : best;
        }
        Fit fit = best.fit();
        warnings.addAll(best.warnings());
        Symptoms.poorFit(fit).ifPresent(warnings::add);
        Symptoms.routersLeftOut(fit.observed().topology()).ifPresent(warnings::add);
        double error = Math.rint(fit.error() * 1e6) / 1e6;
        return network.withTraffic(
                fit.demands(),
                new Estimate((int) observed.countedPorts().count(), topology.ports(), error, warnings, null));
    }

    /** The links' counters have the last word: those toward customers may be incomplete, or hold local traffic. */
    private static Attempt attempt(Topology topology, List<Counter> counters) {
        RoutingMatrix routing = new RoutingMatrix(topology);
        Observations observed = new Observations(topology, counters);
        List<Integer> contradicting = observed.countedRouters()
                .filter(observed::contradictsLinks)
                .boxed()
                .toList();
        contradicting.forEach(observed::forgetLeaving);
        Fit fit = new Fit(routing, observed);
        if (fit.error() > CLOSE
                && observed.countedRouters().findAny().isPresent()
                && observed.countedPorts().findAny().isPresent()) {
            List<Counter> onLinks =
                    counters.stream().filter(counter -> counter.link() != null).toList();
            Fit plain = new Fit(routing, new Observations(topology, onLinks));
            if (plain.error() < fit.error() / 2) {
                return new Attempt(plain, List.of(leftOut("")));
            }
        }
        List<String> routers = contradicting.stream().map(topology::routerId).toList();
        return new Attempt(fit, routers.isEmpty() ? List.of() : List.of(leftOut(" of " + Symptoms.some(routers))));
    }

    private static String leftOut(String whose) {
        return "the customer-facing counters" + whose + " contradict those of the links, and were left out; they may be"
                + " incomplete or hold local traffic or a bundle's members, or one router's counters may all be in bytes";
    }

    private static Network without(Network network, List<String> links) {
        return network.apply(links.stream()
                .map(link -> new Change.LinkDown(new LinkRef.ById(link)))
                .toList());
    }
}
