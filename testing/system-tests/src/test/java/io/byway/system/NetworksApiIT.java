package io.byway.system;

import static io.byway.system.SharedByway.read;
import static io.byway.system.SharedByway.request;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.not;

import com.fasterxml.jackson.databind.JsonNode;
import io.byway.engine.Scheme;
import io.byway.harness.Api;
import io.byway.harness.CommandLine;
import io.byway.harness.Wait;
import io.byway.model.Change;
import io.byway.model.LinkRef;
import io.byway.model.Router;
import io.byway.testkit.TestData;
import io.byway.testkit.TestNetworks;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Scanner;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The routes that store networks. */
class NetworksApiIT {
    private static final String TRIANGLE = "a,b,metric,capacity\nA,B,1,10G\nB,C,1,10G\nC,A,1,10G\n";

    private final Api api = SharedByway.api();

    @Test
    void anUploadSaysWhatItFoundAndTheSameFileMakesNoRevision() {
        request()
                .body(TRIANGLE)
                .put("networks/upload")
                .then()
                .statusCode(200)
                .body("revision", equalTo(1), "summary", containsString("3 routers, 3 links"));
        request()
                .body("from,to,rate\nA,B,2G\n")
                .put("networks/upload/demands")
                .then()
                .body("revision", equalTo(2));
        request()
                .body(TRIANGLE)
                .put("networks/upload?format=csv")
                .then()
                .body("revision", equalTo(2), "changed", equalTo(false));

        assertThat(api.report("upload", 2).at("/traffic/baseMlu").asDouble()).isEqualTo(0.2);
        assertThat(api.report("upload", api.delete("networks/upload/demands").revision())
                        .has("traffic"))
                .isFalse();
    }

    @Test
    void aConditionalWriteGoesAheadOnlyAtItsRevision() {
        request()
                .header("If-None-Match", "*")
                .body(TRIANGLE)
                .put("networks/tagged")
                .then()
                .statusCode(200);
        request()
                .header("If-None-Match", "*")
                .body(TRIANGLE)
                .put("networks/tagged")
                .then()
                .statusCode(412);
        String tag = request().get("networks/tagged").header("ETag");
        String down = "[{\"type\": \"router-down\", \"router\": \"A\"}]";

        request()
                .header("If-Match", tag)
                .body(down)
                .post("networks/tagged/changes")
                .then()
                .body("revision", equalTo(2));

        assertThat(Stream.of(
                        request().header("If-Match", tag).body(down).post("networks/tagged/changes"),
                        request().header("If-Match", tag).body(TRIANGLE).put("networks/tagged"),
                        request()
                                .header("If-Match", tag)
                                .body("from,to,rate\nA,B,1\n")
                                .put("networks/tagged/demands"),
                        request().header("If-Match", tag).body("{}").put("networks/tagged/settings"),
                        request().header("If-Match", tag).delete("networks/tagged")))
                .allSatisfy(reply -> reply.then().statusCode(412).body("detail", containsString("is at revision 2")));
        request().get("networks/tagged").then().header("ETag", "\"2\"");
    }

    @Test
    void anUploadSaysWhichCapacitiesAndRiskGroupsItDrops() {
        String full = "a,b,metric,capacity,srlgs\nA,B,1,10G,duct\nB,C,1,10G,\nC,A,1,10G,\nC,D,1,10G,duct\n";
        api.put("networks/stripped", full).accepted();

        assertThat(api.put("networks/stripped", full).accepted().toString()).doesNotContain("dropped");
        assertThat(api.put("networks/stripped", "a,b,metric,capacity\nB,A,1,\nB,C,1,\nC,A,1,1G\n")
                        .body())
                .contains("dropped the stored capacity of 2 links", "dropped the stored shared-risk groups of 1 link,");
    }

