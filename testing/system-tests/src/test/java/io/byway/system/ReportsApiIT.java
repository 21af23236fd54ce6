package io.byway.system;

import static io.byway.system.SharedByway.read;
import static io.byway.system.SharedByway.request;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.endsWith;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.nullValue;

import com.fasterxml.jackson.databind.JsonNode;
import io.byway.cli.Byway;
import io.byway.harness.Api;
import io.byway.model.Change;
import io.byway.testkit.TestData;
import io.restassured.response.ValidatableResponse;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The routes that show a revision, on a square A-B-C-D with a stub E on D, and 4 Gbit/s from A to B over links of 10. */
class ReportsApiIT {
    private static final Api API = SharedByway.api();
    private static final String NETWORK = "a,b,metric,capacity\nA,B,1,10G\nB,C,1,10G\nC,D,1,5G\nD,A,2,10G\nD,E,1,10G\n";

    @BeforeAll
    static void load() {
        API.put("networks/views", NETWORK).accepted();
        API.report(
                "views",
                API.put("networks/views/demands", "from,to,rate\nA,B,4G\n").revision());
    }

    @Test
    void pagesAddUpToTheTableAndStayOnTheirRevisionWhileTheNetworkMoves() {
        API.report("paged", API.put("networks/paged", NETWORK).revision());
        List<JsonNode> whole = API.rows("paged", "scheme=tilfa");
        String next = API.get("reports/paged/repairs?scheme=tilfa&limit=3")
                .json()
                .path("next")
                .asText();
        assertThat(API.rows("paged", "scheme=tilfa&limit=3"))
                .hasSizeGreaterThanOrEqualTo(20)
                .isEqualTo(whole);

        API.report("paged", API.change("paged", new Change.RouterRemove("A")).revision());
        JsonNode rest =
                API.get("reports/paged/repairs?scheme=tilfa&cursor=" + next).accepted();

        assertThat(rest.path("revision").asLong()).isEqualTo(1);
        assertThat(rest.path("rows")).containsExactlyElementsOf(whole.subList(3, whole.size()));
        request().get("reports/paged/repairs?revision=99").then().statusCode(409);
    }

    @Test
    void withTheSettingPrefixesAreTheDestinationsAndCanBeAskedForByAddress() throws IOException {
        API.put("networks/prefixes", Files.readString(TestData.path("routers/labels/lsdb/r1.txt")))
                .accepted();
        API.report("prefixes", 1);
        request().get("reports/prefixes/repairs?destination=192.0.2.1").then().statusCode(400);
        assertThat(API.put("networks/prefixes/settings", "{\"maxLabels\": 0}").status())
                .isEqualTo(400);

        JsonNode report = API.report(
                "prefixes",
                API.put("networks/prefixes/settings", "{\"destinations\": \"prefixes\", \"maxLabels\": 1}")
                        .revision());

        assertThat(report.required("prefixes").asInt()).isEqualTo(30);
        assertThat(report.findValues("tooManyLabels")).anyMatch(cases -> cases.asInt() > 0);
        assertThat(API.rows("prefixes", "scheme=tilfa&router=r2&destination=198.51.100.77"))
                .isNotEmpty()
                .allMatch(row -> row.required("destination").asText().equals("198.51.100.0/24") && row.has("metric"));
        assertThat(API.get("reports/prefixes/explain?scheme=tilfa&router=r2&destination=198.51.100.77")
                        .accepted()
                        .findValue("destination")
                        .asText())
                .isEqualTo("198.51.100.0/24");
        request()
                .get("reports/prefixes/repairs?output=csv&destination=8.8.8.8")
                .then()
                .statusCode(400);
    }

