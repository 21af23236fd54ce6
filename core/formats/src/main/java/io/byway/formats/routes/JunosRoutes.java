package io.byway.formats.routes;

import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Junos's {@code show route extensive} or {@code detail}, where a weight of 0xf000 or more marks a backup. The brief form
 * lists backups like equal-cost next hops, and so is not read.
 */
final class JunosRoutes extends RouteReader {
    private static final int BACKUP_WEIGHT = 0xf000;
    private static final Pattern TABLE = Pattern.compile("(\\S+): \\d+ destinations");
    private static final Pattern DESTINATION = Pattern.compile(PREFIX + " \\(\\d+ entr");
    private static final Pattern ENTRY = Pattern.compile("[*@#+-]*([\\w-]+) Preference: ");
    private static final Pattern NEXT_HOP =
            Pattern.compile("Next hop: (?:" + ADDRESS + " )?via ([^ ,]+)(?:,? weight 0x(\\p{XDigit}{1,4})\\b)?");
    private static final Pattern METRIC = Pattern.compile("Age: .*? Metric: (\\d{1,10})");

    private boolean globalTable = true;
    private String prefix = "";
    private boolean inBackup;

    JunosRoutes(RouteSink sink) {
        super(sink);
    }

    @Override
    boolean take(String line) {
        Matcher table = at(TABLE, line);
        Matcher destination = at(DESTINATION, line);
        Matcher entry = prefix.isEmpty() ? null : at(ENTRY, line);
        if (table != null) {
            globalTable = table.group(1).matches("inet6?\\.[03]");
        } else if (destination != null) {
            prefix = destination.group(1);
        } else if (entry == null) {
            RouteDraft route = open();
            return route != null && readDetail(route, line);
        }
        finish();
        if (entry != null && globalTable && entry.group(1).matches("IS-IS|OSPF3?|L-ISIS|L-OSPF")) {
            start(prefix, true).labelledCopy = entry.group(1).startsWith("L-");
        }
        return true;
    }

    private boolean readDetail(RouteDraft route, String line) {
        Matcher nextHop = at(NEXT_HOP, line);
        Matcher metric = at(METRIC, line);
        if (nextHop != null) {
            inBackup = nextHop.group(3) != null && Integer.parseInt(nextHop.group(3), 16) >= BACKUP_WEIGHT;
            if (inBackup) {
                route.addBackup(sink.nextHop(nextHop.group(1), nextHop.group(2)), List.of());
            } else {
                route.addPrimary(sink.nextHop(nextHop.group(1), nextHop.group(2)));
            }
        } else if (metric != null) {
            route.metric = Long.valueOf(metric.group(1));
        } else if (inBackup && !route.backups.isEmpty() && line.startsWith("Label operation: Push")) {
            // Junos lists the labels in the order in which it pushes them, so the top one last.
            List<Integer> pushed = labels(line.substring("Label operation: ".length())
                    .replaceAll("Push|\\(top\\)", "")
                    .split(",", -1));
            Collections.reverse(pushed);
            route.lastBackup().append(pushed);
        } else if (inBackup && !route.backups.isEmpty() && line.startsWith("Label-switched-path")) {
            route.lastBackup().labels = null;
        } else {
            return false;
        }
        return true;
    }
}
