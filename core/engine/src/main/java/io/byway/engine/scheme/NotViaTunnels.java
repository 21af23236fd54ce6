package io.byway.engine.scheme;

import io.byway.engine.repair.Candidate;
import io.byway.engine.repair.Inquiry;
import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.RepairLists;
import io.byway.engine.repair.Repairs;
import io.byway.engine.repair.SpfWork;
import io.byway.engine.spf.Distances;
import io.byway.engine.spf.Element;
import io.byway.engine.spf.IntList;
import io.byway.engine.spf.PostConvergence;
import io.byway.engine.spf.Topology;
import io.byway.engine.spf.Workspace;
import java.util.stream.IntStream;

/** The not-via tunnels around one failure, each leaving by a post-convergence next hop. */
final class NotViaTunnels implements AutoCloseable {
    private final PlrFailure plr;
    private final Topology topology;
    private final Repairs repairs;
    private final PostConvergence after;
    private final Workspace known;
    private final IntList path = new IntList();

    /** {@code ends} are the cases at whose destinations the tunnels end. */
    NotViaTunnels(Repairs repairs, int[] ends) {
        plr = repairs.plr();
        this.repairs = repairs;
        topology = plr.topology();
        after = plr.detours().toward(ends);
        known = plr.tree().borrowWorkspace();
    }

    void offer(int aCase, int endpoint) {
        if (after.distance(endpoint) < Distances.UNREACHABLE) {
            RepairLists lists = repairs.lists();
            repairs.offer(
                    aCase, lists.thenNotVia(lists.overHop(firstHop(endpoint)), endpoint, after.distance(endpoint)));
        }
    }

    /** To the destination, or its nearest advertiser. */
    void offerToDestination(int aCase) {
        int destination = plr.destination(aCase);
        offer(aCase, topology.isRouter(destination) ? destination : after.ends(destination)[0]);
    }

    /** Walks back along the post-convergence path to a router whose first hop is plain to see. */
    private int firstHop(int endpoint) {
        path.truncate(0);
        int at = endpoint;
        while (known.seen.add(at)) {
            path.add(at);
            known.values[at] = plr.detours().firstHop(after, at);
            if (known.values[at] == Topology.NONE) {
                int hop = topology.adjacencyStart(at);
                while (!after.arrivesAgainst(at, hop)) {
                    hop++;
                }
                at = topology.head(hop);
            }
        }
        for (int i = 0; i < path.size(); i++) {
            known.values[path.get(i)] = known.values[at];
        }
        return (int) known.values[at];
    }

    @Override
    public void close() {
        known.close();
    }

    /** A tunnel to the router holds if the failure leaves any path there. */
    static Candidate explain(Inquiry inquiry, int end) {
        long cost = inquiry.plr().detours().all().distance(end);
        boolean reached = cost < Distances.UNREACHABLE;
        return inquiry.candidate("not-via", inquiry.name(end))
                .state(reached, reached ? "reached around the failure at cost " + cost : "cut off by the failure");
    }

    /** Any router may be on someone's tunnel, so each computes its routes around every element of the network. */
    static void countSpfWork(PlrFailure plr, SpfWork work) {
        Topology topology = plr.topology();
        if (plr.losesNextHop()) {
            IntStream.range(0, topology.routers()).forEach(router -> work.ownTreeWithout(Element.router(router)));
        } else {
            IntStream.range(0, topology.links()).forEach(link -> work.ownTreeWithout(Element.link(link)));
        }
    }
}
