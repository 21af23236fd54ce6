package io.byway.formats.routes;

import io.byway.model.RouteTable;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The whole table of IOS XR's {@code show route}, where {@code (!)} marks a backup, and of IOS XE's {@code show ip route
 * repair-paths}. Neither shows labels.
 */
final class CiscoRoutes extends RouteReader {
    private static final Pattern SUBNETTED = Pattern.compile("[\\d.]+/(\\d+) is (variably )?subnetted");
    private static final Pattern ROUTE = Pattern.compile(
            "([A-Za-z]{1,2})\\*?(?: ?(?:L[12]|ia|su|IA|E[12X]|N[12]))?\\*?(?: [+%&p])? ([\\p{XDigit}]*[:.][\\p{XDigit}:.]+)(/\\d+)?(?: |$)");
    private static final Pattern PATH = Pattern.compile(
            "(\\[RPR] ?)?\\[\\d+/(\\d{1,10})] via " + ADDRESS + "(?:, [\\dywdhm:]+)?(?:, ([^ ,]+))?( \\(!\\))?");
    private static final Pattern REPAIR = Pattern.compile("Repair Path: " + ADDRESS + ",? via ([^ ,]+)");

    private boolean showsBackups;
    private String classfulLength = "";

    CiscoRoutes(RouteSink sink) {
        super(sink);
        showsBackups = sink.command().contains(" repair") || sink.command().matches("sh\\w* route.*");
    }

    @Override
    boolean take(String line) {
        showsBackups |= line.contains("(!)") || line.startsWith("Repair Path:") || line.startsWith("[RPR]");
        Matcher subnetted = at(SUBNETTED, line);
        if (subnetted != null) {
            classfulLength = subnetted.group(2) == null ? "/" + subnetted.group(1) : "";
            return true;
        }
        Matcher start = at(ROUTE, line);
        String rest = start == null ? line : line.substring(start.end());
        if (start != null) {
            if (!rest.isEmpty() && !rest.startsWith("[") && !rest.startsWith("is ")) {
                return false;
            }
            finish();
            if (Set.of("i", "O").contains(start.group(1))) {
                start(start.group(2) + Objects.requireNonNullElse(start.group(3), classfulLength), showsBackups);
            }
        }
        RouteDraft route = open();
        return (route != null && readPath(route, rest)) || start != null;
    }

    private boolean readPath(RouteDraft route, String text) {
        route.showsBackups = showsBackups;
        Matcher repair = at(REPAIR, text);
        if (repair != null) {
            route.addBackupOfLast(sink.nextHop(repair.group(1), repair.group(2)), null);
            return true;
        }
        Matcher path = at(PATH, text);
        // A line marked [RPR] repeats the repair path above it.
        if (path != null && path.group(1) == null) {
            RouteTable.NextHop nextHop = sink.nextHop(path.group(3), path.group(4));
            if (path.group(5) != null) {
                route.addBackup(nextHop, null);
            } else {
                route.addPrimary(nextHop);
                route.metric = Long.valueOf(path.group(2));
            }
        }
        return path != null;
    }
}
