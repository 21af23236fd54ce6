package io.byway.formats.routes;

import io.byway.formats.source.Numbers;
import io.byway.model.RouteTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** FRR's {@code show ip route} and {@code show ipv6 route}. A primary lists its backups by their place among the route's. */
final class FrrRoutes extends RouteReader {
    private static final Pattern ROUTE =
            Pattern.compile("([A-Za-z])[>*=qrto ]{1,4}" + PREFIX + " (?:\\[\\d+/(\\d{1,10})] )?");
    private static final Pattern MORE = Pattern.compile("(?:[*=qrtob] ?){0,3}(?=via )");

    private final List<List<Integer>> backupsOfPrimary = new ArrayList<>();
    private final List<RouteTable.NextHop> primaries = new ArrayList<>();
    private final List<RouteDraft.Backup> backups = new ArrayList<>();
    private boolean known;

    FrrRoutes(RouteSink sink) {
        super(sink);
    }

    static boolean startsRoute(String line) {
        return line.length() > 1 && line.charAt(1) == '>';
    }

    @Override
    boolean take(String line) {
        // Cisco's lines start alike, but never give a weight.
        known |= line.startsWith("Codes: K - kernel")
                || (line.contains(", weight ") && ROUTE.matcher(line).lookingAt());
        if (!known) {
            return false;
        }
        Matcher route = at(ROUTE, line);
        if (route != null) {
            finish();
            if (route.group(3) != null && "IO".contains(route.group(1))) {
                start(route.group(2), true).metric = Long.valueOf(route.group(3));
                readPath(line.substring(route.end()), false);
            }
            return true;
        }
        Matcher more = at(MORE, line);
        if (more != null && open() != null) {
            readPath(line.substring(more.end()), more.group().contains("b"));
        }
        return more != null;
    }

    private void readPath(String text, boolean backup) {
        String[] fields = text.split(", ", -1);
        // The weight follows the labels, so a backup without one is cut short.
        if (!fields[0].startsWith("via ") || fields.length < 2 || (backup && !text.contains(", weight"))) {
            return;
        }
        RouteTable.NextHop nextHop =
                sink.nextHop(firstWord(fields[0].substring("via ".length())), firstWord(fields[1]));
        List<Integer> labels = List.of();
        List<Integer> places = List.of();
        for (String field : fields) {
            if (field.startsWith("label ") && backup) {
                labels = labels(field.substring("label ".length()).split("/", -1));
            } else if (field.startsWith("backup ")) {
                places = Arrays.stream(field.substring("backup ".length()).split(",", -1))
                        .map(place -> Numbers.whole("backup", place))
                        .toList();
            }
        }
        if (backup) {
            backups.add(new RouteDraft.Backup(nextHop, null, labels));
        } else {
            primaries.add(nextHop);
            backupsOfPrimary.add(places);
        }
    }

    private static String firstWord(String text) {
        int space = text.indexOf(' ');
        return space < 0 ? text : text.substring(0, space);
    }

    @Override
    void finish() {
        RouteDraft route = open();
        if (route != null) {
            assign(route, primaries, backupsOfPrimary, backups);
        }
        primaries.clear();
        backupsOfPrimary.clear();
        backups.clear();
        super.finish();
    }

    /** Gives each primary its backups. One that is referred to but absent means that the output is cut or damaged. */
    static void assign(
            RouteDraft route,
            List<RouteTable.NextHop> primaries,
            List<List<Integer>> places,
            List<RouteDraft.Backup> backups) {
        for (int i = 0; i < primaries.size(); i++) {
            route.addPrimary(primaries.get(i));
            for (int place : places.get(i)) {
                if (place >= 0 && place < backups.size()) {
                    route.backups.add(new RouteDraft.Backup(
                            backups.get(place).nextHop, primaries.get(i), backups.get(place).labels));
                } else {
                    route.showsBackups = false;
                }
            }
        }
    }
}
