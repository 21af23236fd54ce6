package io.byway.system;

import static io.byway.system.SharedByway.read;
import static io.byway.system.SharedByway.request;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import com.fasterxml.jackson.databind.JsonNode;
import io.byway.formats.NetworkFiles;
import io.byway.formats.NetworkJson;
import io.byway.harness.AllInOne;
import io.byway.harness.Api;
import io.byway.harness.CommandLine;
import io.byway.model.Change;
import io.byway.model.Link;
import io.byway.model.LinkRef;
import io.byway.model.Network;
import io.byway.testkit.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A live change becomes new repair tables, equal to the command line's, and they outlive a restart. */
class MainJobIT {
    @TempDir
    Path folder;

    @Test
    void aLinkFailureInARealNetworkIsReportedAndSurvivesARestart() throws IOException {
        Path sprint = Needs.shared("data/rocketfuel/1239/weights.intra");
        AllInOne byway = SharedByway.get();
        String url = byway.api().url();
        int loggedByOthers = byway.process().log().length();

        assertThat(CommandLine.byway("push", sprint, "--network", "sprint", "--url", url)
                        .out())
                .isEqualTo("sprint: revision 1\n");
        assertThat(CommandLine.byway("push", sprint, "--network", "sprint", "--url", url)
                        .out())
                .contains("revision 1 (unchanged)");
        Network before = NetworkFiles.read(sprint).network();
        Link failed = before.links().get(0);
        request()
                .contentType("application/json")
                .body(List.of(Map.of("type", "link-down", "link", failed.id())))
                .post("networks/sprint/changes")
                .then()
                .statusCode(200)
                .body("revision", equalTo(2));
        byway.api().report("sprint", 2);
        read("reports/sprint?minRevision=2")
                .body("revision", equalTo(2), "routers", equalTo(315), "stale", equalTo(false));

        Network after = before.apply(List.of(new Change.LinkDown(new LinkRef.ById(failed.id()))));
        Path file = Files.writeString(folder.resolve("after.json"), NetworkJson.write(after));
        JsonNode figures =
                CommandLine.byway("analyze", file, "--output", "json").json().required("schemes");
        List<JsonNode> rows = CommandLine.byway(
                        "repairs", file, "--scheme", "tilfa", "--protect", "node", "--output", "jsonl")
                .jsonLines();
        assertThat(rows).hasSizeGreaterThan(98_000);
        assertServed(byway.api(), after, figures, rows);

        byway.process().stop();
        assertThat(byway.process().log()).contains("Byway is up", url);
        assertThat(byway.process().log().substring(loggedByOthers)).doesNotContain("\tat ");
        byway.process().start().awaitReady();

        assertServed(byway.api(), after, figures, rows);
    }

    private static void assertServed(Api api, Network network, JsonNode figures, List<JsonNode> rows) {
        JsonNode report = api.get("reports/sprint").accepted();
        assertThat(report.path("revision").asLong()).isEqualTo(2);
        assertThat(report.path("schemes")).isEqualTo(figures);
        assertThat(api.rows("sprint", "scheme=tilfa&protect=node&limit=20000")).isEqualTo(rows);
        assertThat(api.get("networks/sprint").body()).isEqualTo(NetworkJson.write(network));
    }
}
