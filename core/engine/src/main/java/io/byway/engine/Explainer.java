package io.byway.engine;

import io.byway.engine.repair.Candidate;
import io.byway.engine.repair.FailureScope;
import io.byway.engine.repair.HopRepairs;
import io.byway.engine.repair.Inquiry;
import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.PrimaryHop;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.repair.Repairs;
import io.byway.engine.route.AreaRoutes;
import io.byway.engine.route.Domain;
import io.byway.engine.route.Group;
import io.byway.engine.route.RouteRepairs;
import io.byway.engine.route.Tier;
import io.byway.engine.spf.Distances;
import io.byway.engine.spf.ShortestPathTree;
import io.byway.engine.spf.Topology;
import io.byway.engine.verify.Leg;
import io.byway.engine.verify.Simulator;
import io.byway.engine.verify.Trace;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Asks a scheme about each failure that it tried for a pair, and the simulator about the paths. */
final class Explainer {
    private static final int MAX_BEYOND_NEIGHBOURS = 40;

    private final Table table;
    private final Analysis analysis;
    private final Simulator simulator;

    Explainer(Network network, Plan plan, Table table) {
        this.table = table;
        analysis = new Analysis(
                network,
                new Plan(List.of(table), Set.of(), plan.seed(), List.of(), plan.destinations(), plan.maxLabels()),
                1);
        simulator = new Simulator(network);
    }

    Explanation explain(String router, String destination) {
        int source = analysis.topology().router(router);
        if (router.equals(destination)) {
            throw new BadInputException("the router and the destination are both '" + router + "'");
        }
        RouteTables routes = analysis.routes();
        return routes == null ? inGraph(source, destination) : byRoute(routes, source, destination);
    }

    private Explanation inGraph(int source, String destination) {
        ShortestPathTree tree = analysis.tree(source);
        int target = analysis.topology().router(destination);
        RepairScheme scheme = analysis.algorithm(table);
        List<Explanation.Case> cases = new ArrayList<>();
        for (int i = 0; i < tree.primaryCount(target); i++) {
            PrimaryHop hop = new PrimaryHop(tree, tree.primary(target, i));
            HopRepairs rows = hop.repairs(scheme, table.protect().scope());
            int aCase = rows.wide().plr().caseOf(target);
            cases.add(explain(hop, scheme, rows, aCase, RepairRows.of(rows, aCase), 0));
        }
        return explanation(source, destination, simulator.primary(name(source), destination), cases);
    }

    private Explanation byRoute(RouteTables tables, int source, String destination) {
        Domain.Found found = tables.find(source, destination);
        if (found == null) {
            return explanation(source, destination, Optional.empty(), List.of());
        }
        Group.Member member = found.member();
        if (found.group().isAt(source)) {
            throw new BadInputException(
                    name(source) + " advertises " + member.name() + " itself, and so has no route to it");
        }
        List<Explanation.Case> cases = new ArrayList<>();
        for (AreaRoutes routes : AreaRoutes.of(tables.domain(), source, found.group())) {
            Tier tier = routes.tier(found.group());
            for (int primary : routes.primaryHops()) {
                PrimaryHop hop = new PrimaryHop(routes.tree(), primary);
                RouteRepairs repairs = tables.repair(table, routes, hop, tables.walker());
                int aCase = repairs.rows().wide().plr().caseOf(tier.destination());
                cases.add(explain(
                        hop,
                        tables.algorithm(routes.area(), table.scheme()),
                        repairs.rows(),
                        aCase,
                        tables.row(repairs, aCase, found.group(), member),
                        RouteRows.addedCost(tier, member)));
            }
        }
        Optional<Leg> primary = member.prefix() == null
                ? simulator.primary(name(source), destination)
                : simulator.primary(name(source), member.prefix());
        return explanation(source, member.name(), primary.filter(leg -> !cases.isEmpty()), cases);
    }

    private Explanation explanation(
            int source, String destination, Optional<Leg> primary, List<Explanation.Case> cases) {
        return new Explanation(
                name(source), destination, table.scheme(), table.protect(), primary.orElse(null), List.copyOf(cases));
    }

    private String name(int router) {
        return analysis.topology().routerId(router);
    }

    private Explanation.Case explain(
            PrimaryHop hop, RepairScheme scheme, HopRepairs rows, int aCase, RepairRow row, long addedCost) {
        Function<Repairs, Inquiry> about =
                repairs -> new Inquiry(repairs.plr(), aCase, repairs, row.destination(), addedCost);
        List<Explanation.Attempt> attempts = new ArrayList<>();
        for (Repairs tried : rows.tried(aCase)) {
            RepairScheme preferred = hop.aroundRouterAndLan(scheme, tried.plr().scope());
            if (preferred != null) {
                Repairs avoidingBoth = hop.around(preferred, FailureScope.ROUTER_AND_LAN);
                attempts.add(attempt(about.apply(avoidingBoth), preferred, row));
                if (avoidingBoth.has(aCase)) {
                    break;
                }
            }
            attempts.add(attempt(about.apply(tried), scheme, row));
        }
        Trace trace = row.repair() == null ? null : simulator.traceAsComputed(row, table.protect());
        return new Explanation.Case(
                analysis.names().name(row),
                attempts,
                trace == null ? List.of() : trace.legs(),
                trace == null || trace.outcome() == Trace.Outcome.DELIVERED ? null : trace.detail());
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
                after < Distances.UNREACHABLE ? after + inquiry.addedCost() : null,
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
