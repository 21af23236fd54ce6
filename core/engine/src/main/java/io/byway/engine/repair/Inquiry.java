package io.byway.engine.repair;

import io.byway.engine.spf.Topology;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The question why one case is repaired as it is around one failure, and the words that schemes answer in.
 *
 * @param repairs what the scheme chose around this failure
 * @param destinationName the router or prefix that was asked about
 * @param addedCost what its metric adds to every distance to the case's destination
 */
public record Inquiry(PlrFailure plr, int aCase, Repairs repairs, String destinationName, long addedCost) {
    /** About a router. */
    public Inquiry(PlrFailure plr, int aCase, Repairs repairs) {
        this(plr, aCase, repairs, plr.topology().routerId(plr.destination(aCase)), 0);
    }

    /** The same question about other repairs. */
    public Inquiry about(Repairs other) {
        return new Inquiry(plr, aCase, other, destinationName, addedCost);
    }

    public int destination() {
        return plr.destination(aCase);
    }

    public boolean isRepaired() {
        return repairs.has(aCase);
    }

    /** A candidate that is admitted until it fails a condition. */
    public Candidate candidate(String role, String name) {
        return new Candidate(this, role, name);
    }

    /** The neighbour at the end of an exit. */
    public Candidate neighbour(int exit) {
        return candidate(Candidate.NEIGHBOUR, hopName(exit));
    }

    /** The routers at which a tunnel might end, nearest S first. */
    public IntStream endpoints() {
        return IntStream.iterate(1, rank -> rank + 1)
                .map(plr.tree()::nearest)
                .takeWhile(router -> router != Topology.NONE)
                .filter(router -> router != plr.failure().router());
    }

    /** An endpoint, which must be in P-space. */
    public Candidate endpointInPSpace(int endpoint) {
        int[] primaries = Arrays.stream(plr.exits())
                .filter(exit -> plr.tree().isPrimary(exit, endpoint))
                .toArray();
        return reached(endpoint, primaries, "P-space", "no surviving primary link leads there");
    }

    /** An endpoint, which must be in the extended P-space of one of the exits. */
    public Candidate endpointInExtendedPSpace(int endpoint, int[] exits) {
        return reached(endpoint, exits, "extended P-space", "no surviving link leads there");
    }

    private Candidate reached(int endpoint, int[] exits, String space, String noExit) {
        Topology topology = plr.topology();
        Candidate candidate = candidate("endpoint", name(endpoint)).carries(endpoint);
        return Arrays.stream(exits)
                .filter(exit -> topology.carries(topology.head(exit), endpoint))
                .boxed()
                .min(Comparator.comparing((Integer exit) -> !plr.spaces().inExtendedPSpace(exit, endpoint))
                        .thenComparingLong(exit -> plr.costVia(exit, endpoint)))
                .map(exit -> candidate.avoids(space, topology.head(exit), endpoint))
                .orElseGet(() -> candidate.state(false, space + ": " + noExit));
    }

    /** The case's repair, with why each of its segments avoids the failure. */
    public Candidate repairList() {
        RepairLists lists = repairs.lists();
        int list = repairs.list(aCase);
        int[] steps = lists.steps(list);
        Candidate candidate = candidate(
                Candidate.REPAIR_LIST,
                Arrays.stream(steps)
                        .mapToObj(step -> lists.step(step) == RepairLists.Step.NODE
                                ? name(lists.end(step))
                                : hopName(lists.lastHop(step)))
                        .collect(Collectors.joining(", then ")));
        for (int i = 1; i < steps.length; i++) {
            int from = lists.end(steps[i - 1]);
            int to = lists.end(steps[i]);
            if (lists.step(steps[i]) == RepairLists.Step.NODE) {
                candidate.avoids("node segment to " + name(to), from, to);
            } else {
                int hop = lists.lastHop(steps[i]);
                candidate.state(
                        !plr.failure().breaks(hop),
                        "link segment: " + name(from) + " must send to " + hopName(hop)
                                + ", which the failure leaves up");
            }
        }
        return candidate.avoids("Q-space", lists.end(list), destination());
    }

    public String name(int router) {
        return plr.topology().routerId(router);
    }

    public String hopName(int hop) {
        Topology topology = plr.topology();
        return name(topology.head(hop)) + " over " + topology.linkId(topology.link(hop));
    }
}
