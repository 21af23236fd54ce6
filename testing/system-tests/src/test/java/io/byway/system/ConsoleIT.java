package io.byway.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.APIRequest;
import com.microsoft.playwright.APIRequestContext;
import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.JSHandle;
import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.RequestOptions;
import io.byway.harness.AllInOne;
import io.byway.harness.Api;
import io.byway.harness.Checkout;
import io.byway.harness.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The console in Chromium, against {@code byway up}. An unexpected error in the browser's log fails a test. */
class ConsoleIT {
    /** LFA protects only the 4 pairs of opposite routers, which have two equal paths, out of 12. */
    private static final String RING = """
            a,b,metric,capacity
            A,B,10,1e9
            B,C,10,1e9
            C,D,10,1e9
            D,A,10,1e9
            """;

    private static final double PATIENCE = (double) Wait.PATIENCE.toMillis();
    private static final String FAIL_A_B = "[{\"type\":\"link-down\",\"link\":\"A-B\"}]";

    private static final String READER = "the-token-of-a-reader";
    private static final String WRITER = "the-token-of-a-writer";
    private static final Map<String, String> SIGNED_IN = Map.of("Authorization", "Bearer " + WRITER);

    private static AllInOne byway;
    private static Chromium chromium;
    private static APIRequestContext client;

    private ConsoleTab tab;

    @BeforeAll
    static void start() {
        chromium = new Chromium();
        byway = AllInOne.start(
                SharedByway.folder("console"),
                List.of(
                        "-Xmx1g",
                        "-XX:TieredStopAtLevel=1",
                        "-Dbyway.access.read-tokens=" + READER,
                        "-Dbyway.access.write-tokens=" + WRITER));
        client = chromium.request()
                .newContext(new APIRequest.NewContextOptions()
                        .setBaseURL(byway.api().url() + "/api/v1/")
                        .setTimeout(PATIENCE)
                        .setExtraHTTPHeaders(SIGNED_IN));
    }

    @AfterAll
    static void stop() {
        if (chromium != null) {
            chromium.close();
        }
        if (byway != null) {
            byway.close();
        }
    }

    /** The browser adds the token, as a sign-on proxy would, so that the console sees no access control. */
    @BeforeEach
    void openTab() {
        tab = newTab(SIGNED_IN);
    }

    @AfterEach
    void nothingWentWrongOrAbroad() {
        try (ConsoleTab closing = tab) {
            assertThat(closing.unexpectedErrors()).isEmpty();
            assertThat(closing.requests())
                    .allMatch(url -> url.startsWith(byway.api().url()));
        }
    }

    @Test
    void aDroppedFileBecomesANetworkAndABadOneSaysWhy() {
        tab.open("");
        tab.dropFile("my ring.csv", RING);
        tab.sees(".outcomes", "my ring.csv is revision 1 of my-ring");
        tab.sees(".outcomes", "4 routers, 4 links");

        tab.expectErrors("status of 400 .*/networks/broken:");
        tab.dropFile("broken.csv", "a,b,metric\nA,B,ten\n");
        tab.sees(".outcomes [role=alert]", "broken.csv:2: metric 'ten' is not a number");

        tab.dropFile("my ring.csv", "a,b,metric\nX,Y,1\n");
        tab.sees("dialog", "my-ring exists already");
        tab.control("Cancel").click();

        tab.control("my-ring").click();
        tab.sees(".verdict", "TI-LFA, link protection");
        tab.page().getByLabel("Scheme").selectOption("lfa");
        tab.sees(".headline", "33.3%");
        assertThat(tab.drawn("node")).containsExactlyInAnyOrder("A", "B", "C", "D");
        assertThat(tab.drawn("edge.warning")).hasSize(4);
        tab.control("Protection").click();
        tab.sees(".legend", "Half or more4");
        assertThat(tab.drawn("edge.partly")).hasSize(4);
    }

    @Test
    void theMapFollowsRevisionsAndSaysWhenItCannot() {
        loadRing("live");
        tab.open("networks/live?scheme=lfa&colour=protection");
        tab.sees(".freshness", "Revision 1");
        tab.page().keyboard().type("/half typed");

        call("POST", "networks/live/changes", """
                [{"type": "link-add", "a": "A", "b": "C", "metric": 10},
                 {"type": "link-add", "a": "B", "b": "D", "metric": 10}]""");
        tab.sees(".freshness", "Revision 2");
        tab.sees(".headline", "100%");
        assertThat(tab.drawn("edge.protected")).hasSize(6);
        assertThat(tab.page().locator("input:focus").inputValue()).isEqualTo("half typed");

        tab.expectErrors("ERR_INTERNET_DISCONNECTED");
        tab.page().context().setOffline(true);
        tab.sees(".freshness", "Connection lost");
        call("POST", "networks/live/changes", FAIL_A_B);
        tab.page().context().setOffline(false);
        tab.sees(".freshness", "LiveRevision 3");
        assertThat(tab.drawn("edge.down")).containsExactly("A>B");
    }

