package io.byway.engine;

import io.byway.model.Network;
import io.byway.testkit.TestNetworks;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Short ways to ask the engine. */
final class Analyses {
    private Analyses() {}

    static Plan everything(Network network) {
        return Plan.of(network, List.of(), List.of(Protect.values()));
    }

    static List<RepairRow> rows(Analysis analysis, Table table) {
        List<RepairRow> rows = new ArrayList<>();
        analysis.forEachRow(table, rows::add);
        return rows;
    }

    static List<RepairRow> rows(Network network, Scheme scheme, Protect protect) {
        Table table = new Table(scheme, protect);
        return rows(new Analysis(network, Plan.of(network, table), 2), table);
    }

    static RepairRow row(Network network, Scheme scheme, Protect protect, String router, String destination) {
        return rows(network, scheme, protect).stream()
                .filter(row -> row.router().equals(router) && row.destination().equals(destination))
                .findFirst()
                .orElseThrow();
    }

    static Report report(Network network, Scheme scheme, Protect protect) {
        return new Analysis(network, Plan.of(network, List.of(scheme), List.of(protect)), 2)
                .results()
                .report("test", null);
    }

    static Report.SchemeFigures figures(Network network, Scheme scheme, Protect protect) {
        return report(network, scheme, protect).schemes().get(0);
    }

    /** Half of the seeds give LANs, costed-out links and risk groups too, and half of those, OSPF stub routers. */
    static Network random(long seed) {
        if (seed % 2 == 0) {
            return TestNetworks.awkward(seed);
        }
        Network network = TestNetworks.veryAwkward(seed);
        return seed % 4 == 1 ? network : TestNetworks.withStubRouters(network, Set.of("r0", "r" + (1 + seed % 3)));
    }
}
