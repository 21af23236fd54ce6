package io.byway.formats.inventory;

import io.byway.formats.source.Numbers;
import io.byway.formats.source.Source;
import io.byway.formats.table.Column;
import io.byway.model.BadInputException;
import io.byway.model.FastReroute;
import io.byway.model.Link;
import io.byway.model.Platform;
import io.byway.model.Port;
import io.byway.model.Router;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One row of an inventory. Its values have been checked; what it is about has not.
 *
 * @param place its file and line, as in {@code inventory.csv:7}
 * @param cells as they were read, by column
 */
record InventoryRow(
        String place,
        Map<String, String> cells,
        Selector selector,
        @Nullable Double capacity,
        List<String> srlgs,
        @Nullable String site,
        @Nullable Position position,
        @Nullable Platform platform,
        FastReroute fastReroute) {
    record Position(double latitude, double longitude) {
        @Override
        public String toString() {
            return Numbers.plain(latitude) + " " + Numbers.plain(longitude);
        }
    }

    static final List<Column> COLUMNS = Stream.concat(
                    Selector.COLUMNS.stream(),
                    Stream.of(
                            Column.ofRates("capacity", "bandwidth bw speed linkspeed"),
                            Column.of("srlgs", "srlg sharedriskgroups"),
                            Column.of("site", "pop"),
                            Column.of("latitude", "lat"),
                            Column.of("longitude", "lon lng long"),
                            Column.of("platform", "os"),
                            Column.of("frr", "fastreroute"),
                            Column.of("protect", "protection"),
                            Column.of("exclude", "excludes"),
                            Column.of("tiebreak", "tiebreaks tiebreaker tiebreakers"),
                            Column.of("max_labels", "msd")))
            .toList();

    static InventoryRow of(String place, Map<String, String> cells) {
        InventoryRow row = new InventoryRow(
                place,
                cells,
                Selector.of(cells),
                cell(cells, "capacity")
                        .map(text -> Numbers.rate("capacity", text, 0))
                        .orElse(null),
                list(cells, "srlgs"),
                cells.get("site"),
                position(cells),
                cell(cells, "platform").map(InventoryRow::platform).orElse(null),
                new FastReroute(
                        cell(cells, "frr").map(InventoryRow::kind).orElse(null),
                        cell(cells, "protect")
                                .map(text -> FastReroute.Protection.parse(hyphenated(text.replace(" + ", "+"))))
                                .orElse(null),
                        list(cells, "exclude"),
                        list(cells, "tiebreak").stream()
                                .map(rule -> FastReroute.TieBreak.parse(hyphenated(rule)))
                                .toList(),
                        cell(cells, "max_labels")
                                .map(text -> Numbers.whole("max_labels", text))
                                .orElse(null)));
        row.checkAsTheModelWill();
        return row;
    }

    /** The more specific row wins: one interface, then interfaces of any router, then one router, then all. */
    int specificity() {
        return (selector.namesInterface() ? 2 : 0) + (selector.namesOneRouter() ? 1 : 0);
    }

    /** A value that the model refuses must fail here, and not on the day when the row first finds its link. */
    private void checkAsTheModelWill() {
        Link.of("in this row", "a", "b", 1, 1)
                .withCapacity(capacity)
                .withSrlgs(srlgs)
                .withPorts(Port.UNKNOWN.withName(selector.name()), Port.UNKNOWN);
        Router router = Router.of("in this row").withSite(site);
        if (position != null) {
            router.withPosition(position.latitude(), position.longitude());
        }
    }

    private static @Nullable Position position(Map<String, String> cells) {
        if (!cells.containsKey("latitude") && !cells.containsKey("longitude")) {
            return null;
        }
        return new Position(degrees(cells, "latitude"), degrees(cells, "longitude"));
    }

    /** Also {@code 4,9} and {@code 0.13° W}. */
    private static double degrees(Map<String, String> cells, String column) {
        String text = cells.getOrDefault(column, "").replace(',', '.').replace('\u2212', '-');
        double degrees = Numbers.decimal(column, text.replaceFirst("\u00b0?\\h?[NESW]?$", ""))
                .doubleValue();
        return text.endsWith("S") || text.endsWith("W") ? -Math.abs(degrees) : degrees;
    }

    private static Platform platform(String text) {
        String plain = squeezed(text).replaceFirst("^(?:cisco|juniper|nokia|arista)(?=.)", "");
        return Platform.parse(
                switch (plain) {
                    case "frrouting" -> "frr";
                    case "vrp", "huaweivrp" -> "huawei";
                    default -> plain;
                });
    }

    private static FastReroute.Kind kind(String text) {
        return FastReroute.Kind.parse(
                switch (squeezed(text)) {
                    case "remotelfa" -> "rlfa";
                    case "no", "off", "false" -> "none";
                    default -> squeezed(text);
                });
    }

    private static String squeezed(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[\\h_-]", "");
    }

    private static String hyphenated(String text) {
        return text.replaceAll("[\\h_]", "-");
    }

    private static Optional<String> cell(Map<String, String> cells, String column) {
        String cell = cells.get(column);
        if (cell != null && cell.length() > 100) {
            throw new BadInputException(column + " " + Source.quote(cell) + " is too long");
        }
        return Optional.ofNullable(cell);
    }

    private static List<String> list(Map<String, String> cells, String column) {
        return Stream.of(cells.getOrDefault(column, "").split("[|;,\\n]", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }
}
