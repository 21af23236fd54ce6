package io.byway.topology.bgpls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.byway.messages.telemetry.LinkState;
import io.byway.model.BadInputException;
import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Router;
import io.byway.testkit.Needs;
import io.byway.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From gobmp's messages to graphs. */
class BgpLsTest extends Collector {
    @Test
    void parallelLinksAndALanComeOutTheSameInAnyOrder() {
        String lan = C + ".02";
        List<Runnable> messages = new ArrayList<>(List.of(
                () -> node("add", ONE, A, ",'name':'A'"),
                () -> node("add", ONE, B, ",'name':'B','node_flags':{'o_flag':true,'t_flag':false}"),
                () -> node("add", ONE, C, ""),
                () -> node("add", ONE, lan, ""),
                () -> half(
                        "add",
                        ONE,
                        A,
                        B,
                        between("10.0.0.1", "10.0.0.2") + ",'igp_metric':10,'srlg':[7],'max_link_bw_kbps':10000000"),
                () -> half("add", ONE, B, A, between("10.0.0.2", "10.0.0.1") + ",'igp_metric':30,'srlg':[8]"),
                () -> half("add", ONE, A, B, between("10.0.0.5", "10.0.0.6") + ",'igp_metric':30"),
                () -> half("add", ONE, B, A, between("10.0.0.6", "10.0.0.5")),
                () -> half("add", ONE, A, C, ",'igp_metric':1")));
        for (String member : List.of(A, B, C)) {
            messages.add(() -> half("add", ONE, member, lan, ",'igp_metric':5"));
            messages.add(() -> half("add", ONE, lan, member, ""));
        }
        Network expected = new Network(
                List.of(Router.of(C), Router.of("A"), Router.of("B").withOverload(true)),
                List.of(
                        Link.of("A-B@10.0.0.1", "A", "B", 10, 30)
                                .withCapacity(1e10)
                                .withSrlgs(List.of("7", "8")),
                        Link.of("A-B@10.0.0.5", "A", "B", 30, 1)),
                List.of(Lan.of(lan, List.of(new Lan.Member(C, 5), new Lan.Member("A", 5), new Lan.Member("B", 5)))),
                List.of());

        for (int seed = 0; seed < 30; seed++) {
            database = new LinkStateDatabase(WARM_UP, null);
            compacted.clear();
            Collections.shuffle(messages, new Random(seed));
            messages.forEach(Runnable::run);
            assertThat(graph("isis-l2")).isEqualTo(expected);
        }
    }

    @Test
    void aLinkLastsUntilEveryCollectorHasWithdrawnAHalf() {
        routersAndOneLink(ONE);
        routersAndOneLink(TWO);
        half("add", TWO, A, B, ",'igp_metric':15");
        assertThat(links()).containsExactly(Link.of("A-B", "A", "B", 15, 20));

        half("del", TWO, A, B, "");
        assertThat(links()).containsExactly(Link.of("A-B", "A", "B", 10, 20));
        half("del", ONE, A, B, "");
        assertThat(links()).isEmpty();
    }

    @Test
    void otherDescriptionsOfALinkInventNoParallelOne() {
        routersAndOneLink(ONE);
        for (String other : List.of(
                ",'mt_id_tlv':{'mt_id':2}" + between("10.9.0.1", "10.9.0.2"), between("2001:db8::1", "2001:db8::1"))) {
            half("add", ONE, A, B, other);
            half("add", ONE, B, A, other);
        }
        half("add", TWO, A, B, between("10.0.0.1", "10.0.0.2"));
        half("add", TWO, B, A, between("10.0.0.2", "10.0.0.1"));

        assertThat(links()).hasSize(1);
    }

    @Test
    void unnumberedLinksAreWithdrawnWithOrWithoutTheirIndexes() {
        node("add", ONE, A, ",'name':'A'");
        node("add", ONE, B, ",'name':'B'");
        for (int index : List.of(1, 12)) {
            half("add", ONE, A, B, ",'local_link_id':" + index + ",'remote_link_id':" + (index + 5));
            half("add", ONE, B, A, ",'local_link_id':" + (index + 5) + ",'remote_link_id':" + index);
        }

        half("del", ONE, A, B, ",'local_link_id':1,'remote_link_id':6");
        assertThat(links()).extracting(Link::id).containsExactly("A-B@12");
        half("del", ONE, A, B, "");
        assertThat(links()).isEmpty();
    }

