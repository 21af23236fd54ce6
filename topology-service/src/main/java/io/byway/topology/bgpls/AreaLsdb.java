package io.byway.topology.bgpls;

import static java.util.Objects.requireNonNullElse;

import io.byway.formats.lsdb.Adjacency;
import io.byway.formats.lsdb.Lsdb;
import io.byway.formats.lsdb.RouterFacts;
import io.byway.messages.telemetry.LinkState.HalfLink;
import io.byway.messages.telemetry.LinkState.LinkDetail;
import io.byway.messages.telemetry.LinkState.Node;
import io.byway.messages.telemetry.LinkState.NodeDetail;
import io.byway.messages.telemetry.LinkState.Reach;
import io.byway.messages.telemetry.LinkState.SidIndex;
import io.byway.model.AdjacencySid;
import io.byway.model.Advertisement;
import io.byway.model.Area;
import io.byway.model.BadInputException;
import io.byway.model.Link;
import io.byway.model.Prefix;
import io.byway.model.PrefixSid;
import io.byway.model.Protocol;
import io.byway.model.RouteType;
import io.byway.model.SegmentRouting;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One area's advertisements as the database that a router would print, so that the same rules link both. */
final class AreaLsdb {
    private static final int OSPF_MAX_METRIC = 65_535;
    private static final int FIRST_NSSA_TYPE = 5;

    private final AreaAdverts adverts;
    private final UnaryOperator<String> names;
    private final boolean detailed;
    private final Area area;
    private final Map<String, List<RouterFacts.Advertised>> prefixes = new HashMap<>();

    /**
     * @param externals OSPF's, of which those of this area's routers count
     * @param detailed whether to take prefixes and SIDs
     * @param names gives the id in the network for an IGP id
     */
    AreaLsdb(AreaAdverts adverts, Collection<Reach> externals, boolean detailed, UnaryOperator<String> names) {
        this.adverts = adverts;
        this.detailed = detailed;
        this.names = names;
        this.area = adverts.name()
                .toArea(adverts.prefixes().stream().anyMatch(reach -> reach.ospfType() >= FIRST_NSSA_TYPE));
        adverts.prefixes().forEach(this::addOwn);
        if (area.kind() != Area.Kind.STUB) {
            externals.forEach(reach -> add(reach.node(), reach, reach.metric(), null));
        }
    }

    Area area() {
        return area;
    }

    Lsdb lsdb() {
        SortedMap<String, Lsdb.Speaker> routers = new TreeMap<>();
        adverts.nodes().forEach(node -> routers.put(names.apply(node.id()), speaker(node)));
        SortedMap<String, Lsdb.Pseudonode> pseudonodes = new TreeMap<>();
        adverts.pseudonodes()
                .forEach(id -> pseudonodes.put(
                        id,
                        new Lsdb.Pseudonode(
                                adverts.leaving(id).keySet().stream().map(names).collect(Collectors.toSet()), "")));
        return new Lsdb(routers, pseudonodes, isIsis() ? Link.MAX_METRIC : OSPF_MAX_METRIC, "");
    }

    /** OSPF gives a LAN's subnet to its pseudonode, which each member reaches at the cost of its port. */
    private void addOwn(Reach reach) {
        if (!AreaAdverts.isPseudonode(reach.node())) {
            add(reach.node(), reach, reach.metric(), area.id());
            return;
        }
        for (String member : adverts.leaving(reach.node()).keySet()) {
            adverts.leaving(member)
                    .getOrDefault(reach.node(), List.of())
                    .forEach(port -> add(member, reach, port.metric(), area.id()));
        }
    }

    private void add(String router, Reach reach, int metric, @Nullable String inArea) {
        SidIndex sid = reach.sid();
        Advertisement advertisement = new Advertisement(
                names.apply(router),
                Prefix.parse(reach.prefix()),
                metric,
                RouteType.parse(reach.type()),
                inArea,
                sid == null ? null : new PrefixSid(sid.index(), sid.node(), sid.noPhp(), sid.explicitNull()),
                0,
                reach.forwardingAddress().isEmpty() ? null : Prefix.parse(reach.forwardingAddress()));
        prefixes.computeIfAbsent(router, absent -> new ArrayList<>()).add(new RouterFacts.Advertised(advertisement, 0));
    }

    private Lsdb.Speaker speaker(Node node) {
        NodeDetail detail = requireNonNullElse(node.detail(), NodeDetail.NONE);
        List<HalfLink> links = adverts.leaving(node.id()).values().stream()
                .flatMap(List::stream)
                .toList();
        String routerId = isIsis() ? detail.routerId() : node.id();
        RouterFacts facts = new RouterFacts(
                routerId.isEmpty() ? null : routerId,
                isIsis() ? node.id() : null,
                adverts.ipv6Only() ? detail.ipv6Attached() : detail.attached(),
                detailed ? segmentRouting(detail, links) : null,
                List.of(),
                detailed ? prefixes.getOrDefault(node.id(), List.of()) : List.of());
        return new Lsdb.Speaker(
                node.overload() || (adverts.ipv6Only() && detail.ipv6Overload()),
                links.stream().map(this::adjacency).toList(),
                Map.of(),
                facts);
    }

    /** The depth is the least that the router or any of its links gives. */
    private static @Nullable SegmentRouting segmentRouting(NodeDetail node, List<HalfLink> links) {
        if (node.srgb().isEmpty()) {
            return null;
        }
        Stream<@Nullable Integer> ofLinks =
                links.stream().map(HalfLink::detail).filter(Objects::nonNull).map(LinkDetail::maxSidDepth);
        try {
            return new SegmentRouting(
                    node.srgb().stream()
                            .map(range -> new SegmentRouting.Range(range.first(), range.size()))
                            .toList(),
                    Stream.concat(Stream.ofNullable(node.maxSidDepth()), ofLinks.filter(Objects::nonNull))
                            .min(Integer::compare)
                            .orElse(null));
        } catch (BadInputException invalid) {
            // Other routers ignore an invalid SRGB (RFC 8660 §2.3).
            return null;
        }
    }

    private Adjacency adjacency(HalfLink half) {
        boolean toLan = AreaAdverts.isPseudonode(half.to());
        LinkDetail detail = half.detail();
        List<AdjacencySid> sids = detail == null || !detailed
                ? List.of()
                : detail.labels().stream()
                        .filter(sid -> toLan != sid.neighbour().isEmpty())
                        .map(sid -> new AdjacencySid(
                                sid.label(), toLan ? names.apply(sid.neighbour()) : null, sid.backup(), sid.ipv6()))
                        .toList();
        return new Adjacency(
                names.apply(half.to()),
                toLan,
                half.metric(),
                new Adjacency.Ends(half.local().address(), half.remote().address()),
                new Adjacency.Ends(half.local().index(), half.remote().index()),
                half.capacity(),
                sids);
    }

    private boolean isIsis() {
        return adverts.name().protocol() == Protocol.ISIS;
    }
}
