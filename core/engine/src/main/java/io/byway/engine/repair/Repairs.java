package io.byway.engine.repair;

import io.byway.engine.spf.Distances;
import io.byway.engine.spf.Failure;
import io.byway.engine.spf.Topology;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One scheme's repairs for the cases of one failure: a repair list for each, or none. */
public final class Repairs {
    private final PlrFailure plr;
    private final RepairLists lists;
    private final int[] wanted;
    private final int[] list;
    private final long[] cost;
    private int repaired;

    /** For the cases that have several repairs, any of which the router may use. */
    private Map<Integer, int[]> choices = Map.of();

    private @Nullable Refusal[] refusals = {};

    /** Starts with the {@code wanted} cases open. */
    public Repairs(PlrFailure plr, int[] wanted) {
        this(plr, wanted, new RepairLists(plr.distances()), new int[plr.cases()], new long[plr.cases()]);
        Arrays.fill(list, Topology.NONE);
        Arrays.fill(cost, Distances.UNREACHABLE);
    }

    private Repairs(PlrFailure plr, int[] wanted, RepairLists lists, int[] list, long[] cost) {
        this.plr = plr;
        this.wanted = wanted;
        this.lists = lists;
        this.list = list;
        this.cost = cost;
    }

    /** These repairs, which hold around a lesser failure of the same hop too, and the scheme's for the rest of its cases. */
    Repairs completedBy(RepairScheme scheme, PlrFailure lesser) {
        Repairs all = new Repairs(lesser, lesser.repairable(), lists, list.clone(), cost.clone());
        all.repaired = repaired;
        if (all.open().length > 0) {
            scheme.repair(lesser, all);
        }
        return all;
    }

    /** The scheme's repairs for all cases of the failure. */
    public static Repairs of(RepairScheme scheme, PlrFailure plr) {
        return of(scheme, plr, plr.repairable());
    }

    public static Repairs of(RepairScheme scheme, PlrFailure plr, int[] wanted) {
        Repairs repairs = new Repairs(plr, wanted);
        if (wanted.length > 0) {
            scheme.repair(plr, repairs);
        }
        return repairs;
    }

    public PlrFailure plr() {
        return plr;
    }

    public RepairLists lists() {
        return lists;
    }

    /** The wanted cases that have no repair yet. Callers do not modify the array. */
    public int[] open() {
        return repaired == 0 ? wanted : stillOpen(wanted);
    }

    /** Those of the cases that have no repair yet. */
    public int[] stillOpen(int[] cases) {
        int[] open = new int[Math.min(cases.length, list.length - repaired) + 1];
        int count = 0;
        for (int aCase : cases) {
            open[count] = aCase;
            count += lacks(aCase);
        }
        return Arrays.copyOf(open, count);
    }

    /** The cases that have a repair. */
    int[] repairedCases() {
        int[] cases = new int[repaired];
        for (int aCase = 0, count = 0; count < cases.length; aCase++) {
            cases[count] = aCase;
            count += 1 - lacks(aCase);
        }
        return cases;
    }

    /** The destinations of the cases that have no repair. */
    public BitSet unrepaired() {
        if (repaired == list.length) {
            return new BitSet();
        }
        long[] words = new long[plr.destination(list.length - 1) / Long.SIZE + 1];
        for (int aCase = 0; aCase < list.length; aCase++) {
            int destination = plr.destination(aCase);
            words[destination >> 6] |= (long) lacks(aCase) << destination;
        }
        return BitSet.valueOf(words);
    }

    /** 1 or 0. Counting with it spares a branch that the processor could not predict. */
    private int lacks(int aCase) {
        return list[aCase] >>> 31;
    }

    public int repaired() {
        return repaired;
    }

    public boolean has(int aCase) {
        return list[aCase] != Topology.NONE;
    }

    public int list(int aCase) {
        return list[aCase];
    }

    /** The repair's cost from S to the destination. */
    public long cost(int aCase) {
        return cost[aCase];
    }