    @Test
    void rowsCanBeFiltered() {
        List<JsonNode> unprotected = API.rows("views", "scheme=tilfa&unprotected=true");

        assertThat(unprotected)
                .as("E to the four others, and D to E")
                .hasSize(5)
                .isEqualTo(API.rows("views", "scheme=tilfa&link=D-E"));
        assertThat(API.rows("views", "scheme=tilfa&router=A&destination=B"))
                .singleElement()
                .satisfies(row -> assertThat(row.at("/repair/cost").asInt()).isEqualTo(4));
        assertThat(API.get("reports/views/repairs?scheme=tilfa&unprotected=true&output=csv")
                        .body()
                        .lines())
                .hasSize(6);
        request().get("reports/views/repairs?router=Z").then().body("detail", equalTo("unknown router 'Z'"));
        request().get("reports/views/repairs?protect=srlg").then().statusCode(404);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /repairs?scheme=tilfa&protection=node | unknown query parameter 'protection'; this route takes cursor, destination, limit, link, output, protect, revision, router, scheme, unprotected
            /coverage?schemes=tilfa               | unknown query parameter 'schemes'; this route takes by, output, protect, revision, scheme
            /status?scheme=tilfa                  | unknown query parameter 'scheme'; this route takes none
            /repairs?scheme=lfa&scheme=tilfa      | query parameter 'scheme' is given more than once
            /repairs?unprotected=maybe            | query parameter 'unprotected' takes true or false, not 'maybe'
            /repairs?limit=abc                    | query parameter 'limit' takes a whole number, not 'abc'
            /repairs?limit=3000000000             | query parameter 'limit' takes a number of fewer digits, not '3000000000'
            /failures?revision=1.5                | query parameter 'revision' takes a whole number, not '1.5'
            ?minRevision=next                     | query parameter 'minRevision' takes a whole number, not 'next'
            """)
    void aMistypedQueryIsRefused(String query, String detail) {
        request()
                .get("reports/views" + query)
                .then()
                .statusCode(400)
                .contentType("application/problem+json")
                .body("detail", equalTo(detail));
    }

    @Test
    void aFlagHasSeveralSpellingsAndAnEmptyValueIsNone() {
        List<JsonNode> all = API.rows("views", "scheme=tilfa");

        assertThat(List.of("", "=1", "=yes", "=True"))
                .allSatisfy(on -> assertThat(API.rows("views", "scheme=tilfa&unprotected" + on))
                        .hasSize(5));
        assertThat(List.of("=", "=0", "=no", "=false"))
                .allSatisfy(
                        off -> assertThat(API.rows("views", "scheme=tilfa&protect=&router=&limit=&unprotected" + off))
                                .isEqualTo(all));
        read("networks/views?demands=yes").body("demands", hasSize(1));
    }

    @Test
    void theFailureOfABSendsItsTrafficOverTheNarrowLink() {
        String narrow = "links.find { it.from == 'D' && it.to == 'C' }";

        read("reports/views/failures?scheme=tilfa")
                .rootPath("failures[0]")
                .body("failure", equalTo("A-B"), "hottestLink", equalTo("C-D"), "mlu", equalTo(0.8));
        read("reports/views/utilisation?scheme=tilfa")
                .rootPath(narrow)
                .body("baseLoad", equalTo(0.0), "worstUtilisation", equalTo(0.8), "worstFailure", equalTo("A-B"));
        read("reports/views/loads?scheme=tilfa&failure=A-B").rootPath(narrow).body("utilisation", equalTo(0.8));
        assertThat(API.metric("byway_worst_mlu_ratio\\{network=\"views\",scheme=\"tilfa\",protect=\"link\",?}"))
                .isEqualTo(0.8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ?                                 | --protect link,node
            /coverage?scheme=tilfa&by=link&   | --scheme tilfa --protect link --detail links
            /coverage?scheme=tilfa&by=router& | --scheme tilfa --protect link --detail routers
            /failures?scheme=tilfa&           | --scheme tilfa --protect link --detail failures
            """)
    void csvIsTheCommandLines(String route, String options, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("views.json"), API.get("networks/views").body());
        StringWriter out = new StringWriter();
        String[] args = Stream.concat(
                        Stream.of("analyze", file.toString(), "--output", "csv"), Stream.of(options.split(" ", -1)))
                .toArray(String[]::new);

        assertThat(Byway.run(new PrintWriter(out), new PrintWriter(new StringWriter()), args))
                .isZero();
        assertThat(API.get("reports/views" + route + "output=csv").body())
                .contains("\ntilfa,link,")
                .isEqualTo(out.toString());
    }

    @Test
    void everyTableOfAnIncompleteNetworkSaysSo() {
        String part = API.get("networks/views").body().replaceFirst("\\{", "{\"incomplete\": [\"cut\"],");
        API.report("part", API.put("networks/part", part).revision());

        List<String> routes = new ArrayList<>(List.of("?output=csv", "/explain?router=A&destination=B"));
        for (String table : List.of("/repairs", "/coverage", "/failures", "/utilisation", "/loads")) {
            routes.addAll(List.of(table, table + "?output=csv"));
        }

        for (String route : routes) {
            ValidatableResponse marked = read("reports/part" + route).header("Byway-Incomplete", "true");
            ValidatableResponse whole = read("reports/views" + route).header("Byway-Incomplete", nullValue());
            if (route.endsWith("csv")) {
                marked.header("Content-Disposition", endsWith("-incomplete.csv\""));
                whole.header("Content-Disposition", not(containsString("incomplete")));
            }
        }
    }

    @Test
    void coverageAndExplanationsPointAtTheStub() {
        read("reports/views/coverage?scheme=tilfa")
                .body("routers[0].router", equalTo("E"), "links[0].link", equalTo("D-E"));
        read("reports/views/explain?scheme=lfa&router=E&destination=B")
                .body("cases[0].row.reason", equalTo("disconnected"));
        read("reports/views/network").body("routers", hasSize(5));
    }
}
