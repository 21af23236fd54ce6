package io.byway.cli.analysis;

import static io.byway.cli.Run.byway;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.byway.cli.Run;
import io.byway.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On recordings of real FRR routers, whose faults are listed beside them in {@code frr-wrong.csv}. */
class AuditCommandTest {
    private static Run audit(String lab, String dump, String tables, Object... more) {
        Path folder = TestData.path("routers/" + lab);
        return byway(Stream.concat(
                        Stream.of(
                                "audit",
                                folder.resolve("lsdb/" + dump),
                                "--routes",
                                folder.resolve(tables),
                                "--inventory",
                                folder.resolve("inventory.csv")),
                        Stream.of(more))
                .toArray());
    }

    @Test
    void anUnknownLabelIsCriticalInEveryForm() throws IOException {
        Run text = audit("labels", "r1.txt", "routes");
        JsonNode json = new ObjectMapper()
                .readTree(
                        audit("labels", "r1.txt", "routes", "--output", "json").out());
        Run html = audit("labels", "r1.txt", "routes", "--output", "html");

        assertThat(text.exitCode()).isEqualTo(1);
        assertThat(text.out())
                .startsWith("CRITICAL: ")
                .contains("label 24112 means nothing to r7")
                .doesNotContain("MLU");
        assertThat(json.requiredAt("/findings/0/kind").asText()).isEqualTo("unsafe-backup");
        assertThat(json.findValues("prefixes").toString()).contains("10.255.0.4/32", "10.255.0.5/32");
        assertThat(json.requiredAt("/audited/routers").asInt()).isEqualTo(1);
        assertThat(html.exitCode()).isEqualTo(1);
        assertThat(html.out())
                .contains("Audit of the routers", "r1 &gt; r2 &gt; r6 &gt; r7", "<svg")
                .doesNotContain("MLU");
    }

    @Test
    void aMissingBackupFailsOnlyOnWarnings() {
        Run run = audit("prefixes", "ams.txt", "rib/lon.txt");

        assertThat(run.out()).startsWith("WARNING: ").contains("lon lacks the backup", "172.16.4.0/24");
        assertThat(run.exitCode()).isZero();
        assertThat(audit("prefixes", "ams.txt", "rib/lon.txt", "--fail-on", "warning")
                        .exitCode())
                .isEqualTo(1);
    }

    @Test
    void withoutTablesNothingPasses(@TempDir Path empty) {
        assertThat(audit("labels", "r1.txt", empty.toString()).exitCode()).isNotZero();
        assertThat(audit("labels", "r1.txt", "absent"))
                .matches(run -> run.exitCode() == 2 && run.err().contains("absent: no such file"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            notes.md | taken on Monday                                                  | 0 | Passed over
            fra.txt  | ssh: connection refused                                          | 1 | given for fra could not
            x.txt    | I>* 10.1.1.0/30 [115/20] via 10.1.1.2, e1, weight 1, 00:00:10    | 1 | no router was found for x.txt
            all.txt  | I>* 10.1.1.0/33 [115/20] via 10.1.1.2, e1, weight 1, 00:00:10    | 2 | all.txt:1:
            """)
    void aFileThatMayHaveHeldARoutersTableIsNotPassedOver(
            String name, String content, int exitCode, String said, @TempDir Path folder) throws IOException {
        Files.copy(TestData.path("routers/prefixes/rib/lon.txt"), folder.resolve("lon.txt"));
        Files.writeString(folder.resolve(name), content + "\n");

        Run run = audit("prefixes", "ams.txt", folder.toString());

        assertThat(run.out() + run.err()).contains(said);
        assertThat(run.exitCode()).isEqualTo(exitCode);
    }
}