    @Test
    void anIncompleteInputIsMarkedInTheListAndAboveTheViewsUntilItIsReplaced() {
        call("PUT", "networks/partial", """
                {"incomplete": ["the dump stops early"], "links": [{"a": "A", "b": "B", "metric": 1}]}""");
        tab.open("");
        tab.sees("table[aria-label='Networks'] .tag", "incomplete");
        tab.open("networks/partial");
        tab.sees(
                ".page-notices [role=alert]",
                "The input is incomplete, so these figures may be wrong. The dump stops early.");

        loadRing("partial");
        tab.sees(".freshness", "LiveRevision 2");
        assertThat(tab.page().locator(".page-notices").textContent()).doesNotContain("incomplete");
    }

    /** The first map is fitted to the whole network, and the second to what is picked. */
    @ParameterizedTest
    @ValueSource(strings = {"", "?link=A-B"})
    void aResizeThatArrivesAfterTheMapHasGoneDoesNothing(String picked) {
        loadRing("left");
        tab.open("networks/left" + picked);
        // Cytoscape's own timer calls resize, which here settles the promise.
        tab.cytoscape().evaluate("""
                cy => new Promise((resolve) => {
                  const resize = cy.resize;
                  cy.resize = () => resolve((async () => void resize.call(cy))());
                  dispatchEvent(new Event('resize'));
                  location.hash = '#/networks/left/schemes';
                  dispatchEvent(new Event('hashchange'));
                })""");
        tab.sees("h2", "Schemes");
    }

    @Test
    void aMapDrawsNothingBeforeItsFirstSceneOrOnceClosed() {
        tab.open("");
        assertThat(tab.page().evaluate("""
                async () => {
                  const { NetworkMap } = await import('/console/map/network-map.js');
                  const map = new NetworkMap(() => {});
                  const use = () => [map.fit(), map.reveal(true), map.zoomBy(2), map.light(1)];
                  use();
                  map.close();
                  map.show({ graph: { nodes: [], edges: [] }, highlight: {} });
                  use();
                  return map.element.childElementCount;
                }""")).isEqualTo(0);
    }

    @Test
    void theMapIsFittedAgainOnlyWhenItsSizeChanges() {
        loadRing("sized");
        tab.open("networks/sized");
        JSHandle map = tab.cytoscape();
        assertThat(map.evaluate("cy => cy.pan({ x: 5000, y: 0 }).resize().pan().x"))
                .isEqualTo(5000);

        tab.page().setViewportSize(1100, 600);
        String allInView = """
                cy => cy.nodes().every((node) => {
                  const { x, y } = node.renderedPosition();
                  return x > 0 && x < cy.width() && y > 0 && y < cy.height();
                })""";
        Wait.until("the smaller map shows every router", () -> (Boolean) map.evaluate(allInView));
    }

    @Test
    void aPairShowsWhyItHasNoRepairOrTheRepairStepByStep() {
        loadRing("pair");
        tab.open("networks/pair?scheme=lfa");
        tab.sees(".headline", "33.3%");
        tab.clickOnMap("A");
        tab.sees(".subject", "RouterA");
        tab.clickOnMap("B");
        tab.sees(".panel .notice", "Unprotected. A path around A-B exists");
        tab.sees(".reasons", "d(D, B) = 20 is not < d(D, A) + d(A, B) = 10 + 10");

        tab.page().getByLabel("Scheme").selectOption("tilfa");
        tab.sees(".panel .notice", "Protected against the loss of link A-B");

        // The URL alone brings it all back.
        tab.page().reload();
        tab.sees(".steps", "First hop to D");
        assertThat(tab.page().locator(".steps div > span").allTextContents())
                .containsExactly("First hop to D", "Node segment to C", "Ordinary forwarding to B");
        assertThat(tab.drawn("edge.repair, edge.onward")).containsExactlyInAnyOrder("A>D 1", "D>C 2", "C>B 3");
        assertThat(tab.drawn("edge.failed")).containsExactly("A>B");
    }