    /** The lists that the case's traffic is split over: its repair, and any others that the router may use instead. */
    public int[] choices(int aCase) {
        int[] several = choices.isEmpty() ? null : choices.get(aCase);
        return several != null ? several : new int[] {list[aCase]};
    }

    /** Whether the case has a repair, and no branch of it meets a failure, which need not be the one that it was made for. */
    public boolean avoids(int aCase, Failure actual) {
        return has(aCase) && Arrays.stream(choices(aCase)).allMatch(choice -> avoids(aCase, choice, actual));
    }

    /** The same for one of its {@link #choices}. */
    public boolean avoids(int aCase, int choice, Failure actual) {
        int end = lists.end(choice);
        int destination = plr.destination(aCase);
        return stepsAvoid(choice, actual)
                && (plr.topology().advertises(end, destination) || actual.avoidedBy(end, destination));
    }

    /** Whether a list, wherever it comes from, would repair the case around this failure. */
    public boolean holds(int aCase, int candidate) {
        return stepsAvoid(candidate, plr.failure())
                && plr.spaces().inQSpace(lists.end(candidate), plr.destination(aCase));
    }

    private boolean stepsAvoid(int candidate, Failure actual) {
        for (int step = candidate; step != Topology.NONE; step = lists.parent(step)) {
            boolean clear = switch (lists.step(step)) {
                case FIRST_HOP, LINK -> !actual.breaks(lists.lastHop(step));
                case NODE -> actual.avoidedBy(lists.end(lists.parent(step)), lists.end(step));
                case NOT_VIA -> Arrays.stream(notViaHops(step)).noneMatch(actual::breaks);
            };
            if (!clear) {
                return false;
            }
        }
        return true;
    }

    /** The hops of a not-via step, as {@link PostConvergence#hopsBetween} orders them. */
    public int[] notViaHops(int step) {
        return plr.detours().all().hopsBetween(lists.end(lists.parent(step)), lists.end(step));
    }

    /** Takes a valid repair list if it is the cheapest so far, then the one with the fewest segments, then the lowest ids. */
    public void offer(int aCase, int candidate) {
        offer(
                aCase,
                candidate,
                lists.cost(candidate) + plr.spaces().onward(lists.end(candidate), plr.destination(aCase)));
    }

    /** The same, where the cost from S to the destination is known. */
    public void offer(int aCase, int candidate, long total) {
        if (total < cost[aCase] || (total == cost[aCase] && lists.precedes(candidate, list[aCase]))) {
            repaired += has(aCase) ? 0 : 1;
            list[aCase] = candidate;
            cost[aCase] = total;
        }
    }

    /** Takes valid lists of which the router may use any. The best of them stands for all in the case's row. */
    public void offerAll(int aCase, int[] candidates) {
        for (int candidate : candidates) {
            offer(aCase, candidate);
        }
        if (candidates.length > 1) {
            choices = choices.isEmpty() ? new HashMap<>() : choices;
            choices.put(aCase, candidates);
        }
    }

    /** Takes the case's repair away, which opens the case again. */
    public void refuse(int aCase, Refusal refusal) {
        if (refusals.length == 0) {
            refusals = new Refusal[list.length];
        }
        refusals[aCase] = refusal;
        repaired -= has(aCase) ? 1 : 0;
        list[aCase] = Topology.NONE;
        cost[aCase] = Distances.UNREACHABLE;
    }

    /** Why the case has no repair, if one was found but refused. */
    public @Nullable Refusal refusal(int aCase) {
        return refusals.length == 0 || has(aCase) ? null : refusals[aCase];
    }

    /** Offers a tunnel. One that ends at the destination needs no encapsulation, and so no segment. */
    public void offerTunnel(int aCase, int firstHop, int endpoint) {
        int start = lists.overHop(firstHop);
        offer(aCase, endpoint == plr.destination(aCase) ? start : lists.thenToNode(start, endpoint));
    }
}
