package io.byway.topology.bgpls;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Port;
import io.byway.model.Router;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Plays gobmp. Every look at a network also checks that a restart, after compaction, would give the same. */
abstract class Collector {
    static final Duration WARM_UP = Duration.ofSeconds(10);
    static final String ONE = "'router_ip':'192.0.2.1','peer_ip':'192.0.2.9','protocol_id':2";
    static final String TWO = "'router_ip':'192.0.2.2','peer_ip':'192.0.2.9','protocol_id':2";
    static final String A = "0000.0000.000a";
    static final String B = "0000.0000.000b";
    static final String C = "0000.0000.000c";

    final Map<String, byte[]> compacted = new LinkedHashMap<>();
    private final Translator translator = new Translator();
    Duration silence;
    LinkStateDatabase database = new LinkStateDatabase(WARM_UP, null);
    long now = 1_000_000;

    void publish(String topic, String fields) {
        translator
                .translate(topic, fields.replace('\'', '"').getBytes(UTF_8), now++)
                .forEach(record -> store(record.key(), record.value()));
    }

    void store(String key, byte[] value) {
        database.accept(key, value);
        compacted.remove(key);
        compacted.put(key, value);
    }

    void node(String action, String reporter, String id, String more) {
        publish("ls_node", "{'action':'" + action + "'," + reporter + ",'igp_router_id':'" + id + "'" + more + "}");
    }

    void half(String action, String reporter, String from, String to, String more) {
        publish(
                "ls_link",
                "{'action':'" + action + "'," + reporter + ",'igp_router_id':'" + from + "','remote_igp_router_id':'"
                        + to + "'" + more + "}");
    }

    void peer(String action, String speaker) {
        publish("peer", "{'action':'" + action + "','router_ip':'" + speaker + "','remote_ip':'192.0.2.9'}");
    }

    void routersAndOneLink(String reporter) {
        node("add", reporter, A, ",'name':'A'");
        node("add", reporter, B, ",'name':'B'");
        half("add", reporter, A, B, ",'igp_metric':10");
        half("add", reporter, B, A, ",'igp_metric':20");
    }

    static String between(String local, String remote) {
        return ",'local_link_ip':'" + local + "','remote_link_ip':'" + remote + "'";
    }

    Map<String, Network> networks() {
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
        BgpLsTopology.byName(source.believed(source.moment(now)))
                .forEach((name, topology) -> networks.put(name, topology.network()));
        return networks;
    }

    List<Link> links() {
        return graph("isis-l2").links();
    }

    /** Without ids, addresses and prefixes. */
    Network graph(String name) {
        Network network = networks().get(name);
        return new Network(
                network.routers().stream()
                        .map(router -> Router.of(router.id()).withOverload(router.overload()))
                        .toList(),
                network.links().stream()
                        .map(link -> link.withPorts(Port.UNKNOWN, Port.UNKNOWN).withSubnets(List.of()))
                        .toList(),
                network.lans(),
                List.of());
    }
}
