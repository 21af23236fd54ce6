package io.byway.engine;

import io.byway.engine.repair.Sids;
import io.byway.engine.spf.Distances;
import io.byway.engine.spf.Topology;
import io.byway.engine.table.Recipe;
import io.byway.engine.table.TableDecoder;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Turns the bytes that an {@link Analysis.TableSink} received, in this release or an earlier one, back into rows. Safe
 * for several threads. It keeps the shortest-path trees that it has needed, at most one for each router and area.
 */
public final class TableReader {
    private final Network network;
    private final TableDecoder decoder;
    private final InterfaceNames names;
    private final Map<Recipe, RouteTables> byRecipe = new ConcurrentHashMap<>();

    /** The network must be the one that was analysed. */
    public TableReader(Network network) {
        this.network = network;
        names = new InterfaceNames(network);
        decoder = new TableDecoder(network);
    }

    /** The router's rows, ordered by destination and next hop. */
    public List<RepairRow> rows(Table table, String router, byte[] encoded) {
        return rows(table, router, encoded, null);
    }

    /** Only those toward a destination, as {@link Analysis#rows(Table, String, String)} takes it; all for null. */
    public List<RepairRow> rows(Table table, String router, byte[] encoded, @Nullable String destination) {
        return names.name(decode(table, router, encoded, destination));
    }

    private List<RepairRow> decode(Table table, String router, byte[] encoded, @Nullable String destination) {
        Recipe recipe = Recipe.read(encoded);
        if (recipe == null) {
            return decoder.rows(table.protect(), router, encoded).stream()
                    .filter(row -> destination == null || row.destination().equals(destination))
                    .toList();
        }
        if (recipe.engine() != EngineVersion.current()) {
            throw new BadInputException("these rows are of another release's engine; ask again once the network has"
                    + " been computed anew");
        }
        RouteTables tables = byRecipe.computeIfAbsent(recipe, this::tables);
        return tables.rows(table, tables.domain().whole().topology().router(router), destination);
    }

    private RouteTables tables(Recipe recipe) {
        Topology topology = new Topology(network);
        Destinations destinations = recipe.prefixes() ? Destinations.PREFIXES : Destinations.ROUTERS;
        Plan plan = new Plan(List.of(), Set.of(), recipe.seed(), List.of(), destinations, recipe.maxLabels());
        return new RouteTables(network, new Distances(topology), new Sids(network, topology), plan);
    }
}
