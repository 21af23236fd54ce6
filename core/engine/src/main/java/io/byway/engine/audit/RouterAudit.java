package io.byway.engine.audit;

import io.byway.engine.Finding;
import io.byway.engine.Protect;
import io.byway.engine.RepairRow;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.engine.verify.Crossing;
import io.byway.engine.verify.Leg;
import io.byway.engine.verify.Loss;
import io.byway.engine.verify.Route;
import io.byway.engine.verify.Simulator;
import io.byway.engine.verify.Trace;
import io.byway.model.FastReroute;
import io.byway.model.FastReroute.Protection;
import io.byway.model.FastReroute.TieBreak;
import io.byway.model.Prefix;
import io.byway.model.RouteTable;
import io.byway.model.Router;
import io.byway.model.SegmentRouting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Judges the routes of one router, whose table agrees with the network. */
final class RouterAudit {
    /**
     * What was found for one route.
     *
     * @param forwarded how many of its backups were
     */
    record Judgement(List<Fault> faults, int forwarded) {
        /** For a route that may have lost its last lines, and with them the backup that seems to be missing. */
        Judgement ifCut() {
            return faults.stream().anyMatch(fault -> fault.kind() == Finding.Kind.UNSAFE_BACKUP)
                    ? this
                    : unjudged("a table that is cut off may have lost part of its last route");
        }
    }

    private record Question(Prefix sample, List<RouteTable.NextHop> primaries, List<RouteTable.Backup> backups) {}

    private record Case(String prefix, String link, String nextHop) {}

    private static final Judgement NOT_SHOWN = unjudged("the output does not show backups");
    private static final Judgement UNKNOWN_PREFIX = unjudged("the database has no route to their prefixes");

    private final Router router;
    private final Simulator simulator;
    private final ExpectedRoutes expected;
    private final Adjacencies adjacencies;
    private final Auditor.Prediction prediction;
    private final Set<Prefix> own;
    private final Map<Table, Map<Case, RepairRow>> predicted = new HashMap<>();
    private final Map<Question, Judgement> answered = new HashMap<>();

    /** {@code own} are the prefixes that the router advertises itself. */
    RouterAudit(
            Router router,
            Simulator simulator,
            ExpectedRoutes expected,
            Adjacencies adjacencies,
            Auditor.Prediction prediction,
            Set<Prefix> own) {
        this.router = router;
        this.simulator = simulator;
        this.expected = expected;
        this.adjacencies = adjacencies;
        this.prediction = prediction;
        this.own = own;
    }

    private static Judgement unjudged(String why) {
        return new Judgement(List.of(Fault.unjudged(why)), 0);
    }

    /** Null for a prefix of the router's own, which FRR lists although it never uses that route. */
    @Nullable
    Judgement judge(RouteTable.Route route) {
        ExpectedRoutes.Like like = expected.like(route.prefix());
        Route right = like == null ? null : expected.of(router.id(), like);
        if (like == null || right == null) {
            return own.contains(route.prefix()) ? null : UNKNOWN_PREFIX;
        }
        if (!route.showsBackups()) {
            return NOT_SHOWN;
        }
        // A label names its own prefix, so routes with one are not alike.
        boolean labelled = route.backups().stream()
                .anyMatch(backup -> backup.labels() != null && !backup.labels().isEmpty());
        Prefix sample = labelled && like.labelled() ? route.prefix() : like.sample();
        return answered.computeIfAbsent(
                new Question(sample, route.primaries(), route.backups()), question -> judge(question, right));
    }

    private Judgement judge(Question question, Route right) {
        List<Fault> faults = new ArrayList<>();
        int forwarded = 0;
        List<Adjacencies.Adjacency> primaries = new ArrayList<>();
        for (RouteTable.NextHop primary : question.primaries()) {
            Adjacencies.Adjacency adjacency = adjacencies.of(primary);
            if (adjacency == null) {
                return unjudged(unmatched(primary));
            }
            primaries.add(adjacency);
        }
        if (primaries.isEmpty()) {
            right.nextHops().forEach(crossing -> primaries.add(adjacencies.of(crossing)));
        }
        for (Adjacencies.Adjacency primary : primaries) {
            List<RouteTable.Backup> backups = question.backups().stream()
                    .filter(backup -> backup.protects() == null
                            ? !primary.equals(adjacencies.of(backup.nextHop()))
                            : primary.equals(adjacencies.of(backup.protects())))
                    .toList();
            Fault fault = backups.isEmpty()
                    ? absent(question.sample(), primary, primaries)
                    : judge(question.sample(), primary, backups);
            if (fault != null) {
                faults.add(fault);
            }
            forwarded += fault == null || fault.kind() != null ? backups.size() : 0;
        }
        boolean maybeUnused = question.primaries().isEmpty() && expected.mayBeatAnother(router.id(), right);
        return maybeUnused && !faults.isEmpty()
                ? unjudged("without show isis route, their backups may be those of level-2 routes that are not in use")
                : new Judgement(faults, forwarded);
    }

