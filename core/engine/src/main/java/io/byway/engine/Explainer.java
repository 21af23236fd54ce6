package io.byway.engine;

import io.byway.engine.repair.Candidate;
import io.byway.engine.repair.FailureScope;
import io.byway.engine.repair.HopRepairs;
import io.byway.engine.repair.Inquiry;
import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.PrimaryHop;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.repair.Repairs;
import io.byway.engine.spf.Distances;
import io.byway.engine.spf.ShortestPathTree;
import io.byway.engine.spf.Topology;
import io.byway.engine.verify.Simulator;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Asks a scheme about each failure that it tried for a pair, and the simulator about the paths. */
final class Explainer {
    private static final int MAX_BEYOND_NEIGHBOURS = 40;

    private final Table table;
    private final Analysis analysis;
    private final RepairScheme scheme;
    private final Simulator simulator;

    Explainer(Network network, Table table, long seed) {
        this.table = table;
        analysis = new Analysis(network, Plan.of(network, table).withSeed(seed), 1);
        scheme = analysis.algorithm(table);
        simulator = new Simulator(network);
    }

    Explanation explain(String router, String destination) {
        ShortestPathTree tree = analysis.tree(analysis.topology().router(router));
        int target = analysis.topology().router(destination);
        if (router.equals(destination)) {
            throw new BadInputException("the router and the destination are both '" + router + "'");
        }
        return new Explanation(
                router,
                destination,
                table.scheme(),
                table.protect(),
                simulator.primary(router, destination).orElse(null),
                IntStream.range(0, tree.primaryCount(target))
                        .mapToObj(i -> explain(new PrimaryHop(tree, tree.primary(target, i)), target))
                        .toList());
    }

    private Explanation.Case explain(PrimaryHop hop, int destination) {
        HopRepairs rows = hop.repairs(scheme, table.protect().scope());
        int aCase = rows.wide().plr().caseOf(destination);
        RepairRow row = RepairRows.of(rows, aCase);
        List<Explanation.Attempt> attempts = new ArrayList<>();
        for (Repairs tried : rows.tried(aCase)) {
            RepairScheme preferred = hop.aroundRouterAndLan(scheme, tried.plr().scope());
            if (preferred != null) {
                Repairs avoidingBoth = hop.around(preferred, FailureScope.ROUTER_AND_LAN);
                attempts.add(attempt(new Inquiry(avoidingBoth.plr(), aCase, avoidingBoth), preferred, row));
                if (avoidingBoth.has(aCase)) {
                    break;
                }
            }
            attempts.add(attempt(new Inquiry(tried.plr(), aCase, tried), scheme, row));
        }
        return new Explanation.Case(
                row,
                attempts,
                row.repair() == null ? List.of() : simulator.trace(row).legs());
    }

    /** Lists the neighbours, the nearest other candidates, and always those that the repair uses. */
    private static Explanation.Attempt attempt(Inquiry inquiry, RepairScheme scheme, RepairRow row) {
        Set<String> chosen = row.repair() == null
                ? Set.of()
                : row.repair().segments().stream().map(RepairRow.Segment::to).collect(Collectors.toSet());
        List<Candidate> all = scheme.explain(inquiry);
        List<Explanation.Candidate> listed = new ArrayList<>();
        int beyond = 0;
        for (Candidate each : all) {
            boolean near = each.role().equals(Candidate.NEIGHBOUR) || beyond++ < MAX_BEYOND_NEIGHBOURS;

            if (near || chosen.contains(each.name()) || each.role().equals(Candidate.REPAIR_LIST)) {
                listed.add(new Explanation.Candidate(each.role(), each.name(), each.admitted(), each.tests()));
            }
        }
        PlrFailure plr = inquiry.plr();
        long after = plr.detours().all().distance(inquiry.destination());
        return new Explanation.Attempt(
                Protect.against(plr.scope()),
                describe(plr),
                after < Distances.UNREACHABLE ? after : null,
                listed,
                all.size() - listed.size());
    }

    private static String describe(PlrFailure plr) {
        Topology topology = plr.topology();
        int[] links = plr.failure().links();
        List<String> parts = new ArrayList<>();
        if (plr.losesNextHop()) {
            parts.add("router " + topology.routerId(plr.nextHop()));
        }
        if (links.length > 0) {
            parts.add(Arrays.stream(links)
                    .mapToObj(topology::linkId)
                    .collect(Collectors.joining(", ", links.length > 1 ? "links " : "link ", "")));
        }
        return String.join(" and ", parts);
    }
}
