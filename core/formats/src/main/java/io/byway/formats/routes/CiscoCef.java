package io.byway.formats.routes;

import io.byway.model.RouteTable;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The forwarding table: IOS XR's {@code show cef PREFIX}, and IOS XE's {@code show ip cef detail} with the tunnels of
 * {@code show isis fast-reroute ti-lfa tunnel}. It has no metrics, and does not say which protocol a route is from.
 */
final class CiscoCef extends RouteReader {
    private static final Pattern ENTRY = Pattern.compile(PREFIX + "(?:, (?:version|epoch) \\d+.*)?$");
    private static final Pattern XR_PATH =
            Pattern.compile("via " + ADDRESS + "(?:/\\d+)?, ([^ ,]+), \\d+ dependencies(.*)");
    private static final Pattern XR_LABELS = Pattern.compile("local label \\S+ labels imposed \\{([^}]*)}");
    private static final Pattern XE_PATH =
            Pattern.compile("nexthop " + ADDRESS + " (\\S+)(?: label \\[[^|\\]]*\\|([\\w-]+)])?");
    private static final Pattern XE_REPAIR = Pattern.compile("repair: attached-nexthop " + ADDRESS + " (\\S+)");
    private static final Pattern XE_TUNNEL =
            Pattern.compile("MP(\\d+) (\\S+) " + ADDRESS + " " + ADDRESS + " ([\\w-]+) \\S+$");
    private static final Pattern XE_MORE_SEGMENTS = Pattern.compile(ADDRESS + " (\\d+) \\S+$");

    private boolean inBackup;
    private List<Integer> repairLabel = List.of();
    private RouteDraft.@Nullable Backup tunnel;

    CiscoCef(RouteSink sink) {
        super(sink);
    }

    @Override
    boolean take(String line) {
        if (readTunnel(line)) {
            return true;
        }
        Matcher entry = at(ENTRY, line);
        if (entry != null) {
            start(entry.group(1), true);
            return true;
        }
        RouteDraft route = open();
        if (route != null && line.contains("recursive")) {
            discard();
            return true;
        }
        return route != null && (readXr(route, line) || readXe(route, line));
    }

    private boolean readTunnel(String line) {
        Matcher first = at(XE_TUNNEL, line);
        Matcher more = tunnel == null ? null : at(XE_MORE_SEGMENTS, line);
        if (first != null) {
            tunnel = new RouteDraft.Backup(sink.nextHop(first.group(3), first.group(2)), null, labels(first.group(5)));
            sink.tunnels.put(first.group(1), tunnel);
        } else if (more != null && tunnel != null) {
            tunnel.append(labels(more.group(2)));
        }
        return first != null || more != null;
    }

    private boolean readXr(RouteDraft route, String line) {
        Matcher path = at(XR_PATH, line);
        Matcher imposed = at(XR_LABELS, line);
        if (path != null) {
            RouteTable.NextHop nextHop = sink.nextHop(path.group(1), path.group(2));
            String role = path.group(3).toLowerCase(Locale.ROOT);
            inBackup = role.contains("backup");
            if (!role.contains(", backup")) {
                route.addPrimary(nextHop);
            }
            if (inBackup) {
                route.addBackup(nextHop, role.contains("remote") ? null : List.of());
            }
        } else if (imposed != null && inBackup && !route.backups.isEmpty()) {
            route.lastBackup().append(labels(imposed.group(1).split(" ", -1)));
        }
        return path != null || imposed != null;
    }

    private boolean readXe(RouteDraft route, String line) {
        Matcher path = at(XE_PATH, line);
        Matcher repair = at(XE_REPAIR, line);
        if (path != null) {
            route.addPrimary(sink.nextHop(path.group(1), path.group(2)));
            repairLabel = labels(Objects.requireNonNullElse(path.group(3), ""));
        } else if (repair != null) {
            route.addBackupOfLast(sink.nextHop(repair.group(1), repair.group(2)), repairLabel);
        }
        return path != null || repair != null;
    }
}
