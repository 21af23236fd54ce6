package io.byway.engine.coverage;

import io.byway.engine.spf.Distances;
import io.byway.engine.spf.Element;
import io.byway.engine.spf.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * How every router gets into one element and on from it, and what it loses when the element fails. A pair crosses the
 * element if and only if its distance is the way in plus the way on. The arrays are reused from element to element.
 */
final class Approaches {
    /** A router that repairs around the element, the metric from it into the element, and how many routers come that way. */
    record Entrance(int router, int metric, int users) {}

    final long[] into;
    final long[] onward;

    private final Distances distances;
    private final Topology topology;
    private final IntFunction<HopSummary> summaries;
    private final int[] found;

    /** For each router, its row of {@link #losses}. Row 0 is for those that cannot get in, and stays empty. */
    private final int[] lossesOf;

    /** For each way in, the mask of the tables that lose each destination. */
    private int[][] losses;

    private int rows;
    private final Map<Long, Integer> merged = new HashMap<>();

    Approaches(Distances distances, IntFunction<HopSummary> summaries) {
        this.distances = distances;
        this.summaries = summaries;
        topology = distances.topology();
        into = new long[topology.routers()];
        onward = new long[topology.routers()];
        found = new int[topology.routers() + 1];
        lossesOf = new int[topology.routers()];
        losses = new int[][] {new int[topology.routers()]};
    }

    /** Turns to the element and some tables, each of which gets a bit by its place, and returns its entrances with the least used first. */
    List<Entrance> measure(Element element, int[] tables) {
        Arrays.fill(into, Distances.UNREACHABLE);
        Arrays.fill(onward, Distances.UNREACHABLE);
        int[] entries = element.failure(distances).entries();
        for (int hop : entries) {
            lower(into, topology.tail(hop), distances.to(topology.tail(hop)), topology.metric(hop));
        }
        for (int exit : element.isRouter() ? new int[] {element.number()} : topology.members(element.number())) {
            lower(onward, exit, distances.from(exit), 0);
        }
        if (element.isRouter()) {
            into[element.number()] = Distances.UNREACHABLE;
            onward[element.number()] = Distances.UNREACHABLE;
        }
        List<Entrance> entrances = entrances(entries, tables);
        entrances.sort(Comparator.comparingInt(Entrance::users));
        return entrances;
    }

    /** For each destination, the tables in which the source's packets are lost if they cross the element. */
    int[] lostFrom(int source) {
        return losses[lossesOf[source]];
    }

    private void lower(long[] least, int through, long[] row, int metric) {
        if (topology.transits(through)) {
            Distances.lower(least, row, metric);
        } else {
            least[through] = Math.min(least[through], metric);
        }
    }

    /** The entries come ordered by their tails. */
    private List<Entrance> entrances(int[] entries, int[] tables) {
        Arrays.fill(lossesOf, 0);
        merged.clear();
        rows = 1;
        List<Entrance> entrances = new ArrayList<>();
        int row = 0;
        for (int hop : entries) {
            int router = topology.tail(hop);
            if (topology.metric(hop) != into[router]) {
                continue;
            }
            if (entrances.isEmpty() || entrances.get(entrances.size() - 1).router() != router) {
                row = newRow();
                entrances.add(new Entrance(router, topology.metric(hop), 0));
            }
            for (int bit = 0; bit < tables.length; bit++) {
                BitSet lost = summaries.apply(hop).unprotected(tables[bit]);
                for (int to = lost.nextSetBit(0); to >= 0; to = lost.nextSetBit(to + 1)) {
                    losses[row][to] |= 1 << bit;
                }
            }
        }
        for (int i = 0; i < entrances.size(); i++) {
            Entrance entrance = entrances.get(i);
            entrances.set(i, new Entrance(entrance.router(), entrance.metric(), admit(entrance, i + 1)));
        }
        return entrances;
    }

    /** Gives the entrance's losses to the routers that come in by it, and counts them. */
    private int admit(Entrance entrance, int row) {
        int count = 0;
        if (topology.transits(entrance.router())) {
            long[] toEntrance = distances.to(entrance.router());
            for (int router = 0; router < into.length; router++) {
                found[count] = router;
                count += toEntrance[router] + entrance.metric() == into[router] ? 1 : 0;
            }
        } else {
            found[count++] = entrance.router();
        }
        for (int i = 0; i < count; i++) {
            int known = lossesOf[found[i]];
            lossesOf[found[i]] = known == 0 ? row : merge(known, row);
        }
        return count;
    }

    /** A router with equal-cost ways in loses what any of them loses. */
    private int merge(int one, int other) {
        return merged.computeIfAbsent((long) one << 32 | other, key -> {
            int row = newRow();
            int[] either = losses[row];
            int[] first = losses[one];
            int[] second = losses[other];
            for (int i = 0; i < either.length; i++) {
                either[i] = first[i] | second[i];
            }
            return row;
        });
    }

    private int newRow() {
        if (rows == losses.length) {
            losses = Arrays.copyOf(losses, rows + 1);
            losses[rows] = new int[into.length];
        }
        Arrays.fill(losses[rows], 0);
        return rows++;
    }
}
