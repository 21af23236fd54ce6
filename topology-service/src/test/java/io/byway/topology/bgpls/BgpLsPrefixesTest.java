package io.byway.topology.bgpls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.byway.formats.live.Reconciliation;
import io.byway.messages.telemetry.LinkState;
import io.byway.model.AdjacencySid;
import io.byway.model.Advertisement;
import io.byway.model.Area;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import io.byway.model.PrefixSid;
import io.byway.model.Router;
import io.byway.model.SegmentRouting;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Prefixes, segment routing and areas, in the fields of gobmp's source. */
class BgpLsPrefixesTest extends Collector {
    private static final String LEVEL_1 = ONE.replace("'protocol_id':2", "'protocol_id':1");
    private static final String SRGB =
            ",'ls_sr_capabilities':{'sr_capability_subtlv':[{'range':100,'sid':16000},{'range':50,'sid':%d}]}";

    @Test
    void srgbsDepthsAndSidsReachTheNetwork() {
        node(
                "add",
                ONE,
                A,
                ",'name':'A','router_id':'10.255.0.1'" + SRGB.formatted(20_000)
                        + ",'node_msd':[{'msd_type':41,'msd_value':2},{'msd_type':1,'msd_value':10}]");
        node("add", ONE, B, ",'name':'B'" + SRGB.formatted(16_050));
        half(
                "add",
                ONE,
                A,
                B,
                ",'link_msd':[{'msd_type':1,'msd_value':6}],'ls_adjacency_sid':["
                        + "{'flags':{'v_flag':true,'b_flag':true},'sid':24000},"
                        + "{'flags':{'v_flag':true,'s_flag':true},'sid':24001},{'flags':{},'sid':17}]");
        half("add", ONE, B, A, "");
        prefix(
                "add",
                ONE,
                A,
                "10.255.0.1/32",
                ",'prefix_attr_tlvs':{'ls_prefix_sid':["
                        + "{'flags':{'n_flag':true},'algo':128,'prefix_sid':77},{'flags':{'n_flag':true,'p_flag':true},'algo':0}]}");

        Network network = networks().get("isis-l2");
        Router a = network.routers().get(0);
        assertThat(List.of(a.routerId(), a.systemId())).containsExactly("10.255.0.1", A);
        assertThat(a.segmentRouting())
                .isEqualTo(new SegmentRouting(
                        List.of(new SegmentRouting.Range(16_000, 100), new SegmentRouting.Range(20_000, 50)), 6));
        assertThat(network.routers().get(1).segmentRouting())
                .as("ranges that overlap")
                .isNull();
        assertThat(network.links().get(0).portA().sids()).containsExactly(new AdjacencySid(24_000, null, true, false));
        assertThat(network.igp().advertisements())
                .extracting(Advertisement::sid)
                .containsExactly(new PrefixSid(0, true, true, false));
    }

    @Test
    void aPrefixThatMovesIsFollowedAndOneThatNobodyRoutesToIsLeftOut() {
        routersAndOneLink(ONE);
        prefix("add", ONE, A, "10.1.0.0/16", ",'prefix_metric':5");
        prefix("add", TWO, A, "10.1.0.0/16", ",'prefix_metric':5");
        prefix("add", ONE, A, "10.2.0.0/16", "");
        Network before = networks().get("isis-l2");
        assertThat(prefixes("isis-l2")).containsExactly("A 10.1.0.0/16 5 intra-area", "A 10.2.0.0/16 0 intra-area");

        prefix("del", ONE, A, "10.1.0.0/16", "");
        prefix("del", TWO, A, "10.1.0.0/16", "");
        prefix("add", ONE, B, "10.1.0.0/16", ",'prefix_metric':7,'prefix_attr_tlvs':{'flags':{'x_flag':true}}");
        prefix("add", ONE, A, "10.2.0.0/16", ",'prefix_metric':4261412865");
        prefix("add", ONE, A, "10.3.0.1/32", ",'prefix_attr_tlvs':{'range':{'range_size':10}}");
        prefix("add", ONE, A, "2001:db8::/32", ",'mt_id_tlv':{'mt_id':2}");
        prefix("add", ONE, C, "10.4.0.0/16", "");

        assertThat(prefixes("isis-l2")).containsExactly("B 10.1.0.0/16 7 external-1");
        Network after = networks().get("isis-l2");
        assertThat(before.apply(Reconciliation.changes(before, after, before))).isEqualTo(after);
    }

