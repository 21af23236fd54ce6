package io.byway.cli;

import static io.byway.cli.Run.byway;
import static org.assertj.core.api.Assertions.assertThat;

import io.byway.cli.output.ExitCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertCommandTest {
    @TempDir
    Path folder;

    @Test
    void resultsGoToStandardOutputAndFindingsToStandardError() throws IOException {
        Path links = Files.writeString(folder.resolve("links.csv"), "source;target;cost\nA;B;1,5\n");
        Path demands = Files.writeString(folder.resolve("demands.csv"), "from,to,rate\nA,B,1G\n");

        Run run = byway("convert", links, "--demands", demands, "--capacity", "10G", "--scale", "2");

        assertThat(run.exitCode()).isEqualTo(ExitCode.DONE);
        assertThat(run.out())
                .startsWith("{")
                .contains("\"metric\": 15", "\"capacity\": 10000000000", "\"rate\": 2000000000");
        assertThat(run.err())
                .contains("2 routers, 1 link, 0 LANs", "scaled by 10", "1 demand, 1 Gb/s", "assumed 10 Gb/s");
    }

    @Test
    void aGeneratedNetworkConvertsAndLossesAreNamed() throws IOException {
        Path ring = Files.writeString(
                folder.resolve("ring"),
                byway("generate", "ring", "--routers", 3).out());

        Run run = byway("convert", ring, "--to", "csv");

        assertThat(run.out().lines())
                .containsExactly(
                        "a,b,metric,reverse_metric,id", "r0,r1,1,1,r0-r1", "r1,r2,1,1,r1-r2", "r2,r0,1,1,r2-r0");
        assertThat(run.err()).contains("leaves out coordinates");
    }

    @Test
    void badInputExitsWithTwoAndPrintsNoResult() throws IOException {
        Path links = Files.writeString(folder.resolve("links.csv"), "a,b,metric\nA,B,0\n");

        assertThat(byway("convert", links))
                .isEqualTo(new Run(
                        ExitCode.BAD_INPUT,
                        "",
                        "byway: " + links + ":2: metric 0 is outside 1 to 16777214" + System.lineSeparator()));
        assertThat(byway("convert", folder.resolve("absent")).err()).contains("no such file");
        assertThat(byway("convert", links, "--format", "xls").err()).contains("the formats are json, csv");
        assertThat(byway("generate", "moebius", "--routers", 7).exitCode()).isEqualTo(ExitCode.BAD_INPUT);
    }
}
