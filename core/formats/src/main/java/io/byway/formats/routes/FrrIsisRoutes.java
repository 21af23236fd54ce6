package io.byway.formats.routes;

import io.byway.model.Prefix;
import io.byway.model.RouteTable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * FRR's {@code show isis route} and {@code show isis route backup}. The two print the same table, so only the command tells
 * them apart; without a prompt, a level's second table is taken for its backups.
 */
final class FrrIsisRoutes extends RouteReader {
    private static final Pattern HEADING = Pattern.compile("IS-IS (L[12]) (IPv[46]) routing table:");
    private static final Pattern ROW =
            Pattern.compile("(?:" + PREFIX + " (\\d{1,10}) )?(\\S+) (?:" + ADDRESS + "|-) (.+)");

    private final Set<String> seen = new HashSet<>();
    private String level = "";
    private boolean backup;
    private String key = "";

    FrrIsisRoutes(RouteSink sink) {
        super(sink);
    }

    @Override
    boolean take(String line) {
        Matcher heading = at(HEADING, line);
        if (heading != null) {
            level = heading.group(1);
            backup = !seen.add(heading.group())
                    || sink.command().matches(".*\\broute\\b.* b(a|ac|ack|acku|ackup)?\\b.*");
            sink.sawIsisBackups |= backup;
            return true;
        }
        Matcher row = level.isEmpty() ? null : at(ROW, line);
        if (row == null) {
            return false;
        }
        if (row.group(1) != null) {
            key = level + " " + row.group(1);
            RouteDraft route = new RouteDraft(Prefix.parse(row.group(1)), false);
            route.metric = Long.valueOf(row.group(2));
            if (backup) {
                sink.isisBackups.put(key, new ArrayList<>());
            } else {
                sink.isisRoutes.put(key, route);
            }
        }
        if (row.group(4) != null) {
            RouteTable.NextHop nextHop = sink.nextHop(row.group(4), row.group(3));
            RouteDraft route = sink.isisRoutes.get(key);
            List<RouteDraft.Backup> backups = sink.isisBackups.get(key);
            if (backup && backups != null) {
                backups.add(
                        new RouteDraft.Backup(nextHop, null, labels(row.group(5).split("/", -1))));
            } else if (!backup && route != null) {
                route.addPrimary(nextHop);
            }
        }
        return true;
    }

    /** Joins the two tables. A level-1 route beats a level-2 one, and keeps the backups of its own level. */
    static void join(RouteSink sink) {
        Map<String, RouteDraft> byLevel = new LinkedHashMap<>(sink.isisRoutes);
        if (byLevel.isEmpty()) {
            sink.isisBackups
                    .keySet()
                    .forEach(key -> byLevel.put(key, new RouteDraft(Prefix.parse(key.substring(3)), true)));
        }
        byLevel.forEach((key, route) -> {
            if (key.startsWith("L1") || !byLevel.containsKey("L1" + key.substring(2))) {
                route.backups.addAll(sink.isisBackups.getOrDefault(key, List.of()));
                route.showsBackups = sink.sawIsisBackups;
                sink.add(route);
            }
        });
    }
}
