package io.byway.engine;

import io.byway.engine.audit.Auditor;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import io.byway.model.RouteTable;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * What is wrong with the backups that routers have installed. Each is forwarded, label by label and along every equal-cost
 * branch, through the network with what it protects failed; docs/deployed.md has the rules.
 *
 * @param findings with a note on whatever could not be audited, and {@code incomplete} if that is all, or a table that was given
 */
public record Audit(Counts counts, List<Finding> findings) {
    /**
     * How much was audited.
     *
     * @param ofRouters those that are up
     * @param routes of the audited routers
     * @param backups those that were forwarded
     * @param skippedRoutes of the audited routers, which could not be judged
     */
    public record Counts(int routers, int ofRouters, long routes, long backups, long skippedRoutes) {}

    public Audit {
        findings = List.copyOf(findings);
    }

    /** The tables must have been taken while the network was as given; one that was not is told apart, and accuses nobody. */
    public static Audit of(Network network, List<RouteTable> tables) {
        return of(network, tables, Analysis.Listener.NONE);
    }

    public static Audit of(Network network, List<RouteTable> tables, Analysis.Listener listener) {
        if (!network.igp().hasPrefixes()) {
            throw new BadInputException("an audit needs the network's prefixes; give a router's link-state database");
        }
        Plan plan = Plan.of(network, List.of(Scheme.DEPLOYED, Scheme.TILFA), List.of(Protect.values()))
                .withFigures(Set.of())
                .withDestinations(Destinations.PREFIXES);
        Analysis predicted = new Analysis(network, plan, 1);
        return new Auditor(
                        network,
                        Objects.requireNonNull(predicted.routes()).domain().groups(),
                        predicted::rows)
                .audit(tables, listener);
    }

    /** The audit's own verdict. */
    public Findings verdict() {
        return new Findings(
                        Verdict.OK,
                        Scheme.DEPLOYED,
                        Protect.LINK,
                        Findings.DEFAULT_MAX_MLU,
                        null,
                        null,
                        List.of(),
                        counts)
                .with(findings);
    }
}
