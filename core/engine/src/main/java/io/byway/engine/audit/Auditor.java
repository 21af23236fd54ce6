package io.byway.engine.audit;

import io.byway.engine.Analysis;
import io.byway.engine.Audit;
import io.byway.engine.Finding;
import io.byway.engine.RepairRow;
import io.byway.engine.Table;
import io.byway.engine.findings.Wording;
import io.byway.engine.route.Group;
import io.byway.engine.verify.Simulator;
import io.byway.model.Advertisement;
import io.byway.model.Interface;
import io.byway.model.Network;
import io.byway.model.Prefix;
import io.byway.model.RouteTable;
import io.byway.model.Router;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Audits the routers one by one, and words what it finds: one finding for each router, link and kind. */
public final class Auditor {
    /** What a router could install. */
    @FunctionalInterface
    public interface Prediction {
        List<RepairRow> rows(Table table, String router);
    }

    private record Speaker(
            Router router, Map<Prefix, List<RouteTable.Route>> table, Extent extent, Adjacencies adjacencies) {}

    private record Subject(Finding.Kind kind, Interface port) {}

    private record Gathered(String example, SortedSet<Prefix> prefixes) {}

    private final Network network;
    private final Prediction prediction;
    private final Simulator simulator;
    private final ExpectedRoutes expected;
    private final Agreement agreement;
    private final Map<String, Router> routers;
    private final Map<String, List<Interface>> interfaces;
    private final Map<String, Set<Prefix>> advertised;

    private final Map<Subject, Gathered> faults = new LinkedHashMap<>();
    private int auditedRouters;
    private long routes;
    private long backups;

    public Auditor(Network network, List<Group> groups, Prediction prediction) {
        this.network = network;
        this.prediction = prediction;
        simulator = new Simulator(network);
        expected = new ExpectedRoutes(network, groups, simulator);
        agreement = new Agreement(network, expected);
        routers = network.routers().stream().collect(Collectors.toMap(Router::id, router -> router));
        interfaces = network.interfaces().stream().collect(Collectors.groupingBy(Interface::router));
        advertised = network.igp().advertisements().stream()
                .collect(Collectors.groupingBy(
                        Advertisement::router, Collectors.mapping(Advertisement::prefix, Collectors.toSet())));
    }

    public Audit audit(List<RouteTable> tables, Analysis.Listener listener) {
        Speakers speakers = new Speakers(network, tables);
        Omissions omissions = new Omissions(network, speakers);
        List<Speaker> agreeing = agreeing(speakers, omissions);
        for (int i = 0; i < agreeing.size(); i++) {
            listener.advanced("the routers' tables", i, agreeing.size());
            audit(agreeing.get(i), omissions);
        }
        List<Finding> findings = new ArrayList<>();
        faults.forEach((subject, gathered) -> findings.add(finding(subject, gathered)));
        if (!network.incomplete().isEmpty()) {
            findings.add(Finding.of(
                            Finding.Kind.INCOMPLETE,
                            "The input is only part of the network: " + String.join("; ", network.incomplete()))
                    .build());
        } else if (backups == 0 && faults.isEmpty()) {
            findings.add(Finding.of(
                            Finding.Kind.INCOMPLETE,
                            routes > 0 ? "Nothing was audited: none of the routes has a backup" : "Nothing was audited")
                    .advice("Give the routers' tables with their backups, taken at the same time as the database")
                    .build());
        } else {
            omissions.incomplete().ifPresent(findings::add);
        }
        findings.addAll(omissions.notes());
        unset(speakers).ifPresent(findings::add);
        int working = (int) network.routers().stream().filter(Router::up).count();
        return new Audit(
                new Audit.Counts(auditedRouters, working, routes, backups, omissions.skippedRoutes()), findings);
    }

    /** Tables are mostly taken together. So once one is from another time, the least difference counts against the rest. */
    private List<Speaker> agreeing(Speakers speakers, Omissions omissions) {
        List<Speaker> all = new ArrayList<>();
        speakers.routes().forEach((id, table) -> {
            Router router = Objects.requireNonNull(routers.get(id));
            Adjacencies adjacencies =
                    new Adjacencies(interfaces.getOrDefault(id, List.of()), this::addresses, nextHops(table));
            // A table of backups alone leaves out the routes that have none.
            Extent extent =
                    Agreement.showsOnlyBackups(table) ? Extent.UNKNOWN : Extent.of(id, table.keySet(), expected);
            all.add(new Speaker(router, table, extent, adjacencies));
            (router.up()
                            ? agreement.disagreement(id, table, extent, adjacencies)
                            : Optional.of("it is down in the database"))
                    .ifPresent(why -> omissions.addStale(id, why));
        });
        if (!omissions.stale().isEmpty()) {
            all.forEach(each -> agreement
                    .unknownPrefix(each.table())
                    .or(() -> Agreement.showsOnlyBackups(each.table())
                            ? Optional.of("it shows no primary routes, and other tables disagree with the database")
                            : Optional.empty())
                    .ifPresent(why -> omissions.addStale(each.router().id(), why)));
        }
        return all.stream()
                .filter(each -> !omissions.stale().contains(each.router().id()))
                .toList();
    }