    @Test
    void twoLevelsAreAlsoOneNetwork() {
        routersAndOneLink(ONE);
        node("add", LEVEL_1, B, ",'node_flags':{'t_flag':true}");
        node("add", LEVEL_1, C, ",'name':'C'");
        half("add", LEVEL_1, B, C, ",'igp_metric':1");
        half("add", LEVEL_1, C, B, ",'igp_metric':1");
        prefix("add", LEVEL_1, B, "10.1.0.0/16", ",'prefix_metric':20,'igp_flags':{'d_flag':true}");

        assertThat(networks()).containsOnlyKeys("isis-l1", "isis-l2", "isis-all");
        Network all = networks().get("isis-all");
        assertThat(all.routers())
                .filteredOn(Router::attached)
                .extracting(Router::id)
                .containsExactly("B");
        assertThat(all.links())
                .extracting(link -> link.id() + link.areas())
                .containsExactly("A-B[level-2]", "B-C[level-1]");
        assertThat(prefixes("isis-all")).containsExactly("B 10.1.0.0/16 20 inter-area level-1");
    }

    @Test
    void ospfsLanSubnetsSummariesAndExternalsGoWhereTheyAreFlooded() {
        String ospf = "'router_ip':'192.0.2.1','protocol_id':3,'area_id':";
        String backbone = ospf + "'0'";
        String nssa = ospf + "'257'";
        String lan = "1.1.1.1:10.0.0.1";
        for (int n = 1; n <= 2; n++) {
            node("add", backbone, "1.1.1." + n, "");
            half("add", backbone, "1.1.1." + n, lan, ",'igp_metric':" + n);
            half("add", backbone, lan, "1.1.1." + n, "");
        }
        node("add", nssa, "1.1.1.2", "");
        prefix("add", backbone, lan, "10.0.0.0/24", ",'ospf_route_type':1");
        prefix("add", nssa, "1.1.1.2", "10.0.0.0/24", ",'ospf_route_type':2,'prefix_metric':2");
        prefix("add", nssa, "1.1.1.2", "10.7.0.0/16", ",'ospf_route_type':5,'ospf_fwd_addr':'0.0.0.0'");
        prefix("add", ospf + "'err'", "1.1.1.2", "0.0.0.0/0", ",'ospf_route_type':4,'prefix_metric':20");

        assertThat(prefixes("ospf-0"))
                .containsExactly(
                        "1.1.1.1 10.0.0.0/24 1 intra-area",
                        "1.1.1.2 0.0.0.0/0 20 external-2",
                        "1.1.1.2 10.0.0.0/24 2 intra-area");
        assertThat(prefixes("ospf-257"))
                .containsExactly("1.1.1.2 10.0.0.0/24 2 inter-area", "1.1.1.2 10.7.0.0/16 0 external-1 0.0.1.1");
        assertThat(prefixes("ospf-all")).hasSize(5).contains("1.1.1.2 0.0.0.0/0 20 external-2");
        assertThat(networks().get("ospf-all").igp().areas())
                .containsExactly(new Area("0.0.0.0", Area.Kind.BACKBONE), new Area("0.0.1.1", Area.Kind.STUB));
    }

    @Test
    void afterAnUpgradeThePrefixesThatHappenToChangeDoNotPassForAll() {
        routersAndOneLink(ONE);
        LinkState.Reporter reporter = new LinkState.Reporter(new LinkState.Session("192.0.2.1", "192.0.2.9"), "0000.0");
        LinkState asFirstStored = new LinkState.Node(reporter, "isis-l2", B, "B", false, now);
        store(asFirstStored.key(), asFirstStored.toBytes());
        prefix("add", ONE, A, "10.1.0.0/16", "");
        assertThat(prefixes("isis-l2")).isEmpty();

        routersAndOneLink(ONE);
        assertThat(prefixes("isis-l2")).hasSize(1);
    }

    @Test
    void aMalformedPrefixIsRefusedBeforeItIsStored() {
        for (String prefix : List.of("10.0.0.0/33", "ten/8", "/8")) {
            assertThatThrownBy(() -> prefix("add", ONE, A, prefix, "")).isInstanceOf(BadInputException.class);
        }
    }

    private void prefix(String action, String reporter, String node, String prefix, String more) {
        String[] parts = prefix.split("/", -1);
        publish(
                "ls_prefix",
                "{'action':'%s',%s,'igp_router_id':'%s','prefix':'%s'%s%s}"
                        .formatted(
                                action,
                                reporter,
                                node,
                                parts[0],
                                parts[1].equals("0") ? "" : ",'prefix_len':" + parts[1],
                                more));
    }

    private List<String> prefixes(String network) {
        return networks().get(network).igp().advertisements().stream()
                .map(each -> each.router() + " " + each.prefix() + " " + each.metric() + " "
                        + each.type().id() + (each.area() == null ? "" : " " + each.area()))
                .toList();
    }
}