    @Test
    void aLinkShowsWhatItLeavesUnprotectedAndWhereItsTrafficGoes() {
        loadRing("link");
        call("PUT", "networks/link/demands", "from,to,rate\nA,B,6e8\nD,C,5e8\n");
        tab.open("networks/link?scheme=lfa");
        tab.sees(".freshness", "Revision 2");
        tab.clickOnMap("A-B");
        tab.sees("[data-key='Left unprotected']", "A → Bno repairB → Ano repair");
        tab.sees(".panel", "600 Mb/s has no repair");

        tab.page().getByLabel("Scheme").selectOption("rlfa");
        tab.sees("[data-key='Where its traffic goes']", "D → C+600 Mb/s, from 50%110%");
        assertThat(tab.drawn("edge.flow")).containsExactlyInAnyOrder("A>D", "D>C", "C>B");
        assertThat(tab.drawn("edge.overloads")).containsExactly("D>C");

        tab.control("Close").click();
        tab.sees(".headline", "100%");
        tab.control("Utilisation").click();
        tab.sees(".legend", "Over 100%2");
        assertThat(tab.drawn("edge.overloaded")).containsExactlyInAnyOrder("A>B", "C>D");
        assertThat(tab.requests())
                .filteredOn(url -> url.contains("/repairs"))
                .isNotEmpty()
                .allMatch(url -> url.contains("link=A-B"));
    }

    @Test
    void aWhatIfComparesCopiesAndLeavesNothingBehind() {
        loadRing("trial");
        tab.open("networks/trial?scheme=lfa&colour=protection&link=A-B");
        tab.control("Fail this link").click();
        tab.seesRow("Before and after", "Coverage", "33.3%", "0.0%", "−33.3 pt");
        tab.seesRow("Before and after", "Unprotected pairs", "8", "12", "+4");
        assertThat(tab.drawn("edge.down")).containsExactly("A>B");

        // Without C too, B is alone: it loses A and D, both ways.
        tab.clickOnMap("C");
        tab.control("Fail this router").click();
        tab.seesRow("Before and after", "Unreachable pairs", "0", "4", "+4");
        tab.control("Before").click();
        tab.sees("[aria-label=Legend]", "Half or more4");

        assertThat(call("GET", "networks/trial", "").toString()).doesNotContain("\"up\":false");
        assertThat(call("GET", "reports/trial", "").path("latestRevision").asInt())
                .isEqualTo(1);
        assertThat(client.get("/q/metrics").text())
                .contains("network=\"trial\"")
                .doesNotContain("trial-fork");
        Wait.until("only the two copies on show are left", () -> forksOf("trial") == 2);
        tab.control("Map").click();
        Wait.until("leaving the view deletes them", () -> forksOf("trial") == 0);
    }

    @Test
    void aWhatIfWaitsForItsCopyAndNeverShowsTheFiguresOfOtherChanges() {
        loadRing("slow");
        notHeardOf("/reports/slow-fork-[^/]*\\?minRevision");
        notHeardOf("/reports/slow-fork-[^/]*/status");
        tab.open("networks/slow/what-if?scheme=lfa&changes=" + FAIL_A_B);
        tab.seesRow("Before and after", "Coverage", "33.3%", "0.0%", "−33.3 pt");

        // The next copy is never made, and a second drawing overtakes the first.
        tab.page().route("**/forks", unanswered -> {});
        tab.page().evaluate("""
                () => {
                  location.hash = location.hash.replace('A-B', 'B-C');
                  dispatchEvent(new Event('hashchange'));
                  dispatchEvent(new Event('hashchange'));
                }""");
        tab.sees(".panel", "B-C fails");
        PlaywrightAssertions.assertThat(tab.page().locator(".panel table")).hasCount(0);
    }

    /** No metrics protect more than 8 of a ring's 12 pairs, and the search ends when it has those. */
    @Test
    void aStudyCanBeTriedAsAWhatIf() {
        loadRing("study");
        notHeardOf("/reports/study/studies/");
        tab.page().route("**/reports/study/studies", list -> list.fulfill(new Route.FulfillOptions().setBody("[]")));
        startStudy("study");
        tab.seesRow("Before and after", "LFA coverage", "33.3%", "66.6%", "+33.3 pt");

        tab.control("Try as a what-if").click();
        tab.seesRow("Before and after", "Coverage", "33.3%", "66.6%", "+33.3 pt");
        assertThat(tab.drawn("edge.changed")).isNotEmpty();
    }

    /** Five changes cannot take this network to its bound, so the search goes on. */
    @Test
    void aStudyShowsProgressUntilItIsStopped() throws IOException {
        call("PUT", "networks/endless", Files.readString(Checkout.root().resolve("examples/backbone.json")));
        startStudy("endless");
        PlaywrightAssertions.assertThat(tab.page().locator(".study"))
                .containsText(Pattern.compile("Settings tried[1-9]"));
        tab.control("Stop").click();
        tab.sees(".study", "Stopped early");
    }