    private void audit(Speaker speaker, Omissions omissions) {
        Router router = speaker.router();
        RouterAudit audit = new RouterAudit(
                router,
                simulator,
                expected,
                speaker.adjacencies(),
                prediction,
                advertised.getOrDefault(router.id(), Set.of()));
        long before = routes;
        for (List<RouteTable.Route> copies : speaker.table().values()) {
            for (RouteTable.Route route : copies) {
                RouterAudit.Judgement judgement = audit.judge(route);
                if (judgement != null) {
                    boolean cut = speaker.extent().cutAt().contains(route.prefix());
                    count(router.id(), route.prefix(), cut ? judgement.ifCut() : judgement, omissions);
                }
            }
        }
        omissions.addExtent(router.id(), speaker.extent());
        if (routes > before) {
            auditedRouters++;
        } else {
            omissions.addUnjudged(router.id());
        }
    }

    private static Set<RouteTable.NextHop> nextHops(Map<Prefix, List<RouteTable.Route>> table) {
        Set<RouteTable.NextHop> used = new LinkedHashSet<>();
        for (List<RouteTable.Route> copies : table.values()) {
            for (RouteTable.Route route : copies) {
                used.addAll(route.primaries());
                route.backups().forEach(backup -> used.add(backup.nextHop()));
            }
        }
        return used;
    }

    /** The neighbour's addresses on the link, and its router id, which stands in on an unnumbered one. */
    private Set<Prefix> addresses(Adjacencies.Adjacency adjacency) {
        Set<Prefix> found = new HashSet<>();
        interfaces.getOrDefault(adjacency.neighbour(), List.of()).stream()
                .filter(far -> far.link().equals(adjacency.port().link()))
                .forEach(far -> found.addAll(far.port().addresses()));
        String id = Objects.requireNonNull(routers.get(adjacency.neighbour())).routerId();
        advertised.getOrDefault(adjacency.neighbour(), Set.of()).stream()
                .filter(prefix -> prefix.isHost() && prefix.address().equals(id))
                .forEach(found::add);
        return found;
    }

    private void count(String router, Prefix prefix, RouterAudit.Judgement judgement, Omissions omissions) {
        String unjudged = null;
        for (Fault fault : judgement.faults()) {
            if (fault.kind() == null || fault.port() == null) {
                unjudged = fault.what();
            } else {
                faults.computeIfAbsent(
                                new Subject(fault.kind(), fault.port()),
                                key -> new Gathered("For " + prefix + ", " + fault.what(), new TreeSet<>()))
                        .prefixes()
                        .add(prefix);
            }
        }
        backups += judgement.forwarded();
        if (unjudged == null) {
            routes++;
        } else {
            omissions.addSkipped(router, unjudged);
        }
    }

    private static Finding finding(Subject subject, Gathered gathered) {
        Interface port = subject.port();
        int count = gathered.prefixes().size();
        String name = port.port().name();
        String what = subject.kind() == Finding.Kind.UNSAFE_BACKUP
                ? " has an unsafe backup for "
                : " lacks the backup that it could have for ";
        return Finding.of(
                        subject.kind(),
                        port.router() + what + (count == 1 ? "a route" : count + " routes") + " over " + port.link()
                                + (name == null ? "" : " (" + name + ")") + ". " + gathered.example())
                .router(port.router())
                .link(port.link())
                .interfaceName(name)
                .prefixes(gathered.prefixes().stream().map(Prefix::toString).toList())
                .destinations(count)
                .advice(
                        subject.kind() == Finding.Kind.UNSAFE_BACKUP
                                ? "Count those routes as unprotected, and show the path to the router's vendor; another kind of repair on that interface may avoid the fault"
                                : "Check that the interface is configured as the inventory says; byway explain shows what is possible")
                .build();
    }

    private Optional<Finding> unset(Speakers speakers) {
        List<String> unset = speakers.routes().keySet().stream()
                .filter(id -> interfaces.getOrDefault(id, List.of()).stream()
                        .anyMatch(port -> port.working()
                                && Objects.requireNonNull(routers.get(id))
                                                .fastRerouteOn(port.port())
                                                .kind()
                                        == null))
                .toList();
        return unset.isEmpty()
                ? Optional.empty()
                : Optional.of(Finding.of(
                                Finding.Kind.ASSUMED,
                                "Where the inventory does not say what an interface runs, its backups were tried only against the loss of its link, and"
                                        + " missing ones were not looked for: " + Wording.names(unset))
                        .advice("Fill in the inventory's columns frr and protect")
                        .build());
    }
}
