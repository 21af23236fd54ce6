package io.byway.engine.deployed;

import io.byway.engine.repair.FailureScope;
import io.byway.engine.repair.Labels;
import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.RepairLists;
import io.byway.model.FastReroute;
import io.byway.model.FastReroute.Kind;
import io.byway.model.FastReroute.Protection;
import io.byway.model.FastReroute.TieBreak;
import java.util.List;
import java.util.Objects;

/**
 * What one interface runs: its settings, and its platform's rules where they say nothing.
 *
 * @param advertisedLimit the router's own maximum SID depth, or {@link Labels#UNLIMITED}
 */
record Policy(FastReroute settings, PlatformRules platform, int advertisedLimit) {
    Kind kind() {
        return Objects.requireNonNullElse(settings.kind(), Kind.NONE);
    }

    boolean excludes(String neighbour) {
        return settings.exclude().contains(neighbour);
    }

    int maxLabels() {
        Integer set = settings.maxLabels();
        return set != null ? set : advertisedLimit != Labels.UNLIMITED ? advertisedLimit : platform.maxLabels();
    }

    /** The labels that the router pushes for a repair list. */
    int depth(Labels labels, RepairLists lists, int list, int destination) {
        boolean extra = platform.labelsFirstHop()
                && lists.segments(list) > 0
                && lists.step(lists.steps(list)[1]) == RepairLists.Step.LINK;
        return labels.depth(lists, list, destination) + (extra ? 1 : 0);
    }

    int maxSegments() {
        return settings.maxLabels() != null || advertisedLimit != Labels.UNLIMITED
                ? Labels.UNLIMITED
                : platform.maxSegments();
    }

    List<List<TieBreak>> tieBreaks() {
        return settings.tiebreak().isEmpty() ? platform.tieBreaks() : List.of(settings.tiebreak());
    }

    /** What the router may be set to protect against; more than one where its default is not known. */
    List<Protection> protections() {
        if (settings.protect() != null) {
            return List.of(settings.protect());
        }
        boolean node = kind() == Kind.TILFA && settings.tiebreak().contains(TieBreak.NODE);
        boolean srlg = kind() == Kind.TILFA && settings.tiebreak().contains(TieBreak.SRLG);
        if (node || srlg) {
            return List.of(!srlg ? Protection.NODE : node ? Protection.NODE_SRLG : Protection.SRLG);
        }
        return kind() == Kind.TILFA && platform.mayProtectNodes()
                ? List.of(Protection.LINK, Protection.NODE)
                : List.of(Protection.LINK);
    }

    /** The failures that the router tries to repair around, in order. Toward the next hop itself, only groups are left of both. */
    static List<FailureScope> scopes(Protection protection, PlrFailure plr, int destination) {
        boolean toNextHop = plr.topology().isOnlyAt(plr.nextHop(), destination);
        return switch (protection == Protection.NODE_SRLG && toNextHop ? Protection.SRLG : protection) {
            case LINK -> List.of(FailureScope.LINK);
            case NODE -> List.of(FailureScope.ROUTER, FailureScope.LINK);
            case NODE_ONLY -> List.of(FailureScope.ROUTER);
            case SRLG -> List.of(FailureScope.GROUPS, FailureScope.LINK);
            case NODE_SRLG -> List.of(FailureScope.ROUTER_AND_GROUPS, FailureScope.LINK);
        };
    }

    Policy withoutExclusions() {
        return with(new FastReroute(
                settings.kind(), settings.protect(), List.of(), settings.tiebreak(), settings.maxLabels()));
    }

    /** The same, set to the kind and to protect against the scope. */
    Policy aimedAt(Kind kind, FailureScope scope) {
        Protection protection = switch (scope) {
            case LINK -> Protection.LINK;
            case ROUTER, ROUTER_AND_LAN -> Protection.NODE;
            case GROUPS -> Protection.SRLG;
            case ROUTER_AND_GROUPS -> Protection.NODE_SRLG;
        };
        return with(new FastReroute(kind, protection, settings.exclude(), settings.tiebreak(), settings.maxLabels()));
    }

    private Policy with(FastReroute changed) {
        return new Policy(changed, platform, advertisedLimit);
    }
}
