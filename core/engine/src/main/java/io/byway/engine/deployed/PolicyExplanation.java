package io.byway.engine.deployed;

import io.byway.engine.repair.Candidate;
import io.byway.engine.repair.FailureScope;
import io.byway.engine.repair.Inquiry;
import io.byway.engine.repair.Labels;
import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.RepairLists;
import io.byway.engine.repair.Repairs;
import io.byway.engine.spf.Topology;
import io.byway.model.FastReroute.Kind;
import io.byway.model.FastReroute.Protection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Names the rule that removed or chose each of one case's candidates. */
final class PolicyExplanation {
    private static final String SETTING = "setting";

    private final Inquiry inquiry;
    private final PlrFailure plr;
    private final Topology topology;
    private final Policy policy;
    private final Backups backups;
    private final Labels labels;
    private final int destination;

    PolicyExplanation(Inquiry inquiry, Policy policy, Backups backups, Labels labels) {
        this.inquiry = inquiry;
        this.policy = policy;
        this.backups = backups;
        this.labels = labels;
        plr = inquiry.plr();
        topology = plr.topology();
        destination = inquiry.destination();
    }

    List<Candidate> candidates(boolean repaired) {
        if (policy.kind() == Kind.NONE) {
            return List.of(inquiry.candidate(SETTING, "frr")
                    .state(
                            false,
                            policy.settings().kind() == null
                                    ? "the inventory does not cover this interface"
                                    : "it is none on this interface"));
        }
        if (plr.tree().primaryCount(destination) > 1) {
            int other = backups.otherPrimary(destination);
            if (other != Topology.NONE) {
                return List.of(inquiry.neighbour(other)
                        .state(true, "it is another primary next hop")
                        .avoids("loop-free", topology.head(other), destination));
            }
            if (!policy.platform().backsUpEcmp()) {
                return List.of(
                        inquiry.candidate(SETTING, "platform")
                                .state(
                                        false,
                                        "it installs no backup beside equal-cost paths, and none of the others avoids the failure"));
            }
        }
        List<Candidate> found = new ArrayList<>(policy.kind() == Kind.TILFA ? List.of() : neighbours());
        boolean hasLfa = policy.kind() != Kind.TILFA
                && backups.lfas().exits(backups.protectedAs(destination), (exit, why) -> {}).length > 0;
        if (policy.kind() != Kind.LFA && !hasLfa) {
            policy.protections().forEach(protection -> found.addAll(repairLists(protection)));
        }
        found.forEach(candidate ->
                candidate.require(repaired, "the router may install another repair instead, which meets the failure"));
        return found;
    }

    private List<Candidate> neighbours() {
        int toward = backups.protectedAs(destination);
        Map<Integer, String> removed = new HashMap<>();
        int[] kept = backups.lfas().exits(toward, removed::putIfAbsent);
        PlrFailure link = new PlrFailure(plr.tree(), plr.hop(), FailureScope.LINK);
        List<Candidate> found = new ArrayList<>();
        for (int exit : link.exits()) {
            int neighbour = topology.head(exit);
            Candidate candidate = inquiry.neighbour(exit)
                    .require(!topology.costedOut(exit), "the link is costed out")
                    .require(topology.transits(neighbour), inquiry.name(neighbour) + " is overloaded")
                    .avoids("loop-free", link.failure(), neighbour, toward)
                    .require(Arrays.binarySearch(kept, exit) >= 0, removed.getOrDefault(exit, "it is no alternate"))
                    .state(
                            true,
                            kept.length > 1
                                    ? "the settings leave it as one of " + kept.length
                                    : "the settings leave only this one");
            found.add(
                    plr.scope() == FailureScope.LINK
                            ? candidate
                            : judge(candidate, inquiry.repairs().lists().overHop(exit)));
        }
        return found;
    }

    /** What the router computes for each failure that it is set to try, up to the first that it can install. */
    private List<Candidate> repairLists(Protection protection) {
        int aCase = plr.caseOf(backups.protectedAs(destination));
        List<Candidate> found = new ArrayList<>();
        for (FailureScope scope : backups.scopes(protection, aCase)) {
            Repairs repairs = backups.around(scope);
            String setting = "frr is " + policy.kind().id() + " and protect is " + protection.id();
            if (!repairs.has(aCase)) {
                found.add(inquiry.candidate(SETTING, "protect")
                        .state(
                                false,
                                setting + ", but there is no repair around " + words(scope)
                                        + (policy.settings().exclude().isEmpty()
                                                ? ""
                                                : " that keeps to the setting exclude")));
                continue;
            }
            int list = inquiry.repairs().lists().copyOf(repairs.lists(), repairs.list(aCase));
            Candidate candidate = new Inquiry(repairs.plr(), aCase, repairs)
                    .repairList()
                    .state(true, setting + ": this is the repair around " + words(scope));
            found.add(withinLabels(candidate, list));
            if (candidate.admitted()) {
                judge(candidate, list)
                        .require(
                                !backups.mayStray(inquiry.aCase()),
                                "an equal-cost post-convergence path meets the failure, and the router may take it");
                break;
            }
        }
        return found;
    }

    private Candidate withinLabels(Candidate candidate, int list) {
        RepairLists lists = inquiry.repairs().lists();
        int depth = policy.depth(labels, lists, list, destination);
        return candidate
                .require(
                        policy.kind() != Kind.TILFA || labels.canLabel(lists, list, destination),
                        "a SID is missing, or a router on the way could not read its label")
                .require(
                        lists.segments(list) == 0 || depth <= policy.maxLabels(),
                        "it needs " + depth + " labels, and max_labels is " + policy.maxLabels())
                .require(
                        lists.segments(list) <= policy.maxSegments(),
                        "it needs " + lists.segments(list) + " segments, and the platform allows "
                                + policy.maxSegments());
    }

    private Candidate judge(Candidate candidate, int list) {
        return candidate.require(
                inquiry.repairs().holds(inquiry.aCase(), list), "it is installed, but meets this failure");
    }

    private static String words(FailureScope scope) {
        return switch (scope) {
            case LINK -> "the link";
            case ROUTER, ROUTER_AND_LAN -> "the next hop";
            case GROUPS -> "the shared-risk groups";
            case ROUTER_AND_GROUPS -> "the next hop and the groups";
        };
    }
}
