package io.byway.messages;

import io.byway.formats.inventory.Inventory;
import io.byway.model.Change;
import io.byway.model.Network;
import java.util.List;

/**
 * A topology with the inventory that is kept beside it. The two are joined only for use, so that the inventory reaches
 * links that appear later, and what a row gave goes when the row does.
 *
 * @param bare as its sources describe it, without demands
 */
public record StoredTopology(Network bare, Inventory inventory) {
    public Network described() {
        return inventory.applyTo(bare).network();
    }

    public StoredTopology apply(List<? extends Change> changes) {
        return new StoredTopology(bare.apply(changes), inventory);
    }
}
