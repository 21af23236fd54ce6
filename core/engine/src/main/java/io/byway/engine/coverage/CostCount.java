package io.byway.engine.coverage;

import io.byway.engine.Plan;
import io.byway.engine.repair.HopRepairs;
import io.byway.engine.repair.Labels;
import io.byway.engine.repair.RepairLists;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.repair.Repairs;
import io.byway.engine.spf.Topology;
import io.byway.engine.traffic.Rounding;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Counts what one router's repairs cost: their stretch, their segments and labels, and their tunnels' ends. */
final class CostCount {
    private final boolean stretch;
    private final boolean state;
    private final boolean segmentLists;
    private final Tally counted;
    private final BitSet endpoints = new BitSet();
    private double stretchSum;

    CostCount(Set<RepairScheme.Trait> traits, Set<Plan.Figure> figures, Tally counted) {
        this.counted = counted;
        stretch = figures.contains(Plan.Figure.STRETCH);
        segmentLists = traits.contains(RepairScheme.Trait.SEGMENT_LISTS);
        state = figures.contains(Plan.Figure.STATE) && (segmentLists || traits.contains(RepairScheme.Trait.TUNNELS));
    }

    /** Notes the primary's LAN if a repair of a case that stands for anything is lost with it. */
    void addCrossedLan(HopRepairs rows, int @Nullable [] weights) {
        Topology topology = rows.wide().plr().topology();
        int link = topology.link(rows.wide().plr().hop());
        if (rows.mayCrossLan()
                && IntStream.range(0, rows.cases())
                        .anyMatch(aCase -> (weights == null || weights[aCase] > 0) && rows.crossesLan(aCase))) {
            counted.crossedLans.add(topology.linkId(link));
        }
    }

    /** {@code weights} is how many destinations each case stands for, or null for one each. */
    void addStretch(HopRepairs rows, int @Nullable [] weights) {
        if (!stretch) {
            return;
        }
        for (Repairs part : rows.parts()) {
            addStretch(part, rows.casesIn(part), weights);
        }
    }

    private void addStretch(Repairs repairs, int[] cases, int @Nullable [] weights) {
        if (cases.length == 0) {
            return;
        }
        long[] least = repairs.plr().detours().costs(cases);
        double sum = 0;
        double most = counted.maxStretch;
        long count = 0;
        for (int i = 0; i < cases.length; i++) {
            int weight = weights == null ? 1 : weights[cases[i]];
            if (weight > 0) {
                double ratio = repairs.cost(cases[i]) / (double) least[i];
                sum += weight * ratio;
                most = ratio > most ? ratio : most;
                count += weight;
            }
        }
        stretchSum += sum;
        counted.maxStretch = most;
        counted.stretchCases += count;
    }

    /** Without {@code labels}, every router has a node SID that the hop before it pops. */
    void addState(HopRepairs rows, int @Nullable [] weights, @Nullable Labels labels) {
        for (int aCase = 0; state && aCase < rows.cases(); aCase++) {
            Repairs repairs = rows.holding(aCase);
            int weight = weights == null ? 1 : weights[aCase];
            if (weight == 0 || !repairs.has(aCase)) {
                continue;
            }
            RepairLists lists = repairs.lists();
            int list = repairs.list(aCase);
            int segments = lists.segments(list);
            if (segmentLists) {
                int destination = repairs.plr().destination(aCase);
                int depth = labels == null
                        ? segments + (lists.end(list) == destination ? 0 : 1)
                        : labels.depth(lists, list, destination);
                if (counted.depthCounts.length <= depth || counted.segmentCounts.length <= segments) {
                    counted.segmentCounts = upTo(counted.segmentCounts, segments);
                    counted.depthCounts = upTo(counted.depthCounts, depth);
                }
                counted.segmentCounts[segments] += weight;
                counted.depthCounts[depth] += weight;
            } else if (segments > 0) {
                endpoints.set(lists.end(list));
            }
        }
    }

    private static long[] upTo(long[] counts, int index) {
        return Arrays.copyOf(counts, Math.max(counts.length, index + 1));
    }

    void finish() {
        counted.stretchSum = Rounding.part(stretchSum);
        counted.tunnels += endpoints.cardinality();
        counted.maxTunnels = (int) counted.tunnels;
    }
}
