package io.byway.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.byway.engine.Reference.Hop;
import io.byway.engine.verify.Simulator;
import io.byway.engine.verify.Trace;
import io.byway.model.Network;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every scheme in every mode, on seeded awkward networks, against the simulator and the plain reference. */
class RepairPropertiesTest {
    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("byway.seeds", 160));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyRepairIsDeliveredAndNoneIsMissed(long seed) {
        Network network = Analyses.random(seed);
        Reference reference = new Reference(network);
        Simulator simulator = new Simulator(network);
        Plan plan = Analyses.everything(network);
        Analysis analysis = new Analysis(network, plan, 1);
        Results results = analysis.results();
        List<String> cases = reference.routers.stream()
                .flatMap(from -> reference.routers.stream()
                        .flatMap(to -> reference.primaries(from, to).stream().map(hop -> hop + to)))
                .sorted()
                .toList();
        for (Table table : plan.tables()) {
            List<RepairRow> rows = Analyses.rows(analysis, table);
            assertThat(rows.stream()
                            .map(row -> reference.primaryOf(row) + row.destination())
                            .sorted()
                            .toList())
                    .isEqualTo(cases);
            for (RepairRow row : rows) {
                checkProtection(reference, table, row);
                if (row.repair() != null) {
                    assertThat(simulator.trace(row).outcome())
                            .as("%s %s", table, row)
                            .isEqualTo(Trace.Outcome.DELIVERED);
                    checkChoice(reference, table.scheme(), row);
                }
            }
            new PlainFigures(reference, table, rows).check(results.figures(table));
        }
    }

    static Definitions definitions(Reference reference, RepairRow row, Protect protect) {
        Hop primary = reference.primaryOf(row);
        return new Definitions(reference, primary, row.destination(), reference.loss(primary, protect));
    }

    private static void checkProtection(Reference reference, Table table, RepairRow row) {
        Definitions link = definitions(reference, row, Protect.LINK);
        Protect needed = needed(table.protect(), row);
        boolean full = definitions(reference, row, needed).hasRepair(table.scheme());
        String expected = full ? needed.id() : link.hasRepair(table.scheme()) ? "link" : "none";
        assertThat(row.protection()).as("%s %s", table, row).isEqualTo(expected);
        assertThat(row.meets(table.protect())).isEqualTo(full);

        String reason;
        if (row.repair() == null) {
            boolean connected = link.hasRepair(Scheme.TILFA)
                    || definitions(reference, row, table.protect()).hasRepair(Scheme.TILFA);
            reason = connected ? "no-candidate" : "disconnected";
        } else {
            reason = reference.hopsOf(row).stream().anyMatch(link.loss()::breaks) ? "crosses-lan" : null;
        }
        assertThat(row.reason()).as("%s %s", table, row).isEqualTo(reason);
    }

    /** Nothing protects a destination against its own loss. */
    static Protect needed(Protect asked, RepairRow row) {
        if (!row.nextHop().equals(row.destination())) {
            return asked;
        }
        return asked == Protect.SRLG || asked == Protect.NODE_AND_SRLG ? Protect.SRLG : Protect.LINK;
    }

    /** Behind a LAN, a node-protecting repair that avoids the LAN too comes first. */
    private static void checkChoice(Reference reference, Scheme scheme, RepairRow row) {
        Scheme preferred = switch (scheme) {
            case LFA, UTURN, LFA_NOTVIA -> Scheme.LFA;
            case RLFA, TILFA -> scheme;
            default -> null;
        };
        Definitions both = new Definitions(
                reference,
                reference.primaryOf(row),
                row.destination(),
                new Reference.Loss(Set.of(row.link()), row.nextHop()));
        if (row.protection().equals("node")
                && reference.isLan(row.link())
                && preferred != null
                && both.hasRepair(preferred)) {
            checkChoice(both, preferred, row);
        } else {
            checkChoice(definitions(reference, row, Protect.parse(row.protection())), scheme, row);
        }
    }

    private static void checkChoice(Definitions definitions, Scheme scheme, RepairRow row) {
        RepairRow.Repair repair = row.repair();
        boolean lfaFirst =
                Set.of(Scheme.LFA, Scheme.UTURN, Scheme.RLFA, Scheme.LFA_NOTVIA).contains(scheme)
                        && definitions.hasRepair(Scheme.LFA);
        assertThat((double) repair.cost()).as("%s %s", scheme, row).isEqualTo(definitions.cost(scheme, row));
        Reference net = definitions.net();
        if (scheme == Scheme.TILFA) {
            assertThat(repair.segments()).as("%s", row).hasSize(definitions.fewestSegments());
        } else if (lfaFirst) {
            assertThat(repair.downstream())
                    .isEqualTo(net.distance(repair.nextHop(), row.destination())
                            < net.distance(row.router(), row.destination()));
        } else if (scheme == Scheme.RLFA) {
            assertThat(net.distance(row.router(), repair.segments().get(0).to()))
                    .isEqualTo(definitions.remoteEndpoints().stream()
                            .mapToDouble(endpoint -> net.distance(row.router(), endpoint))
                            .min()
                            .orElseThrow());
        }
    }
}
