package io.byway.engine.deployed;

import io.byway.engine.repair.Candidate;
import io.byway.engine.repair.FailureScope;
import io.byway.engine.repair.Inquiry;
import io.byway.engine.repair.Labels;
import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.Refusal;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.repair.Repairs;
import io.byway.engine.repair.Sids;
import io.byway.engine.repair.SpfWork;
import io.byway.engine.scheme.Lfa;
import io.byway.engine.scheme.RemoteLfa;
import io.byway.engine.scheme.SchemeContext;
import io.byway.engine.scheme.TiLfa;
import io.byway.engine.spf.Distances;
import io.byway.engine.spf.IntList;
import io.byway.engine.spf.Topology;
import io.byway.model.FastReroute;
import io.byway.model.FastReroute.Kind;
import io.byway.model.Interface;
import io.byway.model.Network;
import io.byway.model.Protocol;
import io.byway.model.Router;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/**
 * What the routers really run: on each interface nothing, LFA, remote LFA or TI-LFA, with its own protection, exclusions,
 * tie-breaks and limit on labels. That makes one table; the failure that it is asked about only judges it. Where a router may
 * install any of several repairs, a case is protected only if all of them avoid the failure.
 *
 * <p>Holds for any metrics. It costs what its schemes do, and up to four times that on a hop with unprotected cases, since it
 * then tries each setting that might be to blame.
 */
public final class Deployed implements RepairScheme {
    private record Setup(FastReroute settings, PlatformRules platform) {}

    /** A policy with one setting changed, and what to blame if that protects a case. */
    private record Remedy(Refusal blame, Policy policy) {}

    private final SchemeContext context;
    private final Map<List<String>, Setup> interfaces = new HashMap<>();
    private final Map<Distances, Labels> ownLabels = new ConcurrentHashMap<>();

    public Deployed(SchemeContext context) {
        this.context = context;
        Network network = context.network();
        if (network != null) {
            Map<String, Router> routers =
                    network.routers().stream().collect(Collectors.toMap(Router::id, router -> router));
            for (Interface each : network.interfaces()) {
                Router router = Objects.requireNonNull(routers.get(each.router()));
                interfaces.put(
                        List.of(each.router(), each.link()),
                        new Setup(router.fastRerouteOn(each.port()), rules(network, router)));
            }
        }
    }

    private static PlatformRules rules(Network network, Router router) {
        return PlatformRules.of(router.platform(), network.igp().protocol() == Protocol.OSPF);
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.SRLG, Trait.SEGMENT_LISTS, Trait.SPREADS_OVER_PRIMARIES, Trait.FOLLOWS_SETTINGS);
    }

    @Override
    public List<String> assumptions() {
        Network network = Objects.requireNonNull(context.network());
        List<Interface> working =
                network.interfaces().stream().filter(Interface::working).toList();
        List<String> uncovered = working.stream()
                .filter(each -> setup(each.router(), each.link()).settings().kind() == null)
                .map(Interface::describe)
                .sorted()
                .toList();
        List<String> notes = new ArrayList<>();
        if (!uncovered.isEmpty()) {
            notes.add("the inventory does not say what " + uncovered.size() + " of " + working.size()
                    + " interfaces run (its column frr), so deployed takes them for unprotected: "
                    + String.join(", ", uncovered.subList(0, Math.min(3, uncovered.size())))
                    + (uncovered.size() > 3 ? " and " + (uncovered.size() - 3) + " more" : ""));
        }
        Set<String> protecting = working.stream()
                .filter(each -> Objects.requireNonNullElse(
                                setup(each.router(), each.link()).settings().kind(), Kind.NONE)
                        != Kind.NONE)
                .map(Interface::router)
                .collect(Collectors.toSet());
        network.routers().stream()
                .filter(router -> protecting.contains(router.id())
                        && rules(network, router).assumption() != null)
                .map(router -> "for "
                        + (router.platform() == null
                                ? "routers without a platform"
                                : router.platform().id()) + ", deployed assumes "
                        + rules(network, router).assumption())
                .distinct()
                .sorted()
                .forEach(notes::add);
        return notes;
    }

    private Setup setup(String router, String link) {
        return Objects.requireNonNull(interfaces.get(List.of(router, link)));
    }

    private Labels labels(PlrFailure plr) {
        Labels given = context.labels();
        Network network = Objects.requireNonNull(context.network());
        return given != null
                ? given
                : ownLabels.computeIfAbsent(
                        plr.distances(),
                        distances -> new Labels(network, distances, new Sids(network, plr.topology()), null));
    }

    private Policy policy(PlrFailure plr) {
        Topology topology = plr.topology();
        Setup setup = setup(topology.routerId(plr.source()), topology.linkId(topology.link(plr.hop())));
        return new Policy(setup.settings(), setup.platform(), labels(plr).limit(plr.source()));
    }

    @Override
    public void repair(PlrFailure plr, Repairs repairs) {
        Policy policy = policy(plr);
        Backups backups = new Backups(repairs, policy, labels(plr));
        IntList unexplained = new IntList();
        for (int aCase : repairs.open()) {
            int[] lists = backups.protecting(aCase);
            Refusal refusal = policy.kind() == Kind.NONE ? Refusal.NOT_ENABLED : backups.refusal();
            if (lists.length > 0) {
                repairs.offerAll(aCase, lists);
            } else if (refusal != null) {
                repairs.refuse(aCase, refusal);
            } else {
                unexplained.add(aCase);
            }
        }
        blameSettings(repairs, policy, unexplained.toArray());
    }

    /** Finds, for each case, the first setting whose change would protect it. */
    private void blameSettings(Repairs repairs, Policy policy, int[] cases) {
        FailureScope scope = repairs.plr().scope();
        int[] left = cases;
        for (Remedy remedy : List.of(
                new Remedy(Refusal.EXCLUDED, policy.withoutExclusions()),
                new Remedy(Refusal.OTHER_PROTECTION, policy.aimedAt(policy.kind(), scope)),
                new Remedy(Refusal.NEEDS_TILFA, policy.aimedAt(Kind.TILFA, scope)),
                new Remedy(Refusal.EXCLUDED, policy.withoutExclusions().aimedAt(Kind.TILFA, scope)))) {
            if (left.length > 0 && !remedy.policy().equals(policy)) {
                Backups backups = new Backups(new Repairs(repairs.plr(), left), remedy.policy(), labels(repairs.plr()));
                IntList still = new IntList();
                for (int aCase : left) {
                    if (backups.protecting(aCase).length > 0) {
                        repairs.refuse(aCase, remedy.blame());
                    } else {
                        still.add(aCase);
                    }
                }
                left = still.toArray();
            }
        }
    }

    @Override
    public List<Candidate> explain(Inquiry inquiry) {
        Policy policy = policy(inquiry.plr());
        Repairs scratch = new Repairs(inquiry.plr(), new int[0]);
        return new PolicyExplanation(
                        inquiry.about(scratch),
                        policy,
                        new Backups(scratch, policy, labels(inquiry.plr())),
                        labels(inquiry.plr()))
                .candidates(inquiry.isRepaired());
    }

    @Override
    public void countSpfWork(PlrFailure plr, SpfWork work) {
        switch (policy(plr).kind()) {
            case NONE -> {}
            case LFA -> new Lfa().countSpfWork(plr, work);
            case RLFA -> new RemoteLfa().countSpfWork(plr, work);
            case TILFA -> new TiLfa().countSpfWork(plr, work);
        }
    }
}
