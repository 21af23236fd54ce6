package io.byway.metrics.history;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.byway.engine.Finding;
import io.byway.engine.Findings;
import io.byway.engine.Protect;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.engine.Verdict;
import io.byway.messages.history.FindingCounts;
import io.byway.messages.history.Moment;
import io.byway.model.Change;
import io.byway.model.LinkRef;
import io.byway.model.Network;
import io.byway.testkit.TestNetworks;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A triangle with T behind C, and U behind A. */
class FindingEventTest {
    private static final Network WHOLE = TestNetworks.parse("A-B 1, B-C 1, A-C 1, C-T 1, A-U 1");
    private static final Network WITHOUT_T = WHOLE.apply(List.of(new Change.LinkDown(new LinkRef.ById("C-T"))));
    private static final Table TABLE = new Table(Scheme.TILFA, Protect.LINK);
    private static final Moment MOMENT = new Moment(
            "core",
            7,
            6,
            1_000,
            1,
            new Moment.Summary(Verdict.CRITICAL, Scheme.TILFA, Protect.LINK, new FindingCounts(1, 0, 0), 0, 1.0, null),
            new Moment.Attachments("", null, ""),
            new byte[0]);

    @Test
    void aWeakPointThatGoesBecauseItFailedIsNotCalledResolved() {
        assertThat(events(WHOLE, WITHOUT_T))
                .containsExactly("new unreachable", "withdrawn single-point-of-failure link C-T");
        assertThat(events(WITHOUT_T, WHOLE))
                .containsExactly("new single-point-of-failure link C-T", "resolved unreachable");
        assertThat(events(WHOLE, WHOLE)).isEmpty();
    }

    @Test
    void aSecondOutageIsAnnouncedThoughItJoinsTheFirst() {
        Network withoutEither = WITHOUT_T.apply(List.of(new Change.LinkDown(new LinkRef.ById("A-U"))));

        assertThat(events(WITHOUT_T, withoutEither)).contains("worse unreachable");
    }

    @Test
    void aRecordIsTheFindingBesideItsPlaceAndTimeAndFitsKafkasLimit() throws IOException {
        List<String> routers =
                IntStream.range(0, 200_000).mapToObj(i -> "router" + i).toList();
        Findings findings = Findings.of(WHOLE, TABLE, 1, 1);
        Findings after = findings.with(List.of(Finding.of(Finding.Kind.UNREACHABLE, "Many are cut off")
                .routers(routers)
                .build()));
        ObjectNode json = (ObjectNode) new ObjectMapper()
                .readTree(FindingEvent.between(findings.findings(), after, MOMENT, () -> after)
                        .get(0)
                        .toBytes());

        assertThat(json.remove("routers")).hasSize(1_000);
        assertThat(json).isEqualTo(new ObjectMapper().readTree("""
                {"version": 1, "network": "core", "revision": 7, "changedAt": "1970-01-01T00:00:01Z", "scheme": "tilfa",
                 "protect": "link", "key": "unreachable", "status": "new", "kind": "unreachable", "severity": "critical",
                 "message": "Many are cut off"}"""));
    }

    private static List<String> events(Network before, Network after) {
        Findings was = Findings.of(before, TABLE, 1, 1);
        Findings is = Findings.of(after, TABLE, 1, 1);
        return FindingEvent.between(was.findings(), is, MOMENT, () -> Findings.compare(before, was, after, is)).stream()
                .map(event -> event.status() + " " + event.key())
                .toList();
    }
}
