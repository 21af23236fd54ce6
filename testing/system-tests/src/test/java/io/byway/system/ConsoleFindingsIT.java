package io.byway.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import io.byway.harness.Api;
import io.byway.harness.CommandLine;
import io.byway.harness.Wait;
import io.byway.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Verdicts in the console, on a square A-B-C-D of links of 10 Gbit/s with a stub E on D. A sends 6 to B and D sends 5 to
 * C, so the loss of either's link puts 11 on the other's.
 */
class ConsoleFindingsIT {
    private static final String LINKS =
            "a,b,metric,capacity\nA,B,10,10G\nB,C,10,10G\nC,D,10,10G\nD,A,10,10G\nD,E,7,10G\n";
    private static final String DEMANDS = "from,to,rate\nA,B,6G\nD,C,5G\n";
    private static final String LIGHT_DEMANDS = "from,to,rate\nA,B,3G\nD,C,2G\n";

    private static final String NO_INVENTORY = "status of 404 .*/inventory:";

    private static Chromium chromium;

    private final Api api = SharedByway.api();
    private ConsoleTab tab;

    @BeforeAll
    static void start() {
        chromium = new Chromium();
    }

    @AfterAll
    static void stop() {
        if (chromium != null) {
            chromium.close();
        }
    }

    @BeforeEach
    void openTab() {
        tab = chromium.newTab(api.url(), Map.of());
    }

    @AfterEach
    void nothingWentWrong() {
        try (ConsoleTab closing = tab) {
            assertThat(closing.unexpectedErrors()).isEmpty();
        }
    }

    @Test
    void theVerdictLeadsAndAFindingLeadsToItsPlace() throws IOException {
        load("judged", DEMANDS);
        tab.open("");
        tab.sees("tr:has(a[href$='/judged'])", "Critical 2 findings");
        tab.control("judged").click();
        tab.sees(".panel-body > div > :first-child", "Critical2 critical findings and 1 warning");
        assertThat(tab.drawn("edge.critical")).containsExactlyInAnyOrder("A>B", "C>D");
        assertThat(tab.download("Download the report")).contains("<html", "C-D reaches 110%");

        finding("C-D reaches 110%");
        tab.sees(".subject", "CriticalOverload");
        assertThat(tab.drawn("edge.overloads")).containsExactly("D>C");
        assertThat(tab.drawn("edge.failed")).containsExactly("A>B");

        tab.control("Close").click();
        finding("D-E");
        tab.sees(".subject", "WarningSingle point of failure");
        assertThat(tab.drawn("node.stranded")).containsExactly("E");
    }

    @Test
    void theCommandLineTheApiTheSeriesAndTheConsoleAgree(@TempDir Path folder) throws IOException {
        load("agreed", DEMANDS);
        Path file = Files.writeString(
                folder.resolve("agreed.json"), api.get("networks/agreed").body());
        JsonNode offline =
                Api.parse(CommandLine.byway("check", file, "--output", "json").out());
        JsonNode served = api.get("reports/agreed/findings").accepted();

        for (String field : List.of("verdict", "scheme", "protect", "peakMlu", "summary")) {
            assertThat(served.required(field)).as(field).isEqualTo(offline.required(field));
        }
        assertThat(api.metric("byway_peak_mlu_ratio\\{network=\"agreed\",scheme=\"tilfa\",protect=\"link\",?}"))
                .isEqualTo(1.1);
        tab.open("networks/agreed");
        tab.sees(".verdict", "TI-LFA, link protection");
        tab.sees(".tiles", "MLU now60%Peak MLU110%");
        tab.sees(".findings", offline.requiredAt("/findings/0/message").asText());
    }

