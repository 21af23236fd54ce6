package io.byway.engine.scheme;

import io.byway.engine.repair.Labels;
import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.RepairLists;
import io.byway.engine.repair.Repairs;
import io.byway.engine.spf.Distances;
import io.byway.engine.spf.IntList;
import io.byway.engine.spf.Topology;
import java.util.Arrays;

/**
 * Finds, for cases whose post-convergence repair does not fit, the repair with the fewest segments that does. It may leave
 * the post-convergence paths, but like any repair it avoids the failure on every branch.
 *
 * <p>A breadth-first search over labels: layer k holds the routers to which k segments, and no fewer, lead safely. What
 * may follow a router does not depend on the way there, so each keeps only its cheapest list. O(n²) at worst; the search
 * ends with the last case or at the limit, as a rule in the first layers.
 */
final class ShortStackSearch {
    private final Repairs repairs;
    private final PlrFailure plr;
    private final Topology topology;
    private final RepairLists lists;
    private final Labels labels;
    private final int limit;

    /** By router: the list that ends there. */
    private final int[] listTo;

    ShortStackSearch(Repairs repairs, Labels labels, int limit) {
        this.repairs = repairs;
        this.labels = labels;
        this.limit = limit;
        plr = repairs.plr();
        topology = plr.topology();
        lists = repairs.lists();
        listTo = new int[topology.routers()];
        Arrays.fill(listTo, Topology.NONE);
    }

    void repair(int[] cases) {
        int[] layer = neighbours();
        int[] open = offer(layer, cases);
        for (int segments = 1; segments <= limit && open.length > 0 && layer.length > 0; segments++) {
            layer = beyond(layer);
            open = offer(layer, open);
        }
    }

    private int[] neighbours() {
        IntList layer = new IntList();
        for (int exit : plr.exits()) {
            int neighbour = topology.head(exit);
            if (topology.costedOut(exit)) {
                continue;
            }
            if (listTo[neighbour] == Topology.NONE) {
                layer.add(neighbour);
            }
            if (listTo[neighbour] == Topology.NONE || topology.metric(exit) < lists.cost(listTo[neighbour])) {
                listTo[neighbour] = lists.overHop(exit);
            }
        }
        return layer.toArray();
    }

    /** The routers that one more segment reaches for the first time. */
    private int[] beyond(int[] layer) {
        int[] from = Arrays.stream(layer).filter(topology::transits).sorted().toArray();
        boolean[] inLayer = new boolean[listTo.length];
        Arrays.stream(from).forEach(router -> inLayer[router] = true);
        IntList next = new IntList();
        for (int router = 0; router < listTo.length; router++) {
            if (listTo[router] == Topology.NONE
                    && router != plr.source()
                    && plr.tree().distance(router) < Distances.UNREACHABLE) {
                listTo[router] = cheapestTo(router, from, inLayer);
                if (listTo[router] != Topology.NONE) {
                    next.add(router);
                }
            }
        }
        return next.toArray();
    }

    private int cheapestTo(int router, int[] layer, boolean[] inLayer) {
        long least = Distances.UNREACHABLE;
        int byNode = Topology.NONE;
        for (int from : layer) {
            long cost = lists.cost(listTo[from]) + plr.distances().from(from)[router];
            if (cost < least
                    && labels.hasNodeSegment(from, router)
                    && plr.failure().avoidedBy(from, router)) {
                least = cost;
                byNode = from;
            }
        }
        int byLink = Topology.NONE;
        for (int hop : topology.hopsInto(router)) {
            int from = topology.tail(hop);
            if (inLayer[from]
                    && lists.cost(listTo[from]) + topology.metric(hop) < least
                    && labels.hasLinkSegment(hop)
                    && !topology.costedOut(hop)
                    && !plr.failure().breaks(hop)) {
                least = lists.cost(listTo[from]) + topology.metric(hop);
                byLink = hop;
            }
        }
        if (byLink != Topology.NONE) {
            return lists.thenOverLink(listTo[topology.tail(byLink)], byLink);
        }
        return byNode == Topology.NONE ? Topology.NONE : lists.thenToNode(listTo[byNode], router);
    }

    /** Offers each case the lists of the layer that deliver it and fit, and returns the cases that are still open. */
    private int[] offer(int[] layer, int[] open) {
        for (int aCase : open) {
            int destination = plr.destination(aCase);
            for (int end : layer) {
                int list = listTo[end];
                if (plr.spaces().inQSpace(end, destination)
                        && (lists.segments(list) == 0 || labels.depth(lists, list, destination) <= limit)
                        && labels.canLabel(lists, list, destination)) {
                    repairs.offer(aCase, list);
                }
            }
        }
        return repairs.stillOpen(open);
    }
}
