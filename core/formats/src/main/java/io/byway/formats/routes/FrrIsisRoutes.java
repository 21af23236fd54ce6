package io.byway.formats.routes;

import io.byway.model.Prefix;
import io.byway.model.RouteTable;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * FRR's {@code show isis route} and {@code show isis route backup}. The two print the same table, so only the command tells
 * them apart; without a prompt, a level's second table is taken for its backups.
 */
final class FrrIsisRoutes extends RouteReader {
    private static final Pattern HEADING = Pattern.compile("IS-IS (L[12]) (IPv[46]) routing table:");
    private static final Pattern ROW =
            Pattern.compile("(?:" + PREFIX + " (\\d{1,10}) )?(\\S+) (?:" + ADDRESS + "|-) (.+)");

    private final Set<String> seen = new HashSet<>();
    private FrrIsisTables.@Nullable Listing listing;
    private @Nullable RouteDraft route;
    private boolean backup;

    FrrIsisRoutes(RouteSink sink) {
        super(sink);
    }

    @Override
    boolean take(String line) {
        Matcher heading = at(HEADING, line);
        if (heading != null) {
            backup = !seen.add(heading.group())
                    || sink.command().matches(".*\\broute\\b.* b(a|ac|ack|acku|ackup)?\\b.*");
            listing = sink.isis.listing(heading.group(1), heading.group(2), backup);
            route = null;
            return true;
        }
        Matcher row = listing == null ? null : at(ROW, line);
        if (listing == null || row == null) {
            return false;
        }
        if (row.group(1) != null) {
            route = new RouteDraft(Prefix.parse(row.group(1)), false);
            route.metric = backup ? null : Long.valueOf(row.group(2));
            listing.routes.put(route.prefix, route);
        }
        if (route != null && row.group(4) != null) {
            RouteTable.NextHop nextHop = sink.nextHop(row.group(4), row.group(3));
            if (backup) {
                route.addBackup(nextHop, labels(row.group(5).split("/", -1)));
            } else {
                route.addPrimary(nextHop);
            }
        }
        return true;
    }

    @Override
    void stopsAbruptly() {
        if (listing != null) {
            listing.ended = false;
        }
    }
}
