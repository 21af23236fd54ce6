package io.byway.engine.repair;

import io.byway.engine.spf.Distances;
import io.byway.engine.spf.Element;
import io.byway.engine.spf.Failure;
import io.byway.engine.spf.IntList;
import io.byway.engine.spf.ShortestPathTree;
import io.byway.engine.spf.Topology;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A failure as the point of local repair (PLR), S, sees it on one primary hop. Each destination behind that hop is a
 * <em>case</em>, and each hop of S that survives is an <em>exit</em>. What schemes work out about the failure is kept
 * here, so that they share it.
 */
public final class PlrFailure {
    private static final int FEW_CASES = 12;
    private static final int CASES_PER_PASS = 8;

    private final ShortestPathTree tree;
    private final Distances distances;
    private final Topology topology;
    private final int hop;
    private final FailureScope scope;
    private final Failure failure;
    private final int[] destinations;
    private final boolean plain;
    private final int[] exits;
    private final Spaces spaces;
    private final Detours detours;
    private @Nullable Alternates alternates;

    public PlrFailure(ShortestPathTree tree, int hop, FailureScope scope) {
        this(tree, hop, scope, new int[0]);
    }

    /** Repairs keep off the {@code barred} links too, as if they had failed. */
    PlrFailure(ShortestPathTree tree, int hop, FailureScope scope, int[] barred) {
        this.tree = tree;
        this.hop = hop;
        this.scope = scope;
        distances = tree.distances();
        topology = distances.topology();
        failure = scope.of(distances, hop).with(barred);
        destinations = tree.destinationsVia(hop);
        int[] links = failure.links();
        plain = barred.length == 0 && (links.length == 0 || (links.length == 1 && !topology.isLan(links[0])));
        exits = survivingHops(topology, tree.root(), failure);
        spaces = new Spaces(tree, hop, failure, plain);
        detours = new Detours(this);
    }

    private static int[] survivingHops(Topology topology, int router, Failure failure) {
        IntList surviving = new IntList();
        for (int exit = topology.adjacencyStart(router); exit < topology.adjacencyEnd(router); exit++) {
            if (!failure.breaks(exit)) {
                surviving.add(exit);
            }
        }
        return surviving.toArray();
    }

    public ShortestPathTree tree() {
        return tree;
    }

    public Distances distances() {
        return distances;
    }

    public Topology topology() {
        return topology;
    }

    public FailureScope scope() {
        return scope;
    }

    public Failure failure() {
        return failure;
    }

    public int source() {
        return tree.root();
    }

    public int hop() {
        return hop;
    }

    public int nextHop() {
        return topology.head(hop);
    }

    public boolean losesNextHop() {
        return failure.router() != Topology.NONE;
    }

    /** The router or link whose loss this is. */
    public Element element() {
        return losesNextHop() ? Element.router(nextHop()) : Element.link(topology.link(hop));
    }

    /** Whether just one router or one point-to-point link has failed. */
    public boolean isPlain() {
        return plain;
    }

    public int cases() {
        return destinations.length;
    }

    /** The cases below this lead to routers, and the rest to shared destinations. */
    int routerCases() {
        if (topology.shared().size() == 0) {
            return destinations.length;
        }
        int found = Arrays.binarySearch(destinations, topology.routers());
        return found >= 0 ? found : -found - 1;
    }

    public int destination(int aCase) {
        return destinations[aCase];
    }

    /** The case of the destination, or a negative number. */
    public int caseOf(int destination) {
        return tree.caseOf(hop, destination);
    }

    /** The hops of S that survive. */
    public int[] exits() {
        return exits;
    }

    /** The cost of taking an exit and then the pre-failure shortest paths to the router. */
    public long costVia(int exit, int router) {
        return topology.metric(exit) + distances.from(topology.head(exit))[router];
    }

    public Spaces spaces() {
        return spaces;
    }

    public Detours detours() {
        return detours;
    }

    /** Each case's cheapest loop-free exit. */
    public Alternates alternates() {
        if (alternates == null) {
            alternates = new Alternates(this, exits);
        }
        return alternates;
    }

    /** The same, but perhaps for no other cases than these. A fallback to link protection seldom has more than one. */
    public Alternates alternates(int[] cases) {
        return areFew(cases.length) ? new Alternates(this, exits, cases) : alternates();
    }

    /** Whether the {@link #alternates} of all cases have been found. */
    boolean knowsAlternates() {
        return alternates != null;
    }

    /** Whether so many cases are better taken one by one, than with a pass over all that has yet to be made. */
    boolean areFew(int cases) {
        return alternates == null && plain && cases <= FEW_CASES && CASES_PER_PASS * cases < destinations.length;
    }

    /** The cases that some scheme could repair, because their destination can still be reached. */
    public int[] repairable() {
        return detours.repairable();
    }
}
