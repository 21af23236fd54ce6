package io.byway.engine.repair;

import io.byway.engine.spf.ShortestPathTree;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;

/** One primary hop of a router. The tables that are computed for it share its failures, and so their post-convergence trees. */
public final class PrimaryHop {
    private final ShortestPathTree tree;
    private final int hop;
    private final Map<FailureScope, PlrFailure> failures = new EnumMap<>(FailureScope.class);
    private final Map<RepairScheme, Repairs> aroundLink = new HashMap<>();

    public PrimaryHop(ShortestPathTree tree, int hop) {
        this.tree = tree;
        this.hop = hop;
    }

    public PlrFailure failure(FailureScope scope) {
        return failures.computeIfAbsent(scope, key -> new PlrFailure(tree, hop, scope));
    }

    /** The scheme's repairs around the scope's failure, with no fallback. */
    public Repairs around(RepairScheme scheme, FailureScope scope) {
        return Repairs.of(scheme, failure(scope));
    }

    /** The hop's rows under the scheme: repairs around the scope's failure, or else around the link. */
    public HopRepairs repairs(RepairScheme scheme, FailureScope scope) {
        Repairs wide = around(scheme, scope);
        if (scope == FailureScope.LINK) {
            aroundLink.put(scheme, wide);
        }
        Repairs link = aroundLink.get(scheme);
        PlrFailure ofLink = failure(FailureScope.LINK);
        return new HopRepairs(
                wide, link != null ? link : Repairs.of(scheme, ofLink, wide.stillOpen(ofLink.repairable())));
    }
}
