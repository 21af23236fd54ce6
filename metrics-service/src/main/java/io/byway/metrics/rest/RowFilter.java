package io.byway.metrics.rest;

import io.byway.engine.Destinations;
import io.byway.engine.RepairRow;
import io.byway.engine.Table;
import io.byway.metrics.reports.ComputedRevision;
import io.byway.model.BadInputException;
import io.byway.model.Lan;
import io.byway.model.Network;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Which of a table's rows a request wants. */
record RowFilter(
        Table table,
        Optional<String> router,
        Optional<String> destination,
        Optional<String> link,
        boolean unprotected) {
    /** The routers that can have a matching row, in order. A name that the network lacks is refused. */
    List<String> routers(ComputedRevision computed) {
        Network topology = computed.topology();
        boolean byPrefix = computed.plan().destinations() == Destinations.PREFIXES;
        destination.ifPresent(wanted -> requireKnown(computed, wanted));
        Stream.concat(router.stream(), destination.filter(id -> !byPrefix).stream())
                .forEach(id -> {
                    if (topology.routers().stream()
                            .noneMatch(known -> known.id().equals(id))) {
                        throw new BadInputException("unknown router '" + id + "'");
                    }
                });
        Optional<List<String>> ends = link.map(id -> ends(topology, id));
        return computed.routers().stream()
                .filter(id -> router.map(id::equals).orElse(true))
                .filter(id -> ends.map(attached -> attached.contains(id)).orElse(true))
                .toList();
    }

    /** Refuses a prefix before any row is sent: one that nobody advertises, or any where the tables are toward routers. */
    private void requireKnown(ComputedRevision computed, String wanted) {
        if (computed.plan().destinations() == Destinations.PREFIXES) {
            List<RepairRow> unused = rows(computed).apply(computed.routers().get(0));
        } else if (Destinations.named(computed.topology(), wanted) == Destinations.PREFIXES) {
            throw new BadInputException("the tables are toward routers; for rows toward " + wanted
                    + ", set the network's destinations to prefixes");
        }
    }

    /** Gives a router's rows toward the destination, which {@link #matches} narrows further. */
    Function<String, List<RepairRow>> rows(ComputedRevision computed) {
        return computed.rows(table, destination.orElse(null));
    }

    boolean matches(RepairRow row) {
        return link.map(row.link()::equals).orElse(true) && !(unprotected && row.meets(table.protect()));
    }

    private static List<String> ends(Network topology, String id) {
        Stream<List<String>> links =
                topology.links().stream().filter(link -> link.id().equals(id)).map(link -> List.of(link.a(), link.b()));
        Stream<List<String>> lans = topology.lans().stream()
                .filter(lan -> lan.id().equals(id))
                .map(lan -> lan.members().stream().map(Lan.Member::router).toList());
        return Stream.concat(links, lans)
                .findFirst()
                .orElseThrow(() -> new BadInputException("unknown link '" + id + "'"));
    }
}
