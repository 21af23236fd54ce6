package io.byway.engine;

import io.byway.engine.repair.HopRepairs;
import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.Refusal;
import io.byway.engine.repair.RepairLists;
import io.byway.engine.repair.Repairs;
import io.byway.engine.scheme.Lfa;
import io.byway.engine.spf.Topology;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Spells out the engine's numbered repairs as rows. */
final class RepairRows {
    private RepairRows() {}

    /** Toward a router. */
    static RepairRow of(HopRepairs rows, int aCase) {
        PlrFailure plr = rows.wide().plr();
        return of(rows, aCase, plr.topology().routerId(plr.destination(aCase)));
    }

    static RepairRow of(HopRepairs rows, int aCase, String destination) {
        Repairs repairs = rows.holding(aCase);
        PlrFailure plr = repairs.plr();
        Topology topology = plr.topology();
        boolean repaired = repairs.has(aCase);
        return new RepairRow(
                topology.routerId(plr.source()),
                destination,
                topology.linkId(topology.link(plr.hop())),
                topology.routerId(plr.nextHop()),
                repaired ? Protect.against(plr.scope()).id() : RepairRow.NONE,
                repaired ? repair(repairs, aCase) : null,
                reason(rows, aCase));
    }

    private static @Nullable String reason(HopRepairs rows, int aCase) {
        if (rows.holding(aCase).has(aCase)) {
            return rows.crossesLan(aCase) ? RepairRow.CROSSES_LAN : null;
        }
        Refusal refusal = rows.refusal(aCase);
        if (refusal != null) {
            return refusal.word();
        }
        return rows.isDisconnected(aCase) ? RepairRow.DISCONNECTED : RepairRow.NO_CANDIDATE;
    }

    private static RepairRow.Repair repair(Repairs repairs, int aCase) {
        PlrFailure plr = repairs.plr();
        Topology topology = plr.topology();
        RepairLists lists = repairs.lists();
        int list = repairs.list(aCase);
        int[] steps = lists.steps(list);
        RepairRow.Segment[] segments = new RepairRow.Segment[steps.length - 1];
        Arrays.setAll(segments, i -> segment(topology, lists, steps[i + 1]));
        int neighbour = topology.head(lists.firstHop(list));
        return new RepairRow.Repair(
                topology.linkId(topology.link(lists.firstHop(list))),
                topology.routerId(neighbour),
                repairs.cost(aCase),
                List.of(segments),
                segments.length == 0
                        ? Boolean.valueOf(
                                Lfa.isDownstream(plr.distances(), neighbour, plr.source(), plr.destination(aCase)))
                        : null);
    }

    private static RepairRow.Segment segment(Topology topology, RepairLists lists, int step) {
        String to = topology.routerId(lists.end(step));
        return switch (lists.step(step)) {
            case NODE -> new RepairRow.Segment(RepairRow.Segment.NODE, null, to);
            case NOT_VIA -> new RepairRow.Segment(RepairRow.Segment.NOT_VIA, null, to);
            case FIRST_HOP, LINK ->
                new RepairRow.Segment(RepairRow.Segment.LINK, topology.linkId(topology.link(lists.lastHop(step))), to);
        };
    }
}