    private static String unmatched(RouteTable.NextHop nextHop) {
        String name = Objects.requireNonNullElse(nextHop.interfaceName(), "");
        return name.startsWith("MPLS-") || name.toLowerCase(Locale.ROOT).startsWith("tunnel")
                ? "they use a tunnel whose path is not shown"
                : "a next hop, such as " + nextHop + ", fits no link; the inventory can name the interfaces";
    }

    private @Nullable Fault absent(
            Prefix prefix, Adjacencies.Adjacency primary, List<Adjacencies.Adjacency> primaries) {
        boolean anotherPrimary = primaries.stream()
                .anyMatch(other -> !other.port().link().equals(primary.port().link()));
        RepairRow.Repair repair = anotherPrimary || settings(primary).kind() == null ? null : allowed(prefix, primary);
        return repair == null
                ? null
                : new Fault(
                        Finding.Kind.MISSING_BACKUP,
                        primary.port(),
                        "none is installed, though its settings allow " + describe(repair));
    }

    /** What the router should have installed, or else a stack that fits where its own way of building one does not. */
    private RepairRow.@Nullable Repair allowed(Prefix prefix, Adjacencies.Adjacency primary) {
        RepairRow row = predicted(Scheme.DEPLOYED, Protect.LINK, prefix, primary);
        if (row == null || !row.protection().equals(RepairRow.NONE)) {
            return row == null ? null : row.repair();
        }
        FastReroute settings = settings(primary);
        boolean forLabels = RepairRow.TOO_MANY_LABELS.equals(row.reason()) || RepairRow.NO_LABELS.equals(row.reason());
        SegmentRouting routing = router.segmentRouting();
        Integer limit =
                settings.maxLabels() != null ? settings.maxLabels() : routing == null ? null : routing.maxSidDepth();
        if (!forLabels
                || settings.kind() != FastReroute.Kind.TILFA
                || (limit == null && RepairRow.TOO_MANY_LABELS.equals(row.reason()))) {
            return null;
        }
        Protect least = settings.protect() == Protection.NODE_ONLY ? Protect.NODE : Protect.LINK;
        RepairRow ideal = predicted(Scheme.TILFA, least, prefix, primary);
        RepairRow.Repair repair = ideal == null || !ideal.protection().equals(least.id()) ? null : ideal.repair();
        ExpectedRoutes.Like like = expected.like(prefix);
        // The prefix's own label is counted even where it could be popped, so that no router is blamed for pushing it.
        boolean ownLabel = routing == null || (like != null && like.labelled());
        boolean fits = repair != null
                && !settings.exclude().contains(repair.nextHop())
                && (limit == null || repair.segments().size() + (ownLabel ? 1 : 0) <= limit);
        return fits ? repair : null;
    }

    private @Nullable Fault judge(Prefix prefix, Adjacencies.Adjacency primary, List<RouteTable.Backup> backups) {
        FastReroute settings = settings(primary);
        Protect asked = asked(settings);
        // A node-protecting backup may cross the LAN that leads to the next hop.
        boolean mayCrossLan = primary.port().lan() && asked.coversRouters();
        for (RouteTable.Backup backup : backups) {
            if (adjacencies.of(backup.nextHop()) == null) {
                return Fault.unjudged(unmatched(backup.nextHop()));
            }
            Trace trace = forward(prefix, backup, loss(Protect.LINK, primary));
            if (!delivered(trace)
                    && !(mayCrossLan && delivered(forward(prefix, backup, loss(Protect.NODE, primary))))) {
                return unsafe(primary, backup, trace, "the link fails");
            }
        }
        RepairRow row = asked == Protect.LINK ? null : predicted(Scheme.DEPLOYED, asked, prefix, primary);
        if (row != null && settings.protect() == Protection.NODE_ONLY && !Boolean.TRUE.equals(row.onlyAtNextHop())) {
            for (RouteTable.Backup backup : backups) {
                Trace trace = forward(prefix, backup, loss(Protect.NODE, primary));
                if (!delivered(trace)) {
                    return unsafe(primary, backup, trace, primary.neighbour() + " fails");
                }
            }
            return null;
        }
        return weaker(prefix, primary, backups, asked, row);
    }

