package io.byway.engine.repair;

import io.byway.engine.spf.ShortestPathTree;
import io.byway.engine.spf.Topology;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One primary hop of a router. The tables that are computed for it share its failures, and so their post-convergence trees. */
public final class PrimaryHop {
    private final ShortestPathTree tree;
    private final int hop;
    private final int[] barred;
    private final Map<FailureScope, PlrFailure> failures = new EnumMap<>(FailureScope.class);
    private final Map<RepairScheme, Repairs> aroundLink = new HashMap<>();

    public PrimaryHop(ShortestPathTree tree, int hop) {
        this(tree, hop, new int[0]);
    }

    /** Its repairs keep off the {@code barred} links. */
    public PrimaryHop(ShortestPathTree tree, int hop, int[] barred) {
        this.barred = barred;
        this.tree = tree;
        this.hop = hop;
    }

    public PlrFailure failure(FailureScope scope) {
        return failures.computeIfAbsent(scope, key -> new PlrFailure(tree, hop, scope, barred));
    }

    /** The scheme's repairs around the scope's failure, with no fallback. */
    public Repairs around(RepairScheme scheme, FailureScope scope) {
        RepairScheme preferred = aroundRouterAndLan(scheme, scope);
        return preferred == null
                ? Repairs.of(scheme, failure(scope))
                : Repairs.of(preferred, failure(FailureScope.ROUTER_AND_LAN)).completedBy(scheme, failure(scope));
    }

    /** What the scheme tries before the scope's own failure, if anything. */
    public @Nullable RepairScheme aroundRouterAndLan(RepairScheme scheme, FailureScope scope) {
        Topology topology = tree.distances().topology();
        return scope == FailureScope.ROUTER && topology.isLan(topology.link(hop)) ? scheme.aroundRouterAndLan() : null;
    }

    /** The hop's rows under the scheme: repairs around the scope's failure, or else around the link. */
    public HopRepairs repairs(RepairScheme scheme, FailureScope scope) {
        Repairs wide = around(scheme, scope);
        if (scope == FailureScope.LINK) {
            aroundLink.put(scheme, wide);
        }
        PlrFailure ofLink = failure(FailureScope.LINK);
        Repairs known = aroundLink.get(scheme);
        Repairs link = known != null ? known : Repairs.of(scheme, ofLink, wide.stillOpen(ofLink.repairable()));
        return new HopRepairs(
                wide, scope == FailureScope.ROUTER_AND_GROUPS ? toNextHopAroundGroups(scheme) : link, link);
    }

    private Repairs toNextHopAroundGroups(RepairScheme scheme) {
        PlrFailure plr = failure(FailureScope.GROUPS);
        int[] toNextHop = Arrays.stream(plr.repairable())
                .filter(aCase -> plr.topology().isOnlyAt(plr.nextHop(), plr.destination(aCase)))
                .toArray();
        return Repairs.of(scheme, plr, toNextHop);
    }

    public ShortestPathTree tree() {
        return tree;
    }

    public int hop() {
        return hop;
    }

    /** The destination of each case. */
    public int[] destinations() {
        return tree.destinationsVia(hop);
    }
}
