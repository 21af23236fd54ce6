package io.byway.engine;

import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Port;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What routers call their interfaces, for output. Stored tables hold only links' ids, so rows get the names last. */
public final class InterfaceNames {
    private record End(String router, String link) {}

    private final Map<End, String> names = new HashMap<>();

    public InterfaceNames(Network network) {
        for (Link link : network.links()) {
            add(link.a(), link.id(), link.portA());
            add(link.b(), link.id(), link.portB());
        }
        for (Lan lan : network.lans()) {
            lan.members().forEach(member -> add(member.router(), lan.id(), member.port()));
        }
    }

    public @Nullable String of(String router, String link) {
        return names.get(new End(router, link));
    }

    /** A table's headings, followed by those of {@link #cells} if any interface has a name. */
    public List<String> columns(List<String> headings) {
        List<String> all = new ArrayList<>(headings);
        if (!names.isEmpty()) {
            all.addAll(List.of("interface", "repairInterface"));
        }
        return all;
    }

    public List<@Nullable Object> cells(List<@Nullable Object> cells, RepairRow row) {
        List<@Nullable Object> all = new ArrayList<>(cells);
        if (!names.isEmpty()) {
            all.add(row.interfaceName());
            all.add(row.repairInterface());
        }
        return all;
    }

    List<RepairRow> name(List<RepairRow> rows) {
        return names.isEmpty() ? rows : rows.stream().map(this::name).toList();
    }

    RepairRow name(RepairRow row) {
        RepairRow.Repair repair = row.repair();
        return row.withInterfaces(
                of(row.router(), row.link()), repair == null ? null : of(row.router(), repair.link()));
    }

    private void add(String router, String link, Port port) {
        if (port.name() != null) {
            names.put(new End(router, link), port.name());
        }
    }
}
