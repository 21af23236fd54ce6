package io.byway.topology.bgpls;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.byway.model.BadInputException;
import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Router;
import io.byway.testkit.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From gobmp's messages to networks. Every look at a network also checks that a restart would give the same. */
class BgpLsTest {
    private static final Duration WARM_UP = Duration.ofSeconds(10);
    private static final String ONE = "'router_ip':'192.0.2.1','peer_ip':'192.0.2.9','protocol_id':2";
    private static final String TWO = "'router_ip':'192.0.2.2','peer_ip':'192.0.2.9','protocol_id':2";
    private static final String A = "0000.0000.000a";
    private static final String B = "0000.0000.000b";
    private static final String C = "0000.0000.000c";

    private final Map<String, byte[]> compacted = new HashMap<>();
    private Duration silence;
    private LinkStateDatabase database = new LinkStateDatabase(WARM_UP, null);
    private long now = 1_000_000;

    private void publish(String topic, String fields) {
        GobmpFeed.translate(topic, fields.replace('\'', '"').getBytes(UTF_8), now++)
                .ifPresent(record -> store(record.key(), record.value()));
    }

    private void store(String key, byte[] value) {
        database.accept(key, value);
        compacted.compute(key, (same, old) -> value);
    }

    private void node(String action, String reporter, String id, String more) {
        publish("ls_node", "{'action':'" + action + "'," + reporter + ",'igp_router_id':'" + id + "'" + more + "}");
    }

    private void half(String action, String reporter, String from, String to, String more) {
        publish(
                "ls_link",
                "{'action':'" + action + "'," + reporter + ",'igp_router_id':'" + from + "','remote_igp_router_id':'"
                        + to + "'" + more + "}");
    }

    private void peer(String action, String speaker) {
        publish("peer", "{'action':'" + action + "','router_ip':'" + speaker + "','remote_ip':'192.0.2.9'}");
    }

    private void routersAndOneLink(String reporter) {
        node("add", reporter, A, ",'name':'A'");
        node("add", reporter, B, ",'name':'B'");
        half("add", reporter, A, B, ",'igp_metric':10");
        half("add", reporter, B, A, ",'igp_metric':20");
    }

    private static String between(String local, String remote) {
        return ",'local_link_ip':'" + local + "','remote_link_ip':'" + remote + "'";
    }

    private Map<String, Network> networks() {
        Map<String, Network> live = networksOf(database);
        database.obsolete().forEach(key -> store(key, null));
        assertThat(database.obsolete()).isEmpty();
        LinkStateDatabase restarted = new LinkStateDatabase(WARM_UP, silence);
        compacted.forEach(restarted::accept);
        assertThat(networksOf(restarted)).isEqualTo(live);
        return live;
    }

    private Map<String, Network> networksOf(LinkStateDatabase source) {
        Map<String, Network> networks = new TreeMap<>();
        source.believed(source.moment(now))
                .forEach((domain, adverts) -> networks.put(domain, BgpLsTopology.of(domain, adverts)));
        return networks;
    }

    private List<Link> links() {
        return networks().get("isis-l2").links();
    }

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
            assertThat(networks()).isEqualTo(Map.of("isis-l2", expected));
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
    void aWithdrawnRouterTakesItsLinks() {
        routersAndOneLink(ONE);
        node("del", ONE, B, "");

        assertThat(networks().get("isis-l2")).isEqualTo(Network.of(List.of(Router.of("A")), List.of()));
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
        assertThat(networks().get("isis-l2")).isEqualTo(Network.of(List.of(Router.of("A"), Router.of("B")), List.of()));
        assertThat(compacted).hasSize(3);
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
        assertThat(networks().get("ospf-256-d7").links())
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
        assertThat(networks().get("isis-l2").routers())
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
