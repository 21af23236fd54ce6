package io.byway.formats.inventory;

import io.byway.formats.table.Column;
import io.byway.model.Prefix;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The cells with which a row says what it is about.
 *
 * @param address the interface's, or its subnet's first
 * @param name the interface's
 */
record Selector(
        @Nullable String router,
        @Nullable String neighbour,
        @Nullable Prefix address,
        @Nullable String link,
        @Nullable String name) {
    static final String EVERY_ROUTER = "*";

    static final List<Column> COLUMNS = List.of(
            Column.of("router", "routername hostname host device devicename node"),
            Column.of("neighbour", "neighbor neighbourname neighborname remoterouter remotedevice remote peer"),
            Column.of("address", "ipaddress ip localaddress interfaceaddress subnet"),
            Column.of("link", "linkid"),
            Column.of("interface", "interfacename ifname localinterface port"));

    private static final Pattern OUTSIDE = Pattern.compile("(?i)customers?|external");

    static Selector of(Map<String, String> cells) {
        return new Selector(
                cells.get("router"),
                cells.get("neighbour"),
                address(cells.getOrDefault("address", "")),
                cells.get("link"),
                cells.get("interface"));
    }

    private static @Nullable Prefix address(String cell) {
        if (cell.isEmpty() || cell.equalsIgnoreCase("unnumbered")) {
            return null;
        }
        // Without its mask, in either notation.
        return Prefix.parse(cell.replaceFirst("(?s)[/\\h].*", ""));
    }

    boolean namesOneRouter() {
        return router != null && !router.equals(EVERY_ROUTER);
    }

    /** Whether it names an interface by something that the link-state database knows. */
    boolean locates() {
        return neighbour != null || address != null || link != null;
    }

    boolean namesInterface() {
        return locates() || name != null;
    }

    boolean facesCustomers() {
        return neighbour != null && OUTSIDE.matcher(neighbour).matches();
    }
}