    @Test
    void anIpv6OnlyTopologyIsTheNetwork() throws IOException {
        play("bgpls-ipv6-topology-only.txt", 0);

        assertThat(graph("isis-l2-d5").routers()).hasSize(3);
        assertThat(graph("isis-l2-d5").links()).hasSize(3);
    }

    @Test
    void anIpv6OnlyLanIsJoinedByThePseudonodeThatAllTopologiesShare() {
        for (String member : List.of(A, B, C)) {
            node("add", ONE, member, member.equals(C) ? ",'mt_id_tlv':[{'mt_id':2,'o_flag':true}]" : "");
            half("add", ONE, member, C + ".02", ",'igp_metric':5,'mt_id_tlv':{'mt_id':2}");
            half("add", ONE, C + ".02", member, "");
        }

        assertThat(graph("isis-l2").lans().get(0).members()).hasSize(3);
        assertThat(graph("isis-l2").routers()).extracting(Router::overload).containsExactly(false, false, true);
    }

    @Test
    void linksThatDifferOnlyInTheirIndexesAreTwo() throws IOException {
        play("bgpls-same-addresses.txt", 0);
        assertThat(graph("isis-l2-d3").links()).hasSize(5);

        play("bgpls-same-addresses.txt", 1);
        assertThat(graph("isis-l2-d3").links())
                .hasSize(4)
                .anyMatch(link -> link.id().equals("ash-birch@10.9.7.1"));
    }

    @Test
    void indexesThatAreAttributesInventNoLinkAndOutliveNoWithdrawal() {
        node("add", ONE, A, ",'name':'A'");
        node("add", ONE, B, ",'name':'B'");
        for (String indexes : List.of("", ",'local_link_id':5", ",'local_link_id':5,'remote_link_id':5")) {
            half("add", ONE, A, B, between("10.0.0.1", "10.0.0.2") + indexes);
            half("add", ONE, B, A, between("10.0.0.2", "10.0.0.1") + indexes);
            assertThat(links()).hasSize(1);
        }

        half("del", ONE, A, B, between("10.0.0.1", "10.0.0.2"));
        assertThat(links()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ",'peer_type':1"})
    void aLinkThatTheFirstReleaseStoredIsStillWithdrawn(String instance) {
        routersAndOneLink(ONE);
        half("del", ONE, A, B, "");
        storeAsTheFirstRelease();
        assertThat(links()).hasSize(1);

        half("del", ONE + instance, A, B, between("10.0.0.1", "10.0.0.2") + ",'local_link_id':3,'remote_link_id':4");
        assertThat(links()).isEmpty();
    }

