package io.byway.formats.inventory;

import io.byway.formats.CsvWriter;
import io.byway.formats.source.Numbers;
import io.byway.formats.table.Column;
import io.byway.formats.table.LinksCsv;
import io.byway.model.FastReroute;
import io.byway.model.Interface;
import io.byway.model.Network;
import io.byway.model.Port;
import io.byway.model.Prefix;
import io.byway.model.Router;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes an inventory to fill in: a row for each interface, with all that the network already knows. */
public final class InventorySheet {
    private static final List<String> COLUMNS =
            InventoryRow.COLUMNS.stream().map(Column::name).toList();

    private InventorySheet() {}

    /** What describes a router stands only in its first row, so that it can be changed in one place. */
    public static void write(Network network, Appendable out) {
        CsvWriter csv = new CsvWriter(out);
        csv.row(COLUMNS);
        Map<String, List<Interface>> byRouter = network.interfaces().stream()
                .sorted(Comparator.comparing(InventorySheet::neighbour).thenComparing(Interface::link))
                .collect(Collectors.groupingBy(Interface::router));
        for (Router router : network.routers().stream()
                .sorted(Comparator.comparing(Router::id))
                .toList()) {
            List<Interface> interfaces = byRouter.getOrDefault(router.id(), List.of());
            for (int i = 0; i < Math.max(1, interfaces.size()); i++) {
                Map<String, @Nullable Object> cells = new HashMap<>();
                cells.put("router", router.id());
                if (i == 0) {
                    describe(router, cells);
                }
                if (i < interfaces.size()) {
                    describe(interfaces.get(i), cells);
                }
                describeSettings(
                        router, i < interfaces.size() ? interfaces.get(i).port() : Port.UNKNOWN, cells);
                csv.row(COLUMNS.stream().map(cells::get).toList());
            }
        }
    }

    private static void describe(Router router, Map<String, @Nullable Object> cells) {
        cells.put("site", router.site());
        if (router.latitude() != null && router.longitude() != null) {
            cells.put("latitude", router.latitude());
            cells.put("longitude", router.longitude());
        }
        cells.put(
                "platform", router.platform() == null ? null : router.platform().id());
    }

    private static void describe(Interface each, Map<String, @Nullable Object> cells) {
        cells.put("neighbour", neighbour(each));
        cells.put(
                "address",
                each.port().addresses().stream()
                        .findFirst()
                        .map(Prefix::address)
                        .or(() -> each.subnets().stream().findFirst().map(Prefix::toString))
                        .orElse(null));
        cells.put("link", each.link());
        cells.put("interface", each.port().name());
        cells.put("capacity", each.capacity() == null ? null : rate(each.capacity()));
        cells.put("srlgs", String.join("|", each.srlgs()));
    }

    private static void describeSettings(Router router, Port port, Map<String, @Nullable Object> cells) {
        FastReroute settings = router.fastRerouteOn(port);
        cells.put("frr", settings.kind() == null ? null : settings.kind().id());
        cells.put(
                "protect",
                settings.protect() == null ? null : settings.protect().id());
        cells.put("exclude", String.join("|", settings.exclude()));
        cells.put(
                "tiebreak",
                settings.tiebreak().stream().map(FastReroute.TieBreak::id).collect(Collectors.joining("|")));
        cells.put(
                "max_labels",
                Optional.ofNullable(settings.maxLabels())
                        .or(() -> Optional.ofNullable(router.segmentRouting()).map(routing -> routing.maxSidDepth()))
                        .orElse(null));
    }

    private static String neighbour(Interface each) {
        return each.lan()
                ? LinksCsv.LAN_PREFIX + each.link()
                : each.neighbours().get(0);
    }

    /** With a unit, since a spreadsheet would round 155520000000 to 1.56E+11 when it saves the file. */
    private static String rate(double bitsPerSecond) {
        int exponent = bitsPerSecond >= 1e9 ? 9 : bitsPerSecond >= 1e6 ? 6 : 0;
        double scaled =
                BigDecimal.valueOf(bitsPerSecond).movePointLeft(exponent).doubleValue();
        return Numbers.plain(scaled) + (exponent == 9 ? "G" : exponent == 6 ? "M" : "");
    }
}
