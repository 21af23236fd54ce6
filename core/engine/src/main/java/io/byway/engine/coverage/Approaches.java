package io.byway.engine.coverage;

import io.byway.engine.spf.Distances;
import io.byway.engine.spf.Element;
import io.byway.engine.spf.Topology;
import java.util.ArrayList;
import java.util.Arrays;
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

    private final int words;
    private int tables;

    /** For each router, its way in: a row of {@link #losses}. Row 0 is for those that cannot get in, and stays empty. */
    private final int[] wayOf;

    /** For each way in, sets of destinations: those that any table loses, and then each table's. */
    private long[][] losses = {};

    private int rows;
    private final Map<Long, Integer> merged = new HashMap<>();

    Approaches(Distances distances, IntFunction<HopSummary> summaries) {
        this.distances = distances;
        this.summaries = summaries;
        topology = distances.topology();
        into = new long[topology.routers()];
        onward = new long[topology.routers()];
        found = new int[topology.routers() + 1];
        wayOf = new int[topology.routers()];
        words = PrimarySets.words(topology.routers());
    }

    /** Turns to the element and some tables, and returns its entrances with the least used first. */
    List<Entrance> measure(Element element, int[] entries, int[] measured) {
        Arrays.fill(into, Distances.UNREACHABLE);
        Arrays.fill(onward, Distances.UNREACHABLE);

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
        List<Entrance> entrances = entrances(entries, measured);
        entrances.sort(Comparator.comparingInt(Entrance::users));
        return entrances;
    }

    /** Routers that get in by the same entrances have the same way in, and lose the same destinations. */
    int wayOf(int router) {
        return wayOf[router];
    }

    int ways() {
        return rows;
    }

    /** One word of the destinations that some table loses from a way in. */
    long lostByAny(int way, int word) {
        return losses[way][word];
    }

    /** The same for one table, by its place among those measured. */
    long lost(int way, int table, int word) {
        return losses[way][(table + 1) * words + word];
    }

    private void lower(long[] least, int through, long[] row, int metric) {
        if (topology.transits(through)) {
            Distances.lower(least, row, metric);
        } else {
            least[through] = Math.min(least[through], metric);
        }
    }

    /** The entries come ordered by their tails. */
    private List<Entrance> entrances(int[] entries, int[] measured) {
        Arrays.fill(wayOf, 0);
        merged.clear();
        tables = measured.length;
        rows = 0;
        newRow();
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
            for (int table = 0; table < tables; table++) {
                long[] lost = summaries.apply(hop).unprotected(measured[table]).toLongArray();
                for (int word = 0; word < Math.min(words, lost.length); word++) {
                    losses[row][word] |= lost[word];
                    losses[row][(table + 1) * words + word] |= lost[word];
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
            int known = wayOf[found[i]];
            wayOf[found[i]] = known == 0 ? row : merge(known, row);
        }
        return count;
    }

    /** A router with equal-cost ways in loses what any of them loses. */
    private int merge(int one, int other) {
        return merged.computeIfAbsent((long) one << 32 | other, key -> {
            int row = newRow();
            long[] either = losses[row];
            long[] first = losses[one];
            long[] second = losses[other];
            for (int i = 0; i < either.length; i++) {
                either[i] = first[i] | second[i];
            }
            return row;
        });
    }

    private int newRow() {
        if (rows == losses.length) {
            losses = Arrays.copyOf(losses, 2 * rows + 2);
        }
        losses[rows] = new long[(tables + 1) * words];
        return rows++;
    }
}