    @Test
    void aWhatIfLeadsWithItsOwnVerdictAndWhatIsNew() throws IOException {
        load("maintained", DEMANDS);
        tab.open("networks/maintained?link=A-B");
        tab.control("Fail this link").click();
        tab.sees(".panel-body > div > .verdict:first-child", "Critical");
        tab.sees("[data-key='New or worse']", "C-D is at 110%");
        assertThat(tab.download("Download the report")).contains("C-D is at 110%");

        tab.open("networks/maintained/what-if?changes=[{\"type\":\"link-metric\",\"link\":\"D-E\",\"metric\":8}]");
        tab.sees(".verdict", "OKNothing is new or worse.The network as a whole stays critical.");
        tab.control("Map").click();
        awaitNoForkOf("maintained");
    }

    @Test
    void aMomentOnTheTimelineShowsItsMapItsFindingsAndWhatChangedSince() {
        load("remembered", LIGHT_DEMANDS);
        long cut = change("remembered", "link-down");
        change("remembered", "link-up");
        tab.open("networks/remembered/history");
        tab.sees(".verdict", "Revision " + (cut + 1));

        tab.page().locator(".bars a.bad").first().click();
        tab.sees(".verdict", "Revision " + cut + ",");
        tab.sees(".panel", "D-E fails");
        assertThat(tab.drawn("edge.down")).containsExactly("D>E");
        assertThat(tab.drawn("node.stranded")).containsExactly("E");

        tab.control("What changed since").click();
        tab.sees("[data-key='Better or resolved']", "resolved");
        tab.sees("[data-key=Changes]", "D-E");
        tab.control("The moment before").click();
        tab.sees(".verdict", "Revision " + (cut - 1) + ",");
        assertThat(tab.drawn("edge.down")).isEmpty();

        tab.page()
                .getByLabel("Time", new Page.GetByLabelOptions().setExact(true))
                .fill("2020-01-01T03:10");
        tab.control("Go").click();
        tab.sees(".timeline", "The history begins later");
        PlaywrightAssertions.assertThat(tab.page().locator(".explorer")).isHidden();
    }

    /** The narrow way round is the shorter, and a change of metrics sends the repair over the wide one. */
    @Test
    void anOverloadLeadsToAStudyWhoseProposalResolvesIt() {
        api.put("networks/detoured", "a,b,metric,capacity\nS,T,10,10G\nS,N,10,1G\nN,T,10,1G\nS,W,15,10G\nW,T,15,10G\n")
                .accepted();
        api.report(
                "detoured",
                api.put("networks/detoured/demands", "from,to,rate\nS,T,2G\n").revision());
        tab.open("networks/detoured");
        finding("reaches 200%");
        tab.control("Find better metrics").click();
        tab.page().getByLabel("Seconds").fill("2");
        tab.control("Start").click();
        tab.seesRow("Before and after", "Peak MLU", "200%", "20%", "−180 pt");

        tab.control("Try as a what-if").click();
        tab.sees(".verdict", "The network as a whole goes from critical to ok");
        tab.control("Map").click();
        awaitNoForkOf("detoured");
    }

    @Test
    void theMapShowsMetricsAndSites() {
        api.put("networks/sited", """
                {"routers": [{"id": "A", "site": "Oslo"}, {"id": "B", "site": "Oslo"}, {"id": "C", "site": "Bergen"}],
                 "links": [{"a": "A", "b": "B", "metric": 1}, {"a": "B", "b": "C", "metric": 20}]}""").accepted();
        tab.open("networks/sited");
        tab.control("Group routers by site").click();
        Wait.until("the sites are drawn", () -> tab.drawn("node.site").size() == 2);
        tab.control("Show metrics on links").click();
        String labels = "cy => cy.edges().map((edge) => edge.style('label'))";
        Wait.until(
                "the metrics are drawn", () -> tab.cytoscape().evaluate(labels).equals(List.of("1", "20")));

        assertThat(tab.drawn("node.site")).containsExactly("Oslo", "Bergen");
    }

