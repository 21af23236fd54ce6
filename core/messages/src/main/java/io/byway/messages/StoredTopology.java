package io.byway.messages;

import io.byway.engine.Finding;
import io.byway.formats.inventory.Inventory;
import io.byway.model.Change;
import io.byway.model.Network;
import java.util.List;

/**
 * A topology with what is kept beside it. The inventory is applied only for use, so that it reaches
 * links that appear later, and what a row gave goes when the row does.
 *
 * @param bare as its sources describe it, without demands
 */
public record StoredTopology(Network bare, Inventory inventory, RouteDumps routes) {
    public static StoredTopology of(Network bare) {
        return new StoredTopology(bare, Inventory.EMPTY, RouteDumps.NONE);
    }

    public Network described() {
        return inventory.applyTo(bare).network();
    }

    /** The findings about the routes that the routers installed; none if no routes were uploaded. */
    public List<Finding> audit() {
        return routes.equals(RouteDumps.NONE) ? List.of() : routes.findings(described());
    }

    /** Even changes that undo each other outdate the routes, so that it makes no difference how they are grouped. */
    public StoredTopology apply(List<? extends Change> changes) {
        return changes.isEmpty() ? this : new StoredTopology(bare.apply(changes), inventory, routes.outdated());
    }

    public StoredTopology withBare(Network other) {
        boolean same = other.withCaveats(bare.caveats()).equals(bare);
        return new StoredTopology(other, inventory, same ? routes : routes.outdated());
    }

    /** Without what no table depends on: how the traffic was estimated, and the routers' own routes. */
    public StoredTopology forTables() {
        return new StoredTopology(
                bare.caveats().estimate() == null ? bare : bare.withTraffic(List.of(), null),
                inventory,
                RouteDumps.NONE);
    }

    public StoredTopology withInventory(Inventory inventory) {
        return new StoredTopology(bare, inventory, routes);
    }

    public StoredTopology withRoutes(RouteDumps routes) {
        return new StoredTopology(bare, inventory, routes);
    }
}