    @Test
    void clearingAwayTheFirstReleasesRecordLeavesItsSuccessor() {
        storeAsTheFirstRelease();
        now += 60_000;
        peer("add", "192.0.2.1");
        node("add", ONE, A, ",'name':'A'");
        node("add", ONE, B, ",'name':'B'");
        half("add", ONE, A, B, between("10.0.0.1", "10.0.0.2") + ",'local_link_id':3,'remote_link_id':4");
        half("add", ONE, B, A, "");
        now += WARM_UP.toMillis();

        assertThat(links()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'peer_type':0                     | 'peer_type':1,'peer_rd':'65000:1' | true
        'peer_type':0                     | 'peer_type':2,'peer_rd':'7'       | true
        'peer_type':0                     | 'peer_rd':'65000:1'               | true
        'peer_type':0                     | 'peer_type':0,'peer_rd':'0:0'     | false
        'peer_type':3                     | 'peer_type':3,'peer_rd':'65000:1' | true
        'peer_type':3                     | 'peer_type':3,'peer_rd':'0:0'     | false
        'peer_type':1                     | 'peer_type':0,'peer_rd':'0:0'     | true
        'peer_type':1                     | 'peer_type':1,'peer_rd':'65000:1' | false
        'peer_type':1,'peer_rd':'65000:2' | 'peer_type':1,'peer_rd':'65000:1' | true
        'peer_type':1,'peer_rd':'65000:2' | 'peer_type':1,'peer_rd':'65000:2' | false
        """)
    void aPeerOfAnotherInstanceDoesNotVoidTheNetwork(String advertiser, String failed, boolean survives) {
        routersAndOneLink(ONE + "," + advertiser);
        publish("peer", "{'action':'down','router_ip':'192.0.2.1','remote_ip':'192.0.2.9'," + failed + "}");

        assertThat(networks().containsKey("isis-l2")).isEqualTo(survives);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        del, 2026-01-05T10:00:00.2Z, add, 2026-01-05T10:00:00.1Z, 0,     0
        add, 2026-01-05T10:00:00.2Z, del, 2026-01-05T10:00:00.1Z, 0,     1
        del, 2026-01-05T10:00:00.2Z, add, 2025-11-01T00:00:00Z,   0,     0
        del, 2026-01-05T10:00:00Z,   add, 2026-01-05T10:00:00Z,   0,     1
        add, 2026-01-05T10:00:00Z,   del, 1970-01-01T00:00:00Z,   0,     0
        add, 2026-01-05T10:00:00Z,   del, Jan  5 09:00:00.000000, 0,     0
        add, 2026-01-05T10:00:00Z,   del, 2026-01-05T09:00:00Z,   90000, 0
        """)
    void theRoutersClockOrdersMessagesThatAreCloseTogether(
            String first, String firstTime, String second, String secondTime, long pause, int links) {
        node("add", ONE, A, ",'name':'A'");
        node("add", ONE, B, ",'name':'B'");
        half("add", ONE, B, A, "");
        UnaryOperator<String> attributes = action -> action.equals("add") ? ",'local_link_id':3" : "";
        String link = between("10.0.0.1", "10.0.0.2") + ",'timestamp':'%s'";

        half(first, ONE, A, B, link.formatted(firstTime) + attributes.apply(first));
        now += pause;
        half(second, ONE, A, B, link.formatted(secondTime) + attributes.apply(second));

        assertThat(links()).hasSize(links);
    }

    @Test
    void aSessionsEndThatIsOvertakenByItsReturnDoesNotEndIt() {
        String peer =
                "{'action':'%s','router_ip':'192.0.2.1','remote_ip':'192.0.2.9','timestamp':'2026-01-05T10:00:0%dZ'}";
        publish("peer", peer.formatted("add", 2));
        routersAndOneLink(ONE);
        publish("peer", peer.formatted("down", 1));
        now += WARM_UP.toMillis();

        assertThat(links()).hasSize(1);
    }

    private void storeAsTheFirstRelease() {
        LinkState half = new LinkState.HalfLink(
                new LinkState.Reporter(new LinkState.Session("192.0.2.1", "192.0.2.9"), "0000.0"),
                "isis-l2",
                A,
                B,
                new LinkState.Port("10.0.0.1", "3"),
                new LinkState.Port("10.0.0.2", "4"),
                10,
                null,
                List.of(),
                now);
        store(half.key(), half.toBytes());
    }

    /** Publishes one part of a file whose parts are divided by pauses. */
    private void play(String file, int part) throws IOException {
        Files.readString(TestData.path("cases/inputs/" + file))
                .split("sleep .*\n", -1)[part]
                .lines()
                .map(line -> line.split(" ", 2))
                .forEach(message -> publish(message[0], message[1]));
    }

    @Test
    void aWithdrawnRouterTakesItsLinks() {
        routersAndOneLink(ONE);
        node("del", ONE, B, "");

        assertThat(graph("isis-l2")).isEqualTo(Network.of(List.of(Router.of("A")), List.of()));
    }

    @Test
    void aDeadSessionKeepsNoFailedLinkUp() {
        routersAndOneLink(ONE);
        routersAndOneLink(TWO);
        peer("down", "192.0.2.2");
        half("del", ONE, A, B, "");

        assertThat(links()).isEmpty();
    }

    @Test
    void aSessionThatReturnsIsBelievedOnlyOnceItHasSentItsTableAgain() {
        routersAndOneLink(ONE);
        now += 60_000;
        // Its advertisements may be read before the news that it is up, which is on another topic.
        node("add", ONE, A, ",'name':'A'");
        peer("add", "192.0.2.1");
        node("add", ONE, B, ",'name':'B'");
        assertThat(networks()).isEmpty();

        now += WARM_UP.toMillis();
        assertThat(graph("isis-l2")).isEqualTo(Network.of(List.of(Router.of("A"), Router.of("B")), List.of()));
        assertThat(compacted.values()).filteredOn(Objects::nonNull).hasSize(3);
    }

    @Test
    void statisticsKeepAQuietSpeakerCredible() {
        silence = Duration.ofSeconds(90);
        database = new LinkStateDatabase(WARM_UP, silence);
        routersAndOneLink(ONE);
        now += 100_000;
        assertThat(networks()).isEmpty();

        publish("statistics", "{'router_ip':'192.0.2.1','remote_ip':'192.0.2.77'}");
        assertThat(links()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"0a00.0001.0a01.0101, 256", "10.0.0.1:10.1.1.1, 0.0.1.0"})
    void areasAreNeverBlendedAndOspfHasItsOwnPseudonodesAndMaximum(String pseudonode, String area) {
        String ospf = "'router_ip':'192.0.2.1','protocol_id':3,'domain_id':7,'area_id':'" + area + "'";
        routersAndOneLink(ONE);
        node("add", "'router_ip':'192.0.2.1','protocol_id':7", "", "");
        for (String router : List.of("10.0.0.1", "10.0.0.2")) {
            node("add", ospf, router, "");
            half("add", ospf, router, pseudonode, ",'igp_metric':65535");
            half("add", ospf, pseudonode, router, "");
        }

        assertThat(networks()).containsOnlyKeys("isis-l2", "ospf-256-d7");
        assertThat(graph("ospf-256-d7").links())
                .containsExactly(Link.of("10.0.0.1-10.0.0.2", "10.0.0.1", "10.0.0.2", 65535, 65535)
                        .withCostedOut(true));
    }

    @Test
    void messagesOfEarlierReleasesAreUnderstood() throws IOException {
        List<String> nodes = Files.readAllLines(Needs.shared("data/bgpls/gobmp-early-ls_node.jsonl"));
        List<String> links = Files.readAllLines(Needs.shared("data/bgpls/gobmp-early-ls_link.jsonl"));
        publish(
                "ls_node",
                Files.readString(Needs.shared("data/bgpls/gobmp-docs-ls_node.json"))
                        .replace("\"node_flags\": 0", "\"node_flags\": 128"));
        publish("ls_node", nodes.get(0));
        publish("ls_link", links.get(0));
        node("add", ONE, "0000.0000.0009", ",'name':'r9'");
        half("add", ONE, "0000.0000.0008", "0000.0000.0009", ",'igp_metric':4");
        assertThat(links()).containsExactly(Link.of("r9-xrv9k-r1", "r9", "xrv9k-r1", 1, 4));

        publish("ls_link", links.get(1));
        assertThat(links()).isEmpty();
        publish("ls_node", nodes.get(1));
        assertThat(graph("isis-l2").routers())
                .containsExactly(Router.of("R03-LSR").withOverload(true), Router.of("r9"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        nonsense                                                                       | not JSON
        []                                                                             | not one of gobmp's
        {'action':'add'}                                                               | no 'protocol_id'
        {'action':'add','protocol_id':2,'igp_router_id':'a'}                           | no 'remote_igp_router_id'
        {'protocol_id':2,'igp_router_id':'a','remote_igp_router_id':'b'}               | neither add nor del
        {'protocol_id':2,'igp_router_id':'a b','remote_igp_router_id':'b'}             | not an address or id
        {'protocol_id':2,'igp_router_id':'a','remote_igp_router_id':'b','igp_metric':-1} | 'igp_metric' is not
        {'protocol_id':3,'area_id':'err'}                                              | not an OSPF area
        """)
    void aBadMessageSaysWhy(String message, String why) {
        assertThatThrownBy(() -> publish("ls_link", message))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(why);
    }
}
