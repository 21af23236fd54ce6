package io.byway.messages;

import io.byway.engine.Plan;
import io.byway.engine.Protect;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.model.Network;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What to compute for a network. An empty list means the default.
 *
 * @param schemes by default all that apply up to 500 routers, and above that those that routers run
 * @param protect by default link and node
 */
public record Settings(List<Scheme> schemes, List<Protect> protect) {
    public static final Settings DEFAULT = new Settings(List.of(), List.of());

    private static final int MOST_ROUTERS_FOR_ALL_SCHEMES = 500;
    private static final List<Scheme> ROUTERS_SCHEMES = List.of(Scheme.LFA, Scheme.RLFA, Scheme.TILFA, Scheme.DEPLOYED);

    public Settings {
        schemes = List.copyOf(new TreeSet<>(schemes));
        protect = List.copyOf(new TreeSet<>(protect));
    }

    /**
     * The plan for a topology. A chosen scheme that a later change has made inapplicable is left out with a note, so that
     * it does not stop the others.
     */
    public Plan plan(Network topology) {
        Plan all = Plan.of(topology, List.of(), protect);
        if (schemes.isEmpty() && topology.routers().size() <= MOST_ROUTERS_FOR_ALL_SCHEMES) {
            return all;
        }
        List<Scheme> chosen = schemes.isEmpty() ? ROUTERS_SCHEMES : schemes;
        // Without settings in the network, deployed is computed only if it is asked for by name.
        List<Table> unset = schemes.contains(Scheme.DEPLOYED)
                ? Plan.of(topology, List.of(Scheme.DEPLOYED), protect).tables()
                : List.of();
        List<Table> tables = Stream.concat(all.tables().stream(), unset.stream())
                .filter(table -> chosen.contains(table.scheme()))
                .toList();
        List<String> notes = chosen.stream()
                .map(scheme -> Plan.obstacle(topology, new Table(scheme, Protect.LINK)))
                .filter(Objects::nonNull)
                .map(obstacle -> obstacle + "; it is left out")
                .toList();
        return new Plan(tables, all.figures(), all.seed(), notes);
    }
}
