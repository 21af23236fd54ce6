package io.byway.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.byway.formats.NetworkFiles;
import io.byway.model.Network;
import io.byway.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What RFCs 5286, 6571, 7490, 7916, 8102 and 9855 say about their own figures. */
class RfcFiguresTest {
    static Stream<String> statements() throws IOException {
        return Files.readAllLines(TestData.path("rfc-figures/expected.csv")).stream()
                .skip(1);
    }

    @ParameterizedTest
    @MethodSource("statements")
    void holds(String statement) throws IOException {
        String[] cells = statement.split(",", -1);
        Network network = NetworkFiles.read(TestData.path("rfc-figures/" + cells[0] + ".json"))
                .network();

        List<RepairRow> rows = Analyses.rows(network, Scheme.parse(cells[1]), Protect.parse(cells[2])).stream()
                .filter(row -> List.of(row.router(), row.destination(), row.nextHop())
                        .equals(List.of(cells[3], cells[4], cells[5])))
                .toList();

        assertThat(rows).isNotEmpty().allSatisfy(row -> {
            assertThat(row.protection()).isEqualTo(cells[6]);
            if (!cells[7].equals("*")) {
                assertThat(cells[7].split("\\|"))
                        .containsAnyOf(
                                row.repair().nextHop(),
                                row.repair().link() + ">" + row.repair().nextHop());
            }
            if (!cells[8].equals("*")) {
                assertThat(cells[8].split("\\|")).contains(row.repair().segmentList());
            }
        });
    }
}
