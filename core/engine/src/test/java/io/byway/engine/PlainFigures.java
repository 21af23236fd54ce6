package io.byway.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.byway.engine.Reference.Hop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** A table's figures, counted from its rows by their definitions. */
record PlainFigures(Reference net, Table table, List<RepairRow> rows) {
    void check(Report.SchemeFigures figures) {
        Function<RepairRow, Object> pair = row -> List.of(row.router(), row.destination());
        long pairs = groups(pair, row -> true);
        long protectedPairs = groups(pair, this::isProtected);
        long protectable = groups(pair, this::isProtectable);
        long ports = net.hops.stream()
                .map(hop -> List.of(hop.from(), hop.link()))
                .distinct()
                .count();
        long exposedPorts = rows.stream()
                .filter(row -> !isProtected(row))
                .map(row -> List.of(row.router(), row.link()))
                .distinct()
                .count();
        assertThat(figures.pairs()).isEqualTo(pairs);
        assertThat(figures.protectedPairs()).isEqualTo(protectedPairs);
        if (pairs == 0) {
            return;
        }
        assertThat(figures.coverage()).isEqualTo(protectedPairs / (double) pairs);
        assertThat(figures.protectableCoverage())
                .isEqualTo(protectable == 0 ? 1 : protectedPairs / (double) protectable);
        assertThat(figures.fc1()).isEqualTo((ports - exposedPorts) / (double) ports);
        assertThat(figures.fc2())
                .isEqualTo(groups(RepairRow::destination, this::isProtected)
                        / (double) groups(RepairRow::destination, row -> true));
        assertThat(figures.fc3()).isEqualTo(count(this::isProtected) / (double) rows.size());
        assertThat(figures.unprotected())
                .isEqualTo(new Report.Unprotected(
                        count(row -> "disconnected".equals(row.reason())),
                        count(row -> "no-candidate".equals(row.reason())),
                        count(row -> row.repair() != null && !isProtected(row))));
        same("meanStretch", figures.meanStretch(), stretches().average());
        same("maxStretch", figures.maxStretch(), stretches().max());
        same("protectionRate", figures.protectionRate(), protectionRate());
        if (table.scheme() == Scheme.NOTVIA || table.scheme() == Scheme.NOTVIA_DEST) {
            checkAddresses(figures.state());
        }
    }

    private void same(String what, Double actual, OptionalDouble expected) {
        if (expected.isEmpty()) {
            assertThat(actual).as("%s of %s", what, table).isNull();
        } else {
            assertThat(actual)
                    .as("%s of %s", what, table)
                    .isCloseTo(expected.getAsDouble(), within(1e-8 * (1 + expected.getAsDouble())));
        }
    }

    private long count(Predicate<RepairRow> condition) {
        return rows.stream().filter(condition).count();
    }

    private long groups(Function<RepairRow, Object> key, Predicate<RepairRow> all) {
        return rows.stream().collect(Collectors.groupingBy(key)).values().stream()
                .filter(group -> group.stream().allMatch(all))
                .count();
    }

    private Protect needed(RepairRow row) {
        return RepairPropertiesTest.needed(table.protect(), row);
    }

    private boolean isProtected(RepairRow row) {
        return row.protection().equals(needed(row).id());
    }

    private boolean isProtectable(RepairRow row) {
        return RepairPropertiesTest.definitions(net, row, needed(row)).hasRepair(Scheme.TILFA);
    }

    private DoubleStream stretches() {
        return rows.stream()
                .filter(row -> row.repair() != null)
                .mapToDouble(row -> row.repair().cost()
                        / RepairPropertiesTest.definitions(net, row, Protect.parse(row.protection()))
                                .postConvergenceCost());
    }

    private OptionalDouble protectionRate() {
        if (table.protect().coversGroups()) {
            return OptionalDouble.empty();
        }
        Set<List<Object>> lost = rows.stream()
                .filter(row -> !isProtected(row))
                .map(row -> List.<Object>of(net.primaryOf(row), row.destination()))
                .collect(Collectors.toSet());
        Function<Hop, String> element = table.protect() == Protect.NODE ? Hop::to : Hop::link;
        Map<String, List<Integer>> working = new HashMap<>();
        for (String a : net.routers) {
            for (String b : net.routers) {
                for (String failed : net.branches(a, b).stream()
                        .map(element)
                        .filter(id -> !id.equals(b))
                        .collect(Collectors.toSet())) {
                    boolean there = net.branches(a, b).stream()
                            .noneMatch(hop -> element.apply(hop).equals(failed) && lost.contains(List.of(hop, b)));
                    boolean back = net.branches(b, a).stream()
                            .noneMatch(hop -> element.apply(hop).equals(failed) && lost.contains(List.of(hop, a)));
                    working.computeIfAbsent(failed, key -> new ArrayList<>()).add(there && back ? 1 : 0);
                }
            }
        }
        return working.values().stream()
                .mapToDouble(paths ->
                        paths.stream().mapToInt(Integer::intValue).average().orElseThrow())
                .average();
    }

    private void checkAddresses(Report.State state) {
        record Address(String repairer, Reference.Loss loss, String end) {}
        Set<Address> addresses = new HashSet<>();
        for (RepairRow row : rows) {
            if (row.repair() != null && !row.repair().segments().isEmpty()) {
                Protect protect = Protect.parse(row.protection());
                String end = row.repair().segments().get(0).to();
                addresses.add(
                        protect == Protect.NODE
                                ? new Address("", new Reference.Loss(Set.of(), row.nextHop()), end)
                                : new Address(
                                        net.primaryOf(row).toString(), net.loss(net.primaryOf(row), protect), end));
            }
        }
        long entries = addresses.stream()
                .mapToLong(address -> net.routers.stream()
                        .filter(router -> {
                            List<Hop> after = net.nextHops(router, address.end, address.loss);
                            return !after.isEmpty() && !after.equals(net.primaries(router, address.end));
                        })
                        .count())
                .sum();
        assertThat(state.notViaAddresses()).isEqualTo(addresses.size());
        assertThat(state.aggregatedNotViaEntries())
                .isEqualTo(entries / (double) groups(RepairRow::router, row -> true));
    }
}
