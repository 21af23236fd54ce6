package io.byway.system;

import static org.assertj.core.api.Assertions.assertThat;

import io.byway.harness.Api;
import io.byway.harness.CommandLine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code byway export} and {@code byway import}. */
class BackupIT {
    private static final String TRIANGLE = "a,b,metric\nA,B,1\nB,C,1\nC,A,1\n";

    private final Api api = SharedByway.api();

    @Test
    void anImportBringsBackExactlyWhatWasExportedAndADamagedFileNothing(@TempDir Path folder) throws IOException {
        api.put("networks/saved", TRIANGLE).accepted();
        api.put("networks/saved/demands", "from,to,rate\nA,B,2G\n").accepted();
        api.put("networks/saved/inventory", "router,neighbour,capacity\nA,B,10G\n")
                .accepted();
        api.put("networks/saved/settings", "{\"schemes\": [\"lfa\", \"fts-sym\"]}")
                .accepted();
        // The stored settings now name a scheme that PUT would refuse.
        api.post(
                        "networks/saved/changes",
                        "[{\"type\": \"link-metric\", \"link\": \"A-B\", \"metric\": 1, \"reverseMetric\": 2}]")
                .accepted();
        api.put("networks/saved-bare", TRIANGLE).accepted();
        List<String> before = stored();
        Path file = folder.resolve("backup.jsonl");
        byway("export", file, "--network", "saved", "--network", "saved-bare").requireSuccess();

        api.delete("networks/saved");
        api.put("networks/saved-bare/demands", "from,to,rate\nA,C,1G\n").accepted();
        api.put("networks/saved-bare/inventory", "router,site\nA,Paris\n").accepted();
        List<String> meanwhile = stored();
        String whole = Files.readString(file);
        Path cut = Files.writeString(folder.resolve("cut.jsonl"), whole.substring(0, whole.length() - 100));

        assertThat(byway("import", cut).exitCode()).isEqualTo(2);
        assertThat(stored()).isEqualTo(meanwhile);

        assertThat(byway("import", file).requireSuccess().out()).doesNotContain("unchanged");
        assertThat(stored()).isEqualTo(before);
        assertThat(byway("import", file).requireSuccess().out().lines())
                .hasSize(2)
                .allMatch(line -> line.endsWith("(unchanged)"));
    }

    private List<String> stored() {
        return Stream.of("saved", "saved-bare")
                .flatMap(
                        name -> Stream.of("", "?inventory=false", "/settings").map(route -> "networks/" + name + route))
                .map(path -> api.get(path).body())
                .toList();
    }

    private CommandLine byway(Object... arguments) {
        return CommandLine.byway(Stream.concat(Stream.of(arguments), Stream.of("--url", api.url()))
                .toArray());
    }
}
