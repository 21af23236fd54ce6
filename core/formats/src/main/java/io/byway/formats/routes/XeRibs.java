package io.byway.formats.routes;

import io.byway.model.RouteTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** IOS XE's {@code show isis rib}, {@code show isis ipv6 rib} and {@code show ip ospf rib}. */
final class XeRibs extends RouteReader {
    private static final Pattern TITLE =
            Pattern.compile("IPv4 local RIB for IS-IS|IS-IS IPv6 process .* local RIB|OSPF local RIB");
    private static final Pattern ROUTE =
            Pattern.compile("(?:\\*>? ?)?" + PREFIX + "(?:, \\w+, cost (\\d{1,10})|(?: |$))");
    private static final Pattern ISIS_PATH =
            Pattern.compile("\\[\\d+/(\\w+)/(\\d{1,10})] via " + ADDRESS + " ?\\(([^)]+)\\)");
    private static final Pattern IPV6_PATH =
            Pattern.compile("via " + ADDRESS + "/([^ ,]+), type (\\w+) metric (\\d{1,10})");
    private static final Pattern OSPF_PATH = Pattern.compile("via " + ADDRESS + ", ([^ ,]+)");
    private static final Pattern REPAIR = Pattern.compile("(?:\\w+ )?repair path(?:\\(\\?\\))?:? (?:via )?" + ADDRESS
            + "(?: ?\\(|/|, )([^ ,)]+)\\)?(?:, label ([\\w-]+))?");
    private static final Pattern REAL_NEXT_HOP = Pattern.compile("next-hop: " + ADDRESS + " ?\\(([^)]+)\\)");
    private static final Pattern LABEL = Pattern.compile("label: ([\\w-]+)");
    private static final Pattern SEGMENT = Pattern.compile("[PQ] node: .*?(?:, label: ([\\w-]+)|$)");

    private boolean known;

    /** The level and metric of the route's best path, which is listed first. */
    private String best = "";

    private boolean inBestPath;
    private boolean inRepair;
    private int segments;

    XeRibs(RouteSink sink) {
        super(sink);
    }

    @Override
    boolean take(String line) {
        if (at(TITLE, line) != null) {
            known = true;
            return true;
        }
        Matcher start = known ? at(ROUTE, line) : null;
        if (start != null) {
            start(start.group(1), true).metric = start.group(2) == null ? null : Long.valueOf(start.group(2));
            best = "";
            inBestPath = false;
            inRepair = false;
            return true;
        }
        RouteDraft route = open();
        return route != null && (readPath(route, line) || (inBestPath && readRepair(route, line)));
    }

    private boolean readPath(RouteDraft route, String line) {
        Matcher isis = at(ISIS_PATH, line);
        Matcher ipv6 = at(IPV6_PATH, line);
        Matcher ospf = at(OSPF_PATH, line);
        if (isis != null) {
            addPath(route, sink.nextHop(isis.group(3), isis.group(4)), isis.group(1), Long.valueOf(isis.group(2)));
        } else if (ipv6 != null) {
            addPath(route, sink.nextHop(ipv6.group(1), ipv6.group(2)), ipv6.group(3), Long.valueOf(ipv6.group(4)));
        } else if (ospf != null) {
            addPath(route, sink.nextHop(ospf.group(1), ospf.group(2)), "", route.metric);
        }
        return isis != null || ipv6 != null || ospf != null;
    }

    private void addPath(RouteDraft route, RouteTable.NextHop nextHop, String level, @Nullable Long metric) {
        String rank = level + "/" + metric;
        best = best.isEmpty() ? rank : best;
        inBestPath = best.equals(rank);
        inRepair = false;
        if (inBestPath) {
            route.primaries.remove(nextHop);
            route.addPrimary(nextHop);
            route.metric = metric;
        }
    }

    private boolean readRepair(RouteDraft route, String line) {
        Matcher repair = at(REPAIR, line);
        if (repair != null) {
            route.addBackupOfLast(
                    sink.nextHop(repair.group(1), repair.group(2)),
                    labels(Objects.requireNonNullElse(repair.group(3), "")));
            inRepair = true;
            segments = 0;
            return true;
        }
        return inRepair && readRepairDetail(route.lastBackup(), line);
    }

    /** The prefix's own label is printed first, but is pushed below those of the P and Q nodes. */
    private boolean readRepairDetail(RouteDraft.Backup backup, String line) {
        Matcher real = at(REAL_NEXT_HOP, line);
        Matcher label = at(LABEL, line);
        Matcher segment = at(SEGMENT, line);
        if (real != null) {
            backup.nextHop = sink.nextHop(real.group(1), real.group(2));
        } else if (label != null) {
            backup.append(labels(label.group(1)));
        } else if (line.startsWith("remote LFA") || (segment != null && segment.group(1) == null)) {
            backup.labels = null;
        } else if (segment != null && backup.labels != null) {
            List<Integer> stack = new ArrayList<>(backup.labels);
            List<Integer> added = labels(segment.group(1));
            stack.addAll(segments, added);
            segments += added.size();
            backup.labels = stack;
        }
        return real != null || label != null || segment != null;
    }
}
