package io.byway.cli;

import static io.byway.cli.Run.byway;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.byway.engine.Loads;
import io.byway.formats.NetworkJson;
import io.byway.model.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --inventory}, {@code --counters} and {@code byway inventory}, on the examples. */
class OperatorDataTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("byway.root"), "examples");
    private static final Path DUMP = EXAMPLES.resolve("isis.txt");
    private static final Path INVENTORY = EXAMPLES.resolve("inventory.csv");
    private static final Path COUNTERS = EXAMPLES.resolve("counters.csv");

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void theExamplesBelongTogether() throws IOException {
        Run run = byway("convert", DUMP, "--inventory", INVENTORY, "--counters", COUNTERS);

        assertThat(run.err()).contains("32 of 32 interfaces").doesNotContain("warning");
        Network network = NetworkJson.read("out", run.out().getBytes(UTF_8));
        double measured = Files.readAllLines(COUNTERS).stream()
                .filter(line -> line.startsWith("prg,e12,"))
                .mapToDouble(line -> 1e6 * Double.parseDouble(line.substring("prg,e12,".length())))
                .sum();
        assertThat(new Loads(network).base())
                .filteredOn(load -> load.from().equals("prg") && load.to().equals("vie"))
                .singleElement()
                .satisfies(load -> assertThat(load.load()).isCloseTo(measured, withinPercentage(1)));
    }

    @Test
    void whateverIsComputedFromAnEstimateSaysSo() throws IOException {
        Path converted = file(
                "core.json",
                byway("convert", DUMP, "--inventory", INVENTORY, "--counters", COUNTERS)
                        .out());
        String said = "raffic is estimated from the counters of 32 of 32 interfaces";

        assertThat(byway("check", converted).out()).contains(said, "e12");
        assertThat(byway("analyze", converted, "--scheme", "lfa").out()).contains(said);
        assertThat(byway("check", DUMP, "--inventory", INVENTORY, "--demands", converted)
                        .out())
                .contains(said);
        assertThat(byway("check", converted, "--demands", file("real.csv", "from,to,rate\nams,vie,1G"))
                        .out())
                .doesNotContain(said);
    }

    @Test
    void analyzeListsTheGapsOfWhatTheRoutersRun() {
        assertThat(byway("analyze", DUMP, "--inventory", INVENTORY, "--protect", "node")
                        .out())
                .containsPattern("UNPROTECTABLE +lfa +rlfa +tilfa +deployed");
    }

    @Test
    void repairsAreByDefaultThoseThatCheckJudges() {
        Run run = byway("repairs", DUMP, "--inventory", INVENTORY, "--unprotected");

        assertThat(run.err()).contains("the scheme is deployed");
        assertThat(run.out()).containsPattern("vie +prg .*needs-tilfa");
    }

    @Test
    void tablesAndExplanationsNameTheInterfaces() {
        assertThat(pair("repairs", "table")).contains("ams-lon@10.1.3.0 (e3)", "over ams-fra@10.1.1.0 (e1)");
        assertThat(pair("repairs", "jsonl")).contains("\"interface\":\"e3\"", "\"repairInterface\":\"e1\"");
        assertThat(pair("repairs", "csv")).contains(",reason,interface,repairInterface\n", ",e3,e1\n");
        assertThat(pair("explain", "text")).contains("lon over ams-lon@10.1.3.0 (e3)", "over ams-fra@10.1.1.0 (e1)");
        assertThat(byway("analyze", DUMP, "--inventory", INVENTORY, "--scheme", "lfa")
                        .out())
                .contains("ams (e3)");
    }

    private static String pair(String command, String output) {
        return byway(
                        command,
                        DUMP,
                        "--inventory",
                        INVENTORY,
                        "--scheme",
                        "tilfa",
                        "--router",
                        "ams",
                        "--destination",
                        "lon",
                        "--output",
                        output)
                .out();
    }

    @Test
    void theSheetGivesBackWhatWasPutIn() throws IOException {
        Run sheet = byway("inventory", DUMP, "--inventory", INVENTORY);

        assertThat(sheet.out().lines()).hasSize(1 + 32);
        Run again = byway("inventory", DUMP, "--inventory", file("sheet.csv", sheet.out()));
        assertThat(again.out()).isEqualTo(sheet.out()).contains("prg,vie,10.1.12.0/30,prg-vie@10.1.12.0,e12,40G");
        assertThat(again.err()).doesNotContain("warning");
    }

    @Test
    void aRowThatMatchesNothingReachesTheFindings() throws IOException {
        Path extra = file("extra.csv", "router,neighbour,srlgs\nmuc,fra,duct\nmcu,vie,duct");

        Run run = byway("check", DUMP, "--inventory", INVENTORY, "--inventory", extra);

        String problem = extra + ":3: unknown router 'mcu'; the nearest is 'muc'";
        assertThat(run.err()).contains(problem);
        assertThat(run.out()).contains(problem);
    }

    /** Fitted to the proposal too, the counters would give both networks the same loads. */
    @Test
    void aProposalIsJudgedUnderTheTrafficOfItsBaseline() throws IOException {
        String links = "a,b,metric,capacity\nA,B,%d,100G\nB,C,1,100G\nA,C,1,10G\n";
        Path counters = file("counters.csv", "router,neighbour,rate\nA,B,50G\nB,A,1G\nB,C,1G\nC,B,1G\nA,C,1G\nC,A,1G");

        Run run = byway(
                "check",
                file("proposal.csv", links.formatted(5)),
                "--baseline",
                file("today.csv", links.formatted(1)),
                "--counters",
                counters);

        assertThat(run.out()).contains("510% in steady state");
        assertThat(run.err()).doesNotContain("warning");
    }

    @Test
    void thereIsOneSourceOfTraffic() {
        Run run = byway("check", DUMP, "--counters", COUNTERS, "--demands", COUNTERS);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("choose one");
    }
}
