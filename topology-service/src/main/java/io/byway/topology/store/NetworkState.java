package io.byway.topology.store;

import io.byway.formats.inventory.Described;
import io.byway.formats.inventory.Inventory;
import io.byway.messages.LogEntry;
import io.byway.messages.StoredTopology;
import io.byway.model.Demand;
import io.byway.model.Network;
import io.byway.service.http.ProblemException;
import java.util.List;

/**
 * A network at one revision.
 *
 * @param stored without demands, so that a change costs the same however large the traffic matrix is
 */
public record NetworkState(LogEntry head, StoredTopology stored, List<Demand> demands) {
    public String name() {
        return head.network();
    }

    public long revision() {
        return head.revision();
    }

    /** As its sources describe it, without the inventory. */
    public Network topology() {
        return stored.bare();
    }

    public Inventory inventory() {
        return stored.inventory();
    }

    /** The topology with its inventory applied. */
    public Network described() {
        return stored.described();
    }

    /** The whole network, inventory and demands included. */
    public Network network() {
        return described().withDemands(demands);
    }

    /**
     * Topologies and matrices come from different systems, so a new topology alone does not erase the matrix. What is kept
     * and what is lost is added to {@code notes}.
     *
     * @throws ProblemException if an incomplete upload lacks routers of stored demands, which no later upload would bring back
     */
    public Network replacedBy(Network uploaded, List<String> notes) {
        List<Demand> kept = uploaded.among(demands);
        int dropped = demands.size() - kept.size();
        if (dropped > 0 && !uploaded.incomplete().isEmpty()) {
            throw new ProblemException(
                    409,
                    "the upload is incomplete, and would drop " + dropped + " of the " + demands.size()
                            + " stored demands, whose routers it lacks. Load a whole dump, use another network name, or first"
                            + " remove the demands (DELETE /api/v1/networks/" + name()
                            + "/demands). It is incomplete because "
                            + uploaded.incomplete().get(0));
        }
        notes.addAll(new Losses(topology(), uploaded).notes());
        if (!inventory().isEmpty()) {
            Described described = inventory().applyTo(uploaded);
            notes.add("kept the stored inventory: " + described.summary());
        }
        if (!uploaded.demands().isEmpty() || demands.isEmpty()) {
            return uploaded;
        }
        notes.add("kept " + kept.size() + " stored demands"
                + (dropped == 0 ? "" : ", and dropped " + dropped + " whose routers are gone"));
        return uploaded.withTraffic(kept, topology().caveats().estimate());
    }
}