    @Test
    void aTruncatedDumpIsMarkedUntilAWholeOneReplacesIt(@TempDir Path folder) throws IOException {
        Path whole = TestData.path("frr/overload/show-isis-database-detail.txt");
        Path cut =
                Files.write(folder.resolve("cut.txt"), Files.readAllLines(whole).subList(0, 75));
        JsonNode offline =
                CommandLine.byway("analyze", cut.toString(), "--output", "json").json();
        String series = "byway_report_incomplete\\{network=\"cut\",?}";

        JsonNode report =
                api.report("cut", api.put("networks/cut", Files.readString(cut)).revision());
        assertThat(report.at("/notes/0").asText()).startsWith("the input is incomplete: the dump stops");
        assertThat(report.path("notes")).isEqualTo(offline.path("notes"));
        assertThat(CommandLine.byway("push", cut.toString(), "--network", "cut", "--url", api.url())
                        .out())
                .contains("revision 1 (unchanged)");

        long changed = api.change("cut", new Change.RouterAdd(Router.of("new"))).revision();
        String fork =
                api.post("networks/cut/forks", "[]").accepted().path("name").asText();
        assertThat(List.of(api.report("cut", changed), api.report(fork, 1)))
                .allSatisfy(later ->
                        assertThat(later.get("incomplete")).isNotEmpty().isEqualTo(offline.get("incomplete")));
        assertThat(api.metric(series)).isEqualTo(1);

        assertThat(api.report(
                                "cut",
                                api.put("networks/cut", Files.readString(whole)).revision())
                        .toString())
                .doesNotContain("incomplete");
        assertThat(api.metric(series)).isZero();
    }