    @Test
    void aDroppedInventoryNamesInterfacesAndSaysWhatDidNotMatch() {
        load("stocked", DEMANDS);
        tab.expectErrors(NO_INVENTORY);
        tab.open("networks/stocked/inputs");
        tab.dropFile(
                "[aria-label=Inventory]",
                "sheet.csv",
                "router,neighbour,interface,capacity\nA,B,xe-0/0/1,100G\nA,Nowhere,xe-0/0/2,1G\n");
        tab.sees("[aria-label=Inventory]", "1 row did not match");
        tab.sees(".unmatched", "Nowhere");

        tab.open("networks/stocked?link=A-B");
        tab.sees(".panel", "xe-0/0/1");
        tab.sees(".panel", "100 Gb/s");
    }

    @Test
    void aRepairIsFoundByAddressAndShowsItsLabels() throws IOException {
        api.put("networks/labelled", Files.readString(TestData.path("routers/labels/lsdb/r1.txt")))
                .accepted();
        api.put("networks/labelled/settings", "{\"schemes\": [\"tilfa\"], \"protect\": [\"link\"]}")
                .accepted();
        tab.expectErrors(NO_INVENTORY);
        tab.open("networks/labelled/inputs");
        tab.page().locator("select[name=destinations]").selectOption("prefixes");
        tab.control("Save").click();
        tab.sees("[aria-label=Destinations]", "Saved");
        tab.control("Map").click();
        tab.sees(".panel", "router and prefix pairs are protected");

        tab.open("networks/labelled?router=r1");
        tab.page().getByPlaceholder("Router, prefix or address").fill("10.255.0.2");
        tab.page().keyboard().press("Enter");

        JsonNode row = api.rows("labelled", "scheme=tilfa&router=r1&destination=10.255.0.2")
                .get(0);
        tab.sees(".subject", "Repair for 10.255.0.2r1 → 10.255.0.2/32");
        tab.sees(
                ".labels",
                row.requiredAt("/repair/labels")
                        .valueStream()
                        .map(JsonNode::asText)
                        .collect(Collectors.joining(" / ")));
        assertThat(row.requiredAt("/repair/labels")).isNotEmpty();
        assertThat(tab.drawn("node.picked")).containsExactlyInAnyOrder("r1", "r10");
    }

    @Test
    void noViewIsWiderThanAPhone() {
        load("pocket", DEMANDS);
        tab.page().setViewportSize(360, 700);
        tab.expectErrors(NO_INVENTORY);
        String tooWide = """
                () => [...document.querySelectorAll('html, .page, .card, .explorer, .history-view')]
                  .filter((each) => each.scrollWidth > each.clientWidth + 1)
                  .map((each) => each.className)""";
        Map<String, String> views = Map.of(
                "", "Add a network",
                "networks/pocket", "Download the report",
                "networks/pocket/schemes", "Download CSV",
                "networks/pocket/tables?table=failures", "Next",
                "networks/pocket/what-if?link=A-B", "Try",
                "networks/pocket/history", "Download the report",
                "networks/pocket/inputs", "A sheet to fill in",
                "networks/pocket/optimise", "Start");

        views.forEach((route, control) -> {
            tab.page().navigate("about:blank");
            tab.open(route);
            tab.control(control).waitFor();
            assertThat(tab.page().evaluate(tooWide)).as(route).isEqualTo(List.of());
        });
    }

    private void finding(String text) {
        tab.page().locator("a.finding").getByText(text).first().click();
    }

    /** The shared Byway keeps few forks, and other tests count them. */
    private void awaitNoForkOf(String name) {
        Wait.until(
                "the copies have gone",
                () -> !api.get("networks").accepted().toString().contains(name + "-fork"));
    }

    private void load(String name, String demands) {
        api.put("networks/" + name, LINKS).accepted();
        awaitHistory(name, api.put("networks/" + name + "/demands", demands).revision());
    }

    private long change(String name, String type) {
        return awaitHistory(
                name,
                api.post("networks/" + name + "/changes", "{\"type\": \"" + type + "\", \"link\": \"D-E\"}")
                        .revision());
    }

    private long awaitHistory(String name, long revision) {
        Wait.until(
                "revision " + revision + " is history",
                () -> api.get("reports/" + name + "/history?limit=1")
                                .json()
                                .at("/0/revision")
                                .asLong()
                        == revision);
        return revision;
    }
}
