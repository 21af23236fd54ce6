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
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Audits the routers one by one, and words what it finds: one finding for each router, link and kind. */
public final class Auditor {
    /** What a router could install. */
    @FunctionalInterface
    public interface Prediction {
        List<RepairRow> rows(Table table, String router);
    }

    private record Speaker(Router router, Map<Prefix, List<RouteTable.Route>> table, Adjacencies adjacencies) {}

    private record Subject(Finding.Kind kind, Interface port) {}

    private record Gathered(String example, SortedSet<Prefix> prefixes) {}

    private static final class Skipped {
        final Set<String> routers = new TreeSet<>();
        long routes;
    }

    private final Network network;
    private final Prediction prediction;
    private final Simulator simulator;
    private final ExpectedRoutes expected;
    private final Agreement agreement;
    private final Map<String, Router> routers;
    private final Map<String, List<Interface>> interfaces;
    private final Map<String, Set<Prefix>> advertised;

    private final Map<Subject, Gathered> faults = new LinkedHashMap<>();
    private final Map<String, Skipped> skipped = new LinkedHashMap<>();
    private final Map<String, String> stale = new TreeMap<>();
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
        List<Speaker> agreeing = agreeing(speakers);
        for (int i = 0; i < agreeing.size(); i++) {
            listener.advanced("the routers' tables", i, agreeing.size());
            audit(agreeing.get(i));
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
        }
        findings.addAll(notes(speakers));
        int working = (int) network.routers().stream().filter(Router::up).count();
        long skippedRoutes =
                skipped.values().stream().mapToLong(each -> each.routes).sum();
        return new Audit(new Audit.Counts(auditedRouters, working, routes, backups, skippedRoutes), findings);
    }

    /** Tables are mostly taken together. So once one is from another time, the least difference counts against the rest. */
    private List<Speaker> agreeing(Speakers speakers) {
        List<Speaker> all = new ArrayList<>();
        speakers.routes().forEach((id, table) -> {
            Router router = Objects.requireNonNull(routers.get(id));
            Adjacencies adjacencies =
                    new Adjacencies(interfaces.getOrDefault(id, List.of()), this::addresses, nextHops(table));
            all.add(new Speaker(router, table, adjacencies));
            (router.up() ? agreement.disagreement(id, table, adjacencies) : Optional.of("it is down in the database"))
                    .ifPresent(why -> stale.put(id, why));
        });
        if (!stale.isEmpty()) {
            all.forEach(each -> agreement
                    .unknownPrefix(each.table())
                    .or(() -> Agreement.showsOnlyBackups(each.table())
                            ? Optional.of("it shows no primary routes, and other tables disagree with the database")
                            : Optional.empty())
                    .ifPresent(why -> stale.putIfAbsent(each.router().id(), why)));
        }
        return all.stream()
                .filter(each -> !stale.containsKey(each.router().id()))
                .toList();
    }

    private void audit(Speaker speaker) {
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
                    count(router.id(), route.prefix(), judgement);
                }
            }
        }
        auditedRouters += routes > before ? 1 : 0;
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

    private void count(String router, Prefix prefix, RouterAudit.Judgement judgement) {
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
            // Reasons that differ only in their example are one.
            String why = unjudged;
            String same = skipped.keySet().stream()
                    .filter(known -> known.regionMatches(0, why, 0, "a next hop, such as".length()))
                    .findFirst()
                    .orElse(why);
            Skipped those = skipped.computeIfAbsent(same, key -> new Skipped());
            those.routers.add(router);
            those.routes++;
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

    private List<Finding> notes(Speakers speakers) {
        List<Finding> notes = new ArrayList<>();
        stale.entrySet().stream()
                .findFirst()
                .ifPresent(first -> notes.add(Finding.of(
                                Finding.Kind.ASSUMED,
                                "The routes of " + Wording.names(List.copyOf(stale.keySet()))
                                        + " were taken at another time than the database, and were not audited. At "
                                        + first.getKey() + ", " + first.getValue())
                        .routers(List.copyOf(stale.keySet()))
                        .advice("Take the routes and the database again, together"
                                + (network.igp().hasSeveralAreas()
                                        ? "; a border router also differs if the dump lacks one of its areas"
                                        : ""))
                        .build()));
        List<String> silent = network.routers().stream()
                .filter(Router::up)
                .map(Router::id)
                .filter(id -> !speakers.routes().containsKey(id))
                .sorted()
                .toList();
        if (!silent.isEmpty()) {
            notes.add(Finding.of(
                            Finding.Kind.ASSUMED, "Not audited, because no routes were given: " + Wording.names(silent))
                    .routers(silent)
                    .build());
        }
        List<String> blind = speakers.routes().entrySet().stream()
                .filter(each -> !stale.containsKey(each.getKey()) && Agreement.showsOnlyBackups(each.getValue()))
                .map(Map.Entry::getKey)
                .toList();
        if (!blind.isEmpty()) {
            notes.add(Finding.of(
                            Finding.Kind.ASSUMED,
                            "Tables that show only backups are assumed to be as old as the database, and missing backups were not looked for: "
                                    + Wording.names(blind))
                    .routers(blind)
                    .advice("Put show isis route in the same file")
                    .build());
        }
        if (!speakers.strangers().isEmpty()) {
            notes.add(Finding.of(
                            Finding.Kind.ASSUMED,
                            "Not audited, because the database has no such router: "
                                    + Wording.names(speakers.strangers()))
                    .advice(
                            "Keep the router's prompt in the file, or name the file after the router; where the database has no host names, use its router id, as in 192.0.2.1.txt")
                    .build());
        }
        skipped.forEach((why, those) -> notes.add(Finding.of(
                        Finding.Kind.ASSUMED,
                        "Not audited: " + Wording.count(those.routes, "route") + " of "
                                + Wording.names(List.copyOf(those.routers)) + ", because " + why)
                .routers(List.copyOf(those.routers))
                .build()));
        List<String> unset = speakers.routes().keySet().stream()
                .filter(id -> interfaces.getOrDefault(id, List.of()).stream()
                        .anyMatch(port -> port.working()
                                && Objects.requireNonNull(routers.get(id))
                                                .fastRerouteOn(port.port())
                                                .kind()
                                        == null))
                .toList();
        if (!unset.isEmpty()) {
            notes.add(Finding.of(
                            Finding.Kind.ASSUMED,
                            "Where the inventory does not say what an interface runs, its backups were tried only against the loss of its link, and"
                                    + " missing ones were not looked for: " + Wording.names(unset))
                    .advice("Fill in the inventory's columns frr and protect")
                    .build());
        }
        return notes;
    }
}