    @Test
    void schemesStandSideBySideAndTablesDownload() {
        loadRing("tables");
        tab.open("networks/tables/schemes?scheme=lfa");
        tab.seesRow("Schemes", "LFA", "33.3%", "33.3%", "8", "1.00×1.00×", "none");
        tab.seesRow("Schemes", "TI-LFA", "100%", "100%", "0", "1.00×1.00×", "up to 2 labels");

        tab.control("Tables").click();
        tab.control("Repairs").click();
        tab.sees(".pager", "Rows 1 to 16 of 16");
        tab.control("Unprotected").click();
        tab.sees(".pager", "Rows 1 to 8 of 8");
        // The driver adds no header to a download, so the link is followed here.
        assertThat(client.get(tab.control("Download CSV").getAttribute("href"))
                        .text()
                        .lines())
                .hasSize(1 + 8)
                .anyMatch(row -> row.startsWith("A,B,A-B,B,none"));
    }

    @Test
    void namesStayTextAndTheKeyboardIsEnough() {
        String name = "<img src=x>";
        call("PUT", "networks/markup", RING.replace("A", name));
        assertThat(client.get("/").headers().get("content-security-policy"))
                .contains("default-src 'none'", "script-src 'self'")
                .doesNotContain("unsafe");
        tab.open("networks/markup?scheme=lfa");
        tab.sees(".headline", "33.3%");

        Keyboard keys = tab.page().keyboard();
        keys.type("/<img\n");
        tab.sees(".subject h2", name);
        keys.press("Tab");
        keys.press("Tab");
        keys.type("C\n");
        tab.sees(".subject h2", name + " → C");
        tab.sees(".panel", "2 equal-cost next hops");
        assertThat(tab.page().locator("main img").count()).isZero();
        keys.press("Escape");
        tab.sees(".headline", "33.3%");
    }

    @Test
    void theThemeFollowsTheSystemUntilItIsChosen() {
        tab.open("");
        tab.control("Use the dark theme").click();
        tab.page().reload();
        PlaywrightAssertions.assertThat(tab.page().locator("html")).hasCSS("color-scheme", "dark");
        tab.control("Use the light theme").click();
        PlaywrightAssertions.assertThat(tab.page().locator("html")).hasCSS("color-scheme", "light");
        tab.page().emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        PlaywrightAssertions.assertThat(tab.page().locator("html")).hasCSS("color-scheme", "dark");
    }

    @Test
    void itAsksForATokenAndForABetterOneWhenThatIsNeeded() throws IOException {
        loadRing("guarded");
        tab.close();
        tab = newTab(Map.of());
        tab.expectErrors("status of 40[13] ");
        tab.open("networks/guarded/tables?scheme=lfa");
        enterToken("has access control", "a-wrong-token");
        enterToken("was not accepted", READER);
        assertThat(tab.download("Download CSV").lines()).hasSize(1 + 8);

        tab.open("networks/guarded?scheme=lfa&link=A-B");
        tab.control("Fail this link").click();
        enterToken("may not do this", WRITER);
        tab.seesRow("Before and after", "Coverage", "33.3%", "0.0%", "−33.3 pt");
        assertThat(forksOf("guarded")).isEqualTo(2);
        tab.page().navigate("about:blank");
        Wait.until("leaving the console deletes its copies", () -> forksOf("guarded") == 0);
        assertThat(tab.requests()).noneMatch(url -> url.contains("the-token"));
    }

    private void startStudy(String network) {
        tab.open("networks/" + network + "/optimise");
        tab.page().getByLabel("Seconds").fill("600");
        tab.control("Start").click();
    }

    /** Answers the first such request as a metrics service would that lags behind the topology service. */
    private void notHeardOf(String path) {
        tab.page()
                .route(
                        Pattern.compile(path),
                        request -> request.fulfill(
                                new Route.FulfillOptions().setStatus(404).setBody("{}")),
                        new Page.RouteOptions().setTimes(1));
    }

    private void enterToken(String because, String token) {
        tab.sees("dialog[open]", because);
        tab.page().keyboard().type(token + "\n");
    }

    private static ConsoleTab newTab(Map<String, String> headers) {
        return chromium.newTab(byway.api().url(), headers);
    }

    private static void loadRing(String name) {
        call("PUT", "networks/" + name, RING);
    }

    private static long forksOf(String name) {
        return call("GET", "networks", "").findValuesAsText("forkOf").stream()
                .filter(original -> original.startsWith(name))
                .count();
    }

    private static JsonNode call(String method, String path, String body) {
        RequestOptions options = RequestOptions.create().setMethod(method);
        APIResponse reply = client.fetch(path, body.isEmpty() ? options : options.setData(body));
        return new Api.Reply(reply.status(), reply.text()).accepted();
    }
}
