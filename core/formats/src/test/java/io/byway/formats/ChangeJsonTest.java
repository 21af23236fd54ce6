package io.byway.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.byway.model.Advertisement;
import io.byway.model.Area;
import io.byway.model.BadInputException;
import io.byway.model.Change;
import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.LinkRef;
import io.byway.model.Prefix;
import io.byway.model.Protocol;
import io.byway.model.Router;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangeJsonTest {
    @Test
    void everyTypeOfChangeComesBackAsWritten() {
        LinkRef byId = new LinkRef.ById("A-B#2");
        Link link = new Link("A-B", "A", "B", 1, 2, 1e9, false, true, List.of("duct"));
        List<Change> changes = List.of(
                new Change.LinkDown(byId),
                new Change.LinkUp(new LinkRef.ByEnds("A", "B")),
                new Change.LinkMetric(byId, null, 7, false),
                new Change.LinkAdd(link, false),
                new Change.LinkAdd(link.withId("new"), true),
                new Change.LinkRemove(byId),
                new Change.RouterDown("A"),
                new Change.RouterUp("A"),
                new Change.RouterOverload("A", false),
                new Change.RouterAdd(new Router("C", true, false, 1.5, 2.0)),
                new Change.RouterRemove("A"),
                new Change.LanSet(new Lan("ix", List.of(new Lan.Member("A", 3)), 1e9, false)),
                new Change.LinkSet(link),
                new Change.RouterSet(Router.of("A").withAttached(true)),
                new Change.PrefixSet(Advertisement.of("A", Prefix.parse("10.0.0.0/8"), 5)),
                new Change.PrefixRemove("A", Prefix.parse("2001:db8::/32")),
                new Change.AreasSet(Protocol.OSPF, List.of(new Area("0.0.0.1", Area.Kind.STUB))));

        assertThat(changes.stream().<Class<?>>map(Change::getClass).distinct())
                .containsExactlyInAnyOrder(Change.class.getPermittedSubclasses());
        assertThat(parse(ChangeJson.writeChanges(changes)))
                .extracting(ChangeJson.Entry::change)
                .isEqualTo(changes);
    }

    @Test
    void theIdIsForRetriesEvenWhenSomethingIsAdded() {
        ChangeJson.Entry entry =
                new ChangeJson.Entry("try-1", new Change.LinkAdd(Link.of("A-B", "A", "B", 5, 5), false));

        assertThat(parse("{\"type\": \"link-add\", \"id\": \"try-1\", \"a\": \"A\", \"b\": \"B\", \"metric\": 5}"))
                .containsExactly(entry);
        assertThat(parse(ChangeJson.write(entry))).containsExactly(entry);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
                    {"type": "link-flap"} => unknown change type 'link-flap'
                    [{"type": "router-up", "router": "A"}, {"type": "link-down"}] => change 2: name the link either
                    {"type": "link-down", "link": "x", "metric": 1} => unknown field 'metric'
                    {"type": "router-add", "id": "C"} => 'router' is missing
                    [7] => expected an object
                    """)
    void refusalsNameTheCause(String json, String message) {
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> parse(json))
                .withMessageContaining(message);
    }

    private static List<ChangeJson.Entry> parse(String json) {
        return ChangeJson.read("in", json.getBytes(UTF_8));
    }
}
