package io.byway.formats.routes;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** IOS XR's {@code show isis fast-reroute detail}, and {@code show isis route}, which is the same without the backups. */
final class XrIsisRoutes extends RouteReader {
    private static final Pattern ROUTE = Pattern.compile("(?:L[12]|ia|df|su) " + PREFIX + " \\[(\\d{1,10})/\\d+]");
    private static final Pattern PRIMARY = Pattern.compile("via " + ADDRESS + ", ([^ ,]+)");
    private static final Pattern BACKUP =
            Pattern.compile("(?:Backup path: (.+?), |(FRR backup) )via " + ADDRESS + ", ([^ ,]+)(?:, Label: (\\w+))?");
    private static final Pattern SEGMENT = Pattern.compile("(?:[PQ] node: .*?, Label|Prefix label): ([\\w-]+)");

    private boolean showsBackups;

    XrIsisRoutes(RouteSink sink) {
        super(sink);
        showsBackups = sink.command().contains(" fast");
    }

    @Override
    boolean take(String line) {
        showsBackups |= line.contains("Fast Reroute") || line.startsWith("Backup path") || line.contains("FRR backup");
        Matcher start = at(ROUTE, line);
        if (start != null) {
            start(start.group(1), showsBackups).metric = Long.valueOf(start.group(2));
            return true;
        }
        RouteDraft route = open();
        if (route == null) {
            return false;
        }
        route.showsBackups = showsBackups;
        Matcher primary = at(PRIMARY, line);
        Matcher backup = at(BACKUP, line);
        Matcher segment = at(SEGMENT, line);
        if (primary != null) {
            route.addPrimary(sink.nextHop(primary.group(1), primary.group(2)));
        } else if (backup != null) {
            String kind = Objects.requireNonNullElse(backup.group(1), "LFA");
            boolean shown = kind.equals("LFA") || kind.startsWith("TI-LFA");
            route.addBackupOfLast(
                    sink.nextHop(backup.group(3), backup.group(4)),
                    shown ? labels(Objects.requireNonNullElse(backup.group(5), "")) : null);
        } else if (!route.backups.isEmpty() && segment != null) {
            route.lastBackup().append(labels(segment.group(1)));
        } else if (!route.backups.isEmpty() && line.matches("[PQ] node: .*|Remote FRR backup.*")) {
            // SRv6 SIDs, or a tunnel by LDP.
            route.lastBackup().labels = null;
        }
        return primary != null || backup != null || segment != null;
    }
}
