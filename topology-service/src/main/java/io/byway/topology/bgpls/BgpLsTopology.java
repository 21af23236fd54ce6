package io.byway.topology.bgpls;

import static java.util.Objects.requireNonNull;

import io.byway.formats.lsdb.Domain;
import io.byway.formats.lsdb.Lsdb;
import io.byway.formats.source.Remarks;
import io.byway.messages.telemetry.LinkState.Advert;
import io.byway.messages.telemetry.LinkState.HalfLink;
import io.byway.messages.telemetry.LinkState.Node;
import io.byway.messages.telemetry.LinkState.Reach;
import io.byway.model.Area;
import io.byway.model.Link;
import io.byway.model.Network;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The network that the advertisements of one area, or of all areas of one IGP, describe. */
final class BgpLsTopology {
    private final List<AreaAdverts> areas;
    private final Collection<Reach> externals;

    /** Each router's id in the network by its IGP id, and the other way round. */
    private final Map<String, String> names = new HashMap<>();

    private final Map<String, String> igpIds = new HashMap<>();

    private BgpLsTopology(List<AreaAdverts> areas, Collection<Reach> externals) {
        this.areas = areas;
        this.externals = externals;
        Map<String, String> hostNames = new HashMap<>();
        areas.stream()
                .flatMap(area -> area.nodes().stream())
                .forEach(node -> hostNames.merge(node.id(), node.name(), (one, other) -> one.isEmpty() ? other : one));
        Map<String, Long> uses =
                hostNames.values().stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        hostNames.forEach((id, host) -> {
            String name = host.isEmpty() ? id : host + (uses.getOrDefault(host, 0L) == 1 ? "" : "#" + id);
            names.put(id, name);
            igpIds.put(name, id);
        });
    }

    /** One for each level or area that has a router, and one more for each IGP that has several. */
    static Map<String, BgpLsTopology> byName(Map<AreaName, List<Advert>> believed) {
        Map<AreaName, List<AreaAdverts>> igps = believed.entrySet().stream()
                .filter(area -> area.getValue().stream().anyMatch(Node.class::isInstance))
                .map(area -> new AreaAdverts(area.getKey(), area.getValue()))
                .sorted(Comparator.comparing(AreaAdverts::name, AreaName.BACKBONE_FIRST))
                .collect(Collectors.groupingBy(area -> area.name().whole()));
        Map<String, BgpLsTopology> topologies = new TreeMap<>();
        igps.forEach((whole, areas) -> {
            Collection<Reach> externals = new AreaAdverts(whole, believed.getOrDefault(whole, List.of())).prefixes();
            areas.forEach(area -> topologies.put(area.name().toString(), new BgpLsTopology(List.of(area), externals)));
            if (areas.size() > 1) {
                topologies.put(whole.toString(), new BgpLsTopology(areas, externals));
            }
        });
        return topologies;
    }

    Network network() {
        Map<Area, Lsdb> databases = new LinkedHashMap<>();
        boolean detailed = areas.stream().allMatch(AreaAdverts::detailed);
        for (AreaAdverts adverts : areas) {
            AreaLsdb area =
                    new AreaLsdb(adverts, externals, detailed, id -> requireNonNull(names.getOrDefault(id, id)));
            databases.put(area.area(), area.lsdb());
        }
        Network network = Domain.network(areas.get(0).name().protocol(), databases, new Remarks());
        return network.withLinks(network.links().stream().map(this::withGroups).toList());
    }

    /** The groups of both halves. Where parallel links cannot be told apart, each gets the groups of all. */
    private Link withGroups(Link link) {
        List<String> groups = new ArrayList<>();
        for (boolean forward : List.of(true, false)) {
            List<HalfLink> parallel = forward ? between(link.a(), link.b()) : between(link.b(), link.a());
            List<HalfLink> own = parallel.stream()
                    .filter(half -> Stream.of(forward ? half.local() : half.remote())
                            .flatMap(port -> Stream.of(port.address(), port.index()))
                            .anyMatch(tag -> link.id().endsWith("@" + tag)))
                    .toList();
            (own.isEmpty() ? parallel : own).forEach(half -> groups.addAll(half.srlgs()));
        }
        return link.withSrlgs(groups);
    }

    private List<HalfLink> between(String from, String to) {
        return areas.stream()
                .flatMap(area ->
                        area.leaving(requireNonNull(igpIds.get(from))).getOrDefault(igpIds.get(to), List.of()).stream())
                .toList();
    }
}