    @Test
    void anIncompleteUploadMayNotDropStoredDemands(@TempDir Path folder) throws IOException {
        String cut = """
                {"incomplete": ["cut short"], "links": [{"a": "A", "b": "B", "metric": 1}]}""";
        String withOwnDemands = cut.replace("]}", "], \"demands\": [{\"from\": \"A\", \"to\": \"B\", \"rate\": 1}]}");
        Path file = Files.writeString(folder.resolve("cut.json"), cut);
        api.put("networks/matrix", TRIANGLE).accepted();
        api.put("networks/matrix/demands", "from,to,rate\nA,B,2G\nA,C,1G\n").accepted();

        CommandLine push = CommandLine.byway("push", file, "--network", "matrix", "--url", api.url());

        assertThat(push.exitCode()).isEqualTo(2);
        assertThat(push.err()).contains("would drop 1 of the 2 stored demands", "Load a whole dump", "cut short");
        request().body(cut).put("networks/matrix").then().statusCode(409);
        request().body(withOwnDemands).put("networks/matrix").then().statusCode(409);
        read("networks/matrix").body("demands", hasSize(2));

        assertThat(api.put("networks/matrix", "a,b,metric\nA,B,1\n").body()).contains("dropped 1 whose routers");
        assertThat(api.put("networks/matrix", cut).body()).contains("kept 1 stored demands");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            POST | guarded/changes          | [{"type":"link-down","link":"A-B"},{"type":"link-down","link":"A-Z"}] | 400 | change 2: unknown link 'A-Z'
            POST | guarded/changes          | [{"type":"router-down","router":"Z"}]             | 400 | unknown router 'Z'
            POST | guarded/changes          | [{"type":"link-metric","link":"A-B","metric":0}]  | 400 | metric 0 is outside
            POST | guarded/changes          | [{"type":"explode"}]                              | 400 | unknown change type
            POST | guarded/changes          | [{"type":                                         | 400 | request body
            POST | guarded/changes          | [{"type":"link-down","link":"A-B","id":"x"},{"type":"link-up","link":"A-B","id":"x"}] | 400 | two different changes
            POST | absent/changes           | []                                                | 404 | no network 'absent'
            PUT  | guarded                  | not a network                                     | 400 | request body
            PUT  | guarded?format=wrong     | a,b,metric                                        | 400 | unknown format
            PUT  | guarded?fromat=csv       | a,b,metric                                        | 400 | this route takes area, format
            POST | guarded/recompute?dry    | []                                                | 400 | this route takes none
            PUT  | two%20words              | a,b,metric                                        | 400 | not a plain identifier
            PUT  | guarded/demands          | [{"from":"A","to":"Z","rate":1}]                  | 400 | 'Z'
            PUT  | guarded/settings         | {"schemes":["magic"]}                             | 400 | unknown scheme 'magic'
            PUT  | guarded/settings         | {"scheme":["lfa"]}                                | 400 | unknown field 'scheme'
            PUT  | guarded/settings         | {"schemes":["uturn"],"protect":["srlg"]}          | 400 | shared-risk
            POST | guarded/forks            | {"name":"guarded"}                                | 409 | already
            POST | guarded/forks            | [{"type":"link-down","link":"A-Z"}]               | 400 | unknown link
            """)
    void badInputGetsAProblemAndChangesNothing(String method, String path, String body, int status, String cause) {
        api.put("networks/guarded", TRIANGLE).accepted();

        request()
                .body(body)
                .request(method, "networks/" + path)
                .then()
                .statusCode(status)
                .contentType("application/problem+json")
                .body("detail", containsString(cause));

        read("networks/guarded/changes").body("", hasSize(1));
    }

    @Test
    void aBodyOverTheLimitIsRefusedBeforeItIsSent() throws IOException {
        assertThat(upload("Content-Length: 8000001\r\n\r\n", "}"))
                .startsWith("HTTP/1.1 413")
                .contains("application/problem+json", "the body has 8000001 bytes, and the limit is 8000000");
    }

    @Test
    void aChunkedBodyIsRefusedAtTheLimitWithoutAnErrorInTheLog() throws IOException {
        int size = SharedByway.BODY_LIMIT + 1;

        String reply = upload(
                "Transfer-Encoding: chunked\r\n\r\n" + Integer.toHexString(size) + "\r\n" + "x".repeat(size), "\r\n");

        assertThat(reply).startsWith("HTTP/1.1 413");
        request().get("networks/oversized").then().statusCode(404);
        assertThat(SharedByway.get().process().log()).doesNotContain("oversized");
    }

    /** Sends a request that it never finishes, and reads the reply up to a delimiter. */
    private static String upload(String lastHeaderAndBody, String delimiter) throws IOException {
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), SharedByway.get().process().port())) {
            socket.setSoTimeout((int) Wait.PATIENCE.toMillis());
            String request = "PUT /api/v1/networks/oversized HTTP/1.1\r\nHost: localhost\r\n" + lastHeaderAndBody;
            socket.getOutputStream().write(request.getBytes(UTF_8));
            try (Scanner reply = new Scanner(socket.getInputStream(), UTF_8)) {
                return reply.useDelimiter(delimiter).next();
            }
        }
    }

    @Test
    void aRetryWithTheSameIdGetsItsFirstRevision() {
        api.put("networks/retry", TRIANGLE).accepted();
        String down = "[{\"type\": \"link-down\", \"a\": \"B\", \"b\": \"A\", \"id\": \"42\"}]";
        long first = api.post("networks/retry/changes", down).revision();
        api.change("retry", new Change.LinkUp(new LinkRef.ById("A-B"))).accepted();

        assertThat(api.post("networks/retry/changes", down).revision()).isEqualTo(first);
        read("networks/retry").body("links.id", hasItem("A-B"), "links.up", not(hasItem(false)));
        request()
                .body(down.replace("link-down", "link-remove"))
                .post("networks/retry/changes")
                .then()
                .statusCode(409);
    }

    @Test
    void curlsDefaultContentTypeIsTakenAsItComes() {
        String form = "application/x-www-form-urlencoded";

        request().contentType(form).body(TRIANGLE).put("networks/curl").then().body("revision", equalTo(1));
        request()
                .contentType(form)
                .body("[{\"type\": \"link-down\", \"link\": \"A-B\"}]")
                .post("networks/curl/changes")
                .then()
                .body("revision", equalTo(2));
    }

    @Test
    void anotherSourcesHeartbeatDoesNotHideASilentOne() {
        api.report("silent", api.load("silent", TestNetworks.ring(4, 1), List.of(Scheme.LFA)));
        api.post("networks/silent/heartbeat", "{\"source\": \"nms\", \"staleAfterSeconds\": 1}")
                .accepted();
        api.post("networks/silent/heartbeat", "{\"source\": \"script\"}").accepted();

        Wait.until(
                "the report is stale",
                () -> api.get("reports/silent")
                        .json()
                        .path("staleReason")
                        .asText()
                        .startsWith("no telemetry"));
        read("reports/silent").body("telemetry.source", equalTo("nms"));
    }

    @Test
    void aDeletedNameStartsAfreshButItsRevisionsGoOn() {
        api.report("phoenix", api.load("phoenix", TestNetworks.ring(5, 1), List.of(Scheme.LFA)));
        assertThat(api.get("/q/metrics").body())
                .contains("byway_coverage_ratio{network=\"phoenix\",scheme=\"lfa\",protect=\"link\"");

        request().delete("networks/phoenix").then().statusCode(204);
        Wait.until("the report has gone", () -> api.get("reports/phoenix").status() == 404);
        assertThat(api.get("/q/metrics").body()).contains("byway_").doesNotContain("phoenix");
        request().delete("networks/phoenix").then().statusCode(404);

        assertThat(api.put("networks/phoenix", TRIANGLE).revision()).isEqualTo(5);
        assertThat(api.report("phoenix", 5).path("schemes"))
                .as("all but deployed, in two modes")
                .hasSize(2 * (Scheme.values().length - 1));
        read("networks/phoenix/changes").body("", hasSize(1));
    }

    @Test
    void aSchemeThatStopsApplyingIsLeftOutWithANote() {
        api.load("lopsided", TestNetworks.ring(4, 1), List.of(Scheme.LFA, Scheme.FTS_SYM));

        JsonNode report = api.report(
                "lopsided",
                api.change("lopsided", new Change.LinkMetric(new LinkRef.ById("r0-r1"), 1, 2, null))
                        .revision());

        assertThat(report.path("schemes").findValuesAsText("scheme")).containsOnly("lfa");
        assertThat(report.path("notes").toString()).contains("fts-sym needs symmetric metrics");
    }

    @Test
    void removingEveryRouterStillGivesAReport() {
        api.put("networks/emptied", TRIANGLE).accepted();
        api.put("networks/emptied/demands", "from,to,rate\nA,B,2G\n").accepted();

        long revision = api.change(
                        "emptied",
                        Stream.of("A", "B", "C").map(Change.RouterRemove::new).toArray(Change[]::new))
                .revision();

        assertThat(api.report("emptied", revision).required("routers").asInt()).isZero();
    }

    @Test
    void forksLeaveTheOriginalAloneHaveNoSeriesAndDoNotPileUp() {
        api.put("networks/original", TRIANGLE).accepted();
        List<String> forks = Stream.generate(
                        () -> api.post("networks/original/forks", "[{\"type\": \"link-down\", \"link\": \"A-B\"}]"))
                .limit(4)
                .map(reply -> reply.accepted().path("name").asText())
                .toList();

        JsonNode report = api.report(forks.get(3), 1);

        assertThat(report.path("forkOf").asText()).isEqualTo("original");
        assertThat(report.requiredAt("/schemes/0/coverage").asDouble()).isZero();
        assertThat(api.report("original", 1).at("/schemes/0/coverage").asDouble())
                .isEqualTo(1);
        assertThat(api.get("/q/metrics").body()).contains("\"original\"").doesNotContain("original-fork");
        assertThat(api.get("networks").json().findValuesAsText("name"))
                .containsAll(forks.subList(1, 4))
                .doesNotContain(forks.get(0));
    }
}