    /** Backups that survive the link's loss, but not all that {@code row} shows that the settings allow. */
    private @Nullable Fault weaker(
            Prefix prefix,
            Adjacencies.Adjacency primary,
            List<RouteTable.Backup> backups,
            Protect asked,
            @Nullable RepairRow row) {
        RepairRow.Repair better =
                row == null || !row.meets(asked) || row.protection().equals(Protect.LINK.id()) ? null : row.repair();
        // Another primary on the same LAN counts as a repair, but is no backup that a router would install.
        if (row == null || better == null || better.link().equals(primary.port().link())) {
            return null;
        }
        Protect possible = Protect.parse(row.protection());
        for (RouteTable.Backup backup : backups) {
            Trace trace = forward(prefix, backup, loss(possible, primary));
            if (!delivered(trace)) {
                String when = possible == Protect.NODE
                        ? primary.neighbour() + " fails"
                        : possible == Protect.SRLG
                                ? "the link's group fails"
                                : primary.neighbour() + " and the link's group fail";
                return hidesLabels(backup, settings(primary))
                        ? unsafe(primary, backup, trace, when)
                        : new Fault(
                                Finding.Kind.MISSING_BACKUP,
                                primary.port(),
                                "the installed one is lost when " + when + ", though its settings allow "
                                        + describe(better));
            }
        }
        return null;
    }

    private Fault unsafe(Adjacencies.Adjacency primary, RouteTable.Backup backup, Trace trace, String when) {
        if (hidesLabels(backup, settings(primary))) {
            return Fault.unjudged("their backups need labels that the output hides, or that are not segment routing's");
        }
        List<Integer> labels = Objects.requireNonNullElse(backup.labels(), List.of());
        return new Fault(
                Finding.Kind.UNSAFE_BACKUP,
                primary.port(),
                "when " + when + ", it goes " + path(trace)
                        + (labels.isEmpty()
                                ? ""
                                : " with " + (labels.size() == 1 ? "label " : "labels ")
                                        + labels.stream().map(String::valueOf).collect(Collectors.joining("/")))
                        + ", and " + trace.detail().replaceFirst("^on the way to \\S+, ", ""));
    }

    /** Whether the backup may be a tunnel that cannot be followed, so that its failing as a plain packet proves nothing. */
    private boolean hidesLabels(RouteTable.Backup backup, FastReroute settings) {
        List<Integer> labels = backup.labels();
        boolean mayTunnel = settings.kind() != FastReroute.Kind.LFA;
        // One label may be the prefix's own, or a tunnel's with nothing beneath it.
        return labels == null ? mayTunnel : router.segmentRouting() == null && labels.size() > (mayTunnel ? 0 : 1);
    }

    /** A router without segment routing pushes LDP's labels, and LDP follows the IGP. */
    private Trace forward(Prefix prefix, RouteTable.Backup backup, Loss loss) {
        Adjacencies.Adjacency first = Objects.requireNonNull(adjacencies.of(backup.nextHop()));
        List<Integer> labels = backup.labels() == null || router.segmentRouting() == null ? List.of() : backup.labels();
        return simulator.forward(router.id(), prefix, first.port().link(), first.neighbour(), labels, loss);
    }

    private Loss loss(Protect against, Adjacencies.Adjacency primary) {
        return simulator.loss(against, primary.port().link(), primary.neighbour());
    }

    private static boolean delivered(Trace trace) {
        return trace.outcome() == Trace.Outcome.DELIVERED;
    }

    private FastReroute settings(Adjacencies.Adjacency primary) {
        return router.fastRerouteOn(primary.port().port());
    }

    private static Protect asked(FastReroute settings) {
        Protection protection = settings.protect();
        if (settings.kind() == null || protection == null) {
            return settings.kind() != null && settings.tiebreak().contains(TieBreak.NODE) ? Protect.NODE : Protect.LINK;
        }
        return switch (protection) {
            case LINK -> Protect.LINK;
            case NODE, NODE_ONLY -> Protect.NODE;
            case SRLG -> Protect.SRLG;
            case NODE_SRLG -> Protect.NODE_AND_SRLG;
        };
    }

    private @Nullable RepairRow predicted(
            Scheme scheme, Protect protect, Prefix prefix, Adjacencies.Adjacency primary) {
        return predicted
                .computeIfAbsent(
                        new Table(scheme, protect),
                        table -> prediction.rows(table, router.id()).stream()
                                .collect(Collectors.toMap(
                                        row -> new Case(row.destination(), row.link(), row.nextHop()),
                                        row -> row,
                                        (one, other) -> one)))
                .get(new Case(prefix.toString(), primary.port().link(), primary.neighbour()));
    }

    private static String describe(RepairRow.Repair repair) {
        return "one by " + repair.nextHop() + (repair.segments().isEmpty() ? "" : " with " + repair.segmentList());
    }

    /** One branch of each leg, which for the last is the one that went wrong. */
    private String path(Trace trace) {
        List<String> routers = new ArrayList<>(List.of(router.id()));
        for (Leg leg : trace.legs()) {
            for (Crossing crossing : leg.crossings()) {
                if (crossing.from().equals(routers.get(routers.size() - 1))) {
                    routers.add(crossing.to());
                }
            }
        }
        return String.join(" > ", routers);
    }
}
