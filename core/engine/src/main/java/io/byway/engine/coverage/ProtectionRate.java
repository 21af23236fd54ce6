package io.byway.engine.coverage;

import io.byway.engine.spf.Distances;
import io.byway.engine.spf.Element;
import io.byway.engine.spf.StampedIntSet;
import io.byway.engine.spf.Topology;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Of the end-to-end paths that cross one element, the share that still works in both directions when it fails (Xu et
 * al., 2011, §5.3), for several tables at once. A pair counts as crossing if any of its equal-cost branches does, and as
 * working only if all of them are repaired.
 *
 * <p>It walks upstream from the element. A router's destinations behind it are those of the router before it for which the
 * hop between them is primary, so 64 pairs take one step, however long their paths are. Under symmetric metrics a pair
 * crosses, and works, if and only if its reverse does. Only one of the two is then counted, from the side of the element
 * that has fewer routers, so the busiest entrance is never walked.
 */
public final class ProtectionRate {
    private final PrimarySets primaries;
    private final IntFunction<HopSummary> summaries;
    private final Distances distances;
    private final Topology topology;
    private final boolean symmetric;
    private final Approaches approaches;
    private final StampedIntSet visited;

    /** Hops to go back over, each followed by the range of groups that holds the destinations of its head. */
    private final int[] stack;

    /** Groups of destinations: those within one word that share their own way into the element. */
    private long[] groupBits = new long[256];

    private int[] groupWord = new int[256];
    private int[] groupWay = new int[256];

    private long[] broken = {};
    private long crossing;

    public ProtectionRate(Distances distances, PrimarySets primaries, IntFunction<HopSummary> summaries) {
        this.primaries = primaries;
        this.summaries = summaries;
        this.distances = distances;
        topology = distances.topology();
        symmetric = topology.isSymmetric();
        approaches = new Approaches(distances, summaries);
        visited = new StampedIntSet(topology.routers());
        stack = new int[3 * topology.routers()];
    }

    /** The share for each of the tables, which are places in the plan; none if no path crosses the element. */
    public double[] shares(Element element, int[] tables) {
        if (tables.length == 0 || (element.isRouter() && !topology.transits(element.number()))) {
            return new double[0];
        }
        int[] entries = element.failure(distances).entries();
        int lost = element.isRouter() ? element.number() : Topology.NONE;
        if (repairAllBut(lost, entries, tables)) {
            double[] whole = new double[tables.length];
            Arrays.fill(whole, 1);
            boolean crossed =
                    Arrays.stream(entries).anyMatch(hop -> !holdsAtMost(BitSet.valueOf(primaries.via(hop)), lost));
            return crossed ? whole : new double[0];
        }
        crossing = 0;
        broken = new long[tables.length];
        visited.clear();
        List<Approaches.Entrance> entrances = approaches.measure(element, entries, tables);
        for (Approaches.Entrance entrance : entrances.subList(0, entrances.size() - (symmetric ? 1 : 0))) {
            if (visited.add(entrance.router())) {
                walkUpstream(entrance.router());
            }
        }
        return crossing == 0
                ? new double[0]
                : Arrays.stream(broken)
                        .mapToDouble(count -> 1 - count / (double) crossing)
                        .toArray();
    }

    /** Whether the tables repair every case of the hops, other than that of a lost router if there is one. */
    private boolean repairAllBut(int lost, int[] hops, int[] tables) {
        for (int hop : hops) {
            for (int table : tables) {
                if (!holdsAtMost(summaries.apply(hop).unprotected(table), lost)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean holdsAtMost(BitSet routers, int one) {
        return routers.isEmpty() || (routers.nextSetBit(0) == one && routers.length() == one + 1);
    }

    private void walkUpstream(int entrance) {
        int top = visit(entrance, 0, listDestinations(entrance), 0);
        while (top > 0) {
            top -= 3;
            int hop = stack[top];
            int start = stack[top + 2];
            top = visit(topology.tail(hop), start, narrow(hop, stack[top + 1], start), top);
        }
    }

    /** Counts the source's pairs, stacks the hops that lead to it on their way in, and returns the new top. */
    private int visit(int source, int start, int end, int stacked) {
        int top = stacked;
        tally(source, start, end);
        long[] into = approaches.into;
        for (int hop = topology.adjacencyStart(source);
                hop < topology.adjacencyEnd(source) && end > start && topology.transits(source);
                hop++) {
            int previous = topology.head(hop);
            if (into[previous] == into[source] + topology.returnMetric(hop) && visited.add(previous)) {
                stack[top++] = topology.reverse(hop);
                stack[top++] = start;
                stack[top++] = end;
            }
        }
        return top;
    }

    /** Groups the entrance's destinations behind the element, but for those whose pairs have been counted the other way round. */
    private int listDestinations(int entrance) {
        long[] distance = distances.from(entrance);
        long entering = approaches.into[entrance];
        int[] latest = new int[approaches.ways()];
        int count = 0;
        for (int to = 0; to < topology.routers(); to++) {
            if (entering + approaches.onward[to] == distance[to] && !(symmetric && visited.contains(to))) {
                int way = approaches.wayOf(to);
                int group = latest[way];
                if (group >= count || groupWay[group] != way || groupWord[group] != to / Long.SIZE) {
                    makeRoom(count + 1);
                    group = count++;
                    latest[way] = group;
                    groupWay[group] = way;
                    groupWord[group] = to / Long.SIZE;
                    groupBits[group] = 0;
                }
                groupBits[group] |= 1L << to;
            }
        }
        return count;
    }

    /** Appends what is left of the groups in the range for the hop's tail, and returns the new end. */
    private int narrow(int hop, int from, int to) {
        makeRoom(2 * to - from + 1);
        long[] via = primaries.via(hop);
        int end = to;
        for (int group = from; group < to; group++) {
            long bits = groupBits[group] & via[groupWord[group]];
            groupBits[end] = bits;
            groupWord[end] = groupWord[group];
            groupWay[end] = groupWay[group];
            end += (int) ((bits | -bits) >>> 63);
        }
        return end;
    }

    private void makeRoom(int groups) {
        if (groups > groupBits.length) {
            groupBits = Arrays.copyOf(groupBits, 2 * groups);
            groupWord = Arrays.copyOf(groupWord, 2 * groups);
            groupWay = Arrays.copyOf(groupWay, 2 * groups);
        }
    }

    private void tally(int source, int from, int to) {
        int way = approaches.wayOf(source);
        int sourceWord = source / Long.SIZE;
        for (int group = from; group < to; group++) {
            long bits = groupBits[group];
            int word = groupWord[group];
            crossing += Long.bitCount(bits);
            boolean lostBack = (approaches.lostByAny(groupWay[group], sourceWord) & 1L << source) != 0;
            if (lostBack || (bits & approaches.lostByAny(way, word)) != 0) {
                long crossingBack = symmetric || !lostBack ? bits : crossingBack(source, word, bits);
                for (int table = 0; table < broken.length; table++) {
                    long back = -(approaches.lost(groupWay[group], table, sourceWord) >>> source & 1);
                    broken[table] += Long.bitCount((bits & approaches.lost(way, table, word)) | (crossingBack & back));
                }
            }
        }
    }

    /** Those of the destinations whose own paths to the source cross the element too. */
    private long crossingBack(int source, int word, long destinations) {
        long[] back = distances.to(source);
        long found = 0;
        for (long rest = destinations; rest != 0; rest &= rest - 1) {
            int destination = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
            found |= approaches.into[destination] + approaches.onward[source] == back[destination]
                    ? 1L << destination
                    : 0;
        }
        return found;
    }
}
