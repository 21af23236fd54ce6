package io.byway.messages;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.byway.engine.Destinations;
import io.byway.engine.Plan;
import io.byway.engine.Protect;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.model.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What to compute for a network. An empty list or an absent field means the default.
 *
 * @param schemes by default all that apply up to 500 routers; above that, and toward prefixes, those that routers run
 * @param protect by default link and node
 * @param destinations by default routers
 * @param maxLabels the most labels that a router can push, in place of what each advertises
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Settings(
        List<Scheme> schemes,
        List<Protect> protect,
        @Nullable Destinations destinations,
        @Nullable Integer maxLabels) {
    public static final Settings DEFAULT = new Settings(List.of(), List.of());

    private static final int MOST_ROUTERS_FOR_ALL_SCHEMES = 500;
    private static final List<Scheme> ROUTERS_SCHEMES = List.of(Scheme.LFA, Scheme.RLFA, Scheme.TILFA, Scheme.DEPLOYED);

    public Settings {
        schemes = List.copyOf(new TreeSet<>(schemes));
        protect = List.copyOf(new TreeSet<>(protect));
        Plan.checkMaxLabels(maxLabels);
    }

    public Settings(List<Scheme> schemes, List<Protect> protect) {
        this(schemes, protect, null, null);
    }

    /**
     * The plan for a topology. A chosen scheme that a later change has made inapplicable is left out with a note, so that
     * it does not stop the others. So are prefixes, while the network has none.
     */
    public Plan plan(Network topology) {
        boolean byPrefix =
                destinations == Destinations.PREFIXES && topology.igp().hasPrefixes();
        Plan plan = tables(topology, byPrefix);
        List<String> notes = new ArrayList<>(plan.notes());
        if (destinations == Destinations.PREFIXES && !byPrefix) {
            notes.add("the network has no prefixes, so the destinations are its routers");
        }
        return new Plan(
                plan.tables(),
                plan.figures(),
                plan.seed(),
                notes,
                byPrefix ? Destinations.PREFIXES : Destinations.ROUTERS,
                maxLabels);
    }

    private Plan tables(Network topology, boolean byPrefix) {
        Plan all = Plan.of(topology, List.of(), protect);
        if (schemes.isEmpty() && !byPrefix && topology.routers().size() <= MOST_ROUTERS_FOR_ALL_SCHEMES) {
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
