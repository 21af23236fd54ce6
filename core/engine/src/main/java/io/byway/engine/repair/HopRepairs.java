package io.byway.engine.repair;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table's rows for one primary hop. Under link protection the three parts are the same.
 *
 * @param wide the repairs around the failure that was asked for
 * @param toNextHop where that failure takes E, the repair toward E itself, around the rest of it
 * @param link the repairs around the link alone, for the cases that are left
 */
public record HopRepairs(Repairs wide, Repairs toNextHop, Repairs link) {
    public int cases() {
        return wide.plr().cases();
    }

    /** Where the case's repair is, if it has one. */
    public Repairs holding(int aCase) {
        if (wide.has(aCase)) {
            return wide;
        }
        Repairs full = full(aCase);
        return full.has(aCase) ? full : link;
    }

    /** Each of the parts once. */
    public List<Repairs> parts() {
        return wide == link ? List.of(link) : toNextHop == link ? List.of(wide, link) : List.of(wide, toNextHop, link);
    }

    /** The cases whose repair is in the part. */
    public int[] casesIn(Repairs part) {
        int[] cases = part.repairedCases();
        if (part == wide) {
            return cases;
        }
        int[] left = wide.stillOpen(cases);
        return toNextHop == link
                ? left
                : Arrays.stream(left).filter(aCase -> holding(aCase) == part).toArray();
    }

    /** The searches that the case went through, widest first, up to the one that repaired it. */
    public List<Repairs> tried(int aCase) {
        Repairs full = full(aCase);
        return full.has(aCase) || full == link ? List.of(full) : List.of(full, link);
    }

    /** Whether the case has all the protection that was asked for. */
    public boolean isProtected(int aCase) {
        return wide.has(aCase) || full(aCase).has(aCase);
    }

    /** Whether the case's repair avoids E, but not the LAN that leads to it. */
    public boolean crossesLan(int aCase) {
        return mayCrossLan()
                && wide.has(aCase)
                && !wide.avoids(aCase, link.plr().failure());
    }

    /** Whether these are repairs around E, and a LAN leads to it. */
    public boolean mayCrossLan() {
        PlrFailure plr = wide.plr();
        return plr.scope() == FailureScope.ROUTER
                && plr.topology().isLan(plr.topology().link(plr.hop()));
    }

    /** Whether any scheme could protect the case in full. */
    public boolean isProtectable(int aCase) {
        return canRepair(full(aCase), aCase);
    }

    /** Whether no scheme could give the case any repair. */
    public boolean isDisconnected(int aCase) {
        return !canRepair(link, aCase) && !canRepair(wide, aCase);
    }

    /** The part that would give the case full protection. Nothing protects a router against its own loss. */
    public Repairs full(int aCase) {
        return isOnlyAtLostRouter(aCase) ? toNextHop : wide;
    }

    private boolean isOnlyAtLostRouter(int aCase) {
        PlrFailure plr = wide.plr();
        return plr.topology().isOnlyAt(plr.failure().router(), plr.destination(aCase));
    }

    /** Why the case lacks full protection, if a repair was refused. Where it has none at all, the last refusal counts. */
    public @Nullable Refusal refusal(int aCase) {
        Refusal last = isProtected(aCase) ? null : link.refusal(aCase);
        return last != null ? last : full(aCase).refusal(aCase);
    }

    private static boolean canRepair(Repairs repairs, int aCase) {
        int[] repairable = repairs.plr().repairable();
        return repairable.length == repairs.plr().cases() || Arrays.binarySearch(repairable, aCase) >= 0;
    }
}
