package io.byway.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.byway.formats.NetworkFiles;
import io.byway.model.Change;
import io.byway.model.Network;
import io.byway.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against tables recorded from FRRouting, which protects neighbours rather than links and so has fewer repairs. */
class RealRoutersTest {
    @ParameterizedTest
    @ValueSource(strings = {"ring", "mesh-ecmp", "asymmetric", "parallel", "overload", "lan"})
    void samePrimariesAndARepairWhereverFrrHasOne(String lab) throws IOException {
        Network links =
                NetworkFiles.read(TestData.path("frr/" + lab + "/links.csv")).network();
        Network network = lab.equals("overload") ? links.apply(List.of(new Change.RouterOverload("X", true))) : links;
        compare(network, lab, "expected", Scheme.LFA, Protect.LINK);
        if (!lab.equals("lan")) {
            compare(network, lab, "expected-ti-lfa-link", Scheme.TILFA, Protect.LINK);
            compare(network, lab, "expected-ti-lfa-node", Scheme.TILFA, Protect.NODE);
        }
        if (lab.equals("mesh-ecmp")) {
            compare(network, lab, "expected-remote-lfa", Scheme.RLFA, Protect.LINK);
        }
    }

    private static void compare(Network network, String lab, String recording, Scheme scheme, Protect protect)
            throws IOException {
        Map<List<String>, List<RepairRow>> ours = Analyses.rows(network, scheme, protect).stream()
                .collect(Collectors.groupingBy(row -> List.of(row.router(), row.destination())));
        List<String> lines = Files.readAllLines(TestData.path("frr/" + lab + "/" + recording + ".csv"));
        assertThat(ours).hasSize(lines.size() - 1);
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            List<RepairRow> rows = ours.get(List.of(cells[0], cells[1]));
            assertThat(rows)
                    .as(line)
                    .extracting(RepairRow::nextHop)
                    .containsExactlyInAnyOrder(cells[2].replaceAll("#\\d+", "").split("\\|"));
            assertThat(rows).as("%s: %s", recording, line).allMatch(row -> cells[3].isEmpty() || row.meets(protect));
        }
    }
}
