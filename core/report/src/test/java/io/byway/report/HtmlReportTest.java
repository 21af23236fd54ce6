package io.byway.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.byway.engine.Findings;
import io.byway.engine.Protect;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.model.Change;
import io.byway.model.Link;
import io.byway.model.LinkRef;
import io.byway.model.Network;
import io.byway.model.Router;
import io.byway.testkit.TestNetworks;
import java.util.List;
import org.junit.jupiter.api.Test;

class HtmlReportTest {
    private static final Table TABLE = new Table(Scheme.LFA, Protect.LINK);

    private static String html(String name, Network network) {
        return HtmlReport.of(name, network, Findings.of(network, TABLE, 1, 1));
    }

    @Test
    void usersNamesStayTextAndNothingIsLoaded() {
        String name = "<b>\"R&D\"</b>";
        Network network = Network.of(
                List.of(Router.of("A"), Router.of(name)), List.of(Link.of("</title>" + name, "A", name, 1, 1)));

        assertThat(html(name, network))
                .contains("<h1>&lt;b&gt;&quot;R&amp;D&quot;&lt;/b&gt;</h1>", "default-src 'none'")
                .doesNotContain("<b>", "R&D", "<script", "src=", "href=", "url(", "@import");
    }

    @Test
    void aChangeShowsBothSidesAndMarksTheMap() {
        Network before = TestNetworks.parse("A-B 1, B-C 1, C-A 1, C-T 1");
        Network after = before.apply(List.of(new Change.LinkDown(new LinkRef.ById("C-T"))));
        Findings compared =
                Findings.compare(before, Findings.of(before, TABLE, 1, 1), after, Findings.of(after, TABLE, 1, 1));

        assertThat(HtmlReport.of("lab", after, compared))
                .containsSubsequence(
                        "class=\"verdict critical\"",
                        "Before and after",
                        "tag warning",
                        "tag critical",
                        "Link C-T is down",
                        "class=\"down\"><title>C-T",
                        "class=\"critical\"><title>T is cut off",
                        "from the change itself",
                        "T is cut off from the other 3 routers.",
                        "Assumed",
                        "Load was not judged");
    }

    @Test
    void everyFindingIsListedInFull() {
        Network chain = TestNetworks.ring(30, 1).apply(List.of(new Change.LinkDown(new LinkRef.ById("r29-r0"))));

        assertThat(html("chain", chain).split("<p>[^<]* cut off if ", -1)).hasSize(29 + 1);
        assertThat(html("chain", chain)).contains("Routers: r0, r1, r2, r3, r4, r5<");
    }

    @Test
    void aLargeNetworkWithoutCoordinatesIsDrawnInPartAndSaysSo() {
        String page = html("large", TestNetworks.mesh(260, 400, 10, 1));

        assertThat(page.split("<circle", -1)).hasSize(200 + 1);
        assertThat(page).contains("Only the 200 routers");
    }

    @Test
    void everyNodeOfAnAwkwardNetworkHasAPlaceOfItsOwn() {
        for (int seed = 0; seed < 40; seed++) {
            Network network = TestNetworks.veryAwkward(seed);
            Network oneSite = network.withRouters(network.routers().stream()
                    .map(router -> router.withPosition(50.0, 8.0))
                    .toList());

            assertThat(Layout.of(MapGraph.of(network), 780, 540))
                    .doesNotHaveDuplicates()
                    .allMatch(point -> Double.isFinite(point.x() + point.y()));
            assertThat(Layout.of(MapGraph.of(oneSite), 780, 540)).doesNotHaveDuplicates();
        }
        assertThat(html("empty", Network.of(List.of(), List.of()))).contains("</html>");
    }
}
