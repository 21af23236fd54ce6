package io.byway.formats.routes;

import io.byway.model.RouteTable;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One route in full: IOS XR's {@code show route PREFIX} and IOS XE's {@code show ip route PREFIX}. */
final class CiscoRoutingEntries extends RouteReader {
    private static final Pattern ENTRY = Pattern.compile("Routing entry for " + PREFIX);
    private static final Pattern KNOWN =
            Pattern.compile("Known via \"(\\w+)[^\"]*\", distance \\d+, metric (\\d{1,10})");
    private static final Pattern PATH = Pattern.compile("(?:\\* )?" + ADDRESS + ", from .*?via ([^ ,]+)(.*)");
    private static final Pattern REPAIR = Pattern.compile("Repair Path: " + ADDRESS + ",? via ([^ ,]+)");

    CiscoRoutingEntries(RouteSink sink) {
        super(sink);
    }

    @Override
    boolean take(String line) {
        Matcher entry = at(ENTRY, line);
        if (entry != null) {
            start(entry.group(1), true);
            return true;
        }
        RouteDraft route = open();
        if (route == null) {
            return false;
        }
        Matcher known = at(KNOWN, line);
        Matcher path = at(PATH, line);
        Matcher repair = at(REPAIR, line);
        if (known != null) {
            route.metric = Long.valueOf(known.group(2));
            if (!known.group(1).matches("isis|ospf(v3)?")) {
                discard();
            }
        } else if (path != null) {
            RouteTable.NextHop nextHop = sink.nextHop(path.group(1), path.group(2));
            String role = path.group(3);
            if (!role.contains(", Backup")) {
                route.addPrimary(nextHop);
            }
            if (role.contains("Backup")) {
                route.addBackup(nextHop, role.contains("Local-LFA") ? List.of() : null);
            }
        } else if (repair != null) {
            route.addBackupOfLast(sink.nextHop(repair.group(1), repair.group(2)), null);
        }
        return known != null || path != null || repair != null;
    }
}
