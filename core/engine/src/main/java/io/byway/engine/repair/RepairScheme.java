package io.byway.engine.repair;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A way to repair traffic around a failure. All that the rest of the engine knows of a scheme, it learns here. */
public interface RepairScheme {
    /** What a scheme can do, needs and costs. */
    enum Trait {
        /** It can protect against the loss of shared-risk groups. */
        SRLG,
        /** It repairs every case whose destination can still be reached. */
        COMPLETE,
        /** A router with other primary next hops that avoid the failure spreads the displaced traffic over them all. */
        SPREADS_OVER_PRIMARIES,
        /** Its state is tunnels, counted by their ends. */
        TUNNELS,
        /** Its tunnels need not-via addresses. */
        NOT_VIA,
        /** Its state is repair lists, counted by their segments. */
        SEGMENT_LISTS,
        /** It is defined only where each link costs the same both ways. */
        NEEDS_SYMMETRIC_METRICS,
        /** It follows the settings of each interface, and so says little of a network that has none. */
        FOLLOWS_SETTINGS,
        /** It chooses by load, where there are demands and capacities. */
        USES_LOADS,
        /** It draws its choices, so that one table says little about its loads. */
        RANDOM
    }

    Set<Trait> traits();

    /** What it had to assume about the network, as notes for the report. */
    default List<String> assumptions() {
        return List.of();
    }

    /** Gives a repair to every open case for which the scheme has one that avoids the failure on all branches. */
    void repair(PlrFailure plr, Repairs repairs);

    /**
     * Under node protection, what to try first where a LAN leads to E, for a repair that avoids the LAN too (RFC 5286
     * §3.6). Null if the scheme has no such preference.
     */
    default @Nullable RepairScheme aroundRouterAndLan() {
        return null;
    }

    /** The scheme's candidates for one case, nearest first. At least one is admitted if and only if there is a repair. */
    List<Candidate> explain(Inquiry inquiry);

    /** Does the shortest-path work that S, knowing only its own tree, would need for this failure. */
    void countSpfWork(PlrFailure plr, SpfWork work);
}
