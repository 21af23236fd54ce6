package io.byway.engine.repair;

import io.byway.engine.spf.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The routers that a repair aims at: E for link protection, and E's next hops toward D for node protection. */
public final class Targets {
    /** A target, and the cases whose destinations lie behind it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Target(int router, int[] cases) {}

    private Targets() {}

    public static List<Target> of(PlrFailure plr, int[] cases) {
        int next = plr.nextHop();
        if (!plr.losesNextHop()) {
            return cases.length == 0 ? List.of() : List.of(new Target(next, cases));
        }
        List<Target> targets = new ArrayList<>();
        Topology topology = plr.topology();
        for (int hop = topology.adjacencyStart(next); hop < topology.adjacencyEnd(next); hop++) {
            int router = topology.head(hop);
            boolean repeated =
                    !targets.isEmpty() && targets.get(targets.size() - 1).router() == router;
            if (!repeated
                    && plr.tree().distance(next) + topology.metric(hop)
                            == plr.tree().distance(router)) {
                int[] behind = behind(plr, hop, cases);
                if (behind.length > 0) {
                    targets.add(new Target(router, behind));
                }
            }
        }
        return targets;
    }

    /** The cases for whose destinations the hop is one of E's primaries. */
    private static int[] behind(PlrFailure plr, int hop, int[] cases) {
        Topology topology = plr.topology();
        int router = topology.head(hop);
        if (!topology.transits(plr.nextHop())) {
            return new int[0];
        }
        if (!topology.transits(router)) {
            return Arrays.stream(cases)
                    .filter(aCase -> plr.distances().isPrimary(hop, plr.destination(aCase)))
                    .toArray();
        }
        long[] fromNext = plr.distances().from(plr.nextHop());
        long[] onward = plr.distances().from(router);
        long metric = topology.metric(hop);
        int[] found = new int[cases.length];
        int count = 0;
        for (int aCase : cases) {
            int destination = plr.destination(aCase);
            found[count] = aCase;
            // Counts a match without a branch: the difference is never negative.
            count += (int) ((metric + onward[destination] - fromNext[destination] - 1) >>> 63);
        }
        return Arrays.copyOf(found, count);
    }

    /** The targets of one case. */
    public static int[] of(PlrFailure plr, int aCase) {
        return of(plr, new int[] {aCase}).stream().mapToInt(Target::router).toArray();
    }
}
