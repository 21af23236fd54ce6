package io.byway.formats.lsdb;

import io.byway.formats.lsdb.RouterFacts.Advertised;
import io.byway.formats.source.Remarks;
import io.byway.formats.source.SidRemarks;
import io.byway.model.Advertisement;
import io.byway.model.Area;
import io.byway.model.Igp;
import io.byway.model.Network;
import io.byway.model.Protocol;
import io.byway.model.RouteType;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes one network, with its prefixes, of the databases of one or more areas. */
public final class Domain {
    private static final Comparator<Advertisement> IN_ORDER = Comparator.comparing(Advertisement::router)
            .thenComparing(Advertisement::prefix)
            .thenComparing(Advertisement::type)
            .thenComparing(each -> String.valueOf(each.area()));
    /** Of two that a router advertises alike, the one that others would use. */
    private static final Comparator<Advertisement> PREFERRED = Comparator.comparingLong((Advertisement each) ->
                    (long) each.metric() + (each.type() == RouteType.EXTERNAL_2 ? 0 : each.asbrDistance()))
            .thenComparingInt(Advertisement::asbrDistance)
            .thenComparing(each -> each.sid() == null);

    private Domain() {}

    /** Where a link is in several areas, its metrics are those of the first, and its ports hold the others. */
    public static Network network(Protocol protocol, Map<Area, Lsdb> areas, Remarks remarks) {
        Map<Area, Network> graphs = new LinkedHashMap<>();
        areas.forEach((area, lsdb) -> graphs.put(area, Linker.network(lsdb, remarks)));
        // One area need not be named, but an NSSA's externals would then pass for the domain's, which do not enter it.
        boolean stub = areas.keySet().stream().allMatch(area -> area.kind() == Area.Kind.STUB);
        Map<Advertisement.Key, Advertised> prefixes = new HashMap<>();
        areas.values().stream()
                .flatMap(lsdb -> lsdb.routers().values().stream())
                .flatMap(router -> router.facts().prefixes().stream())
                .map(each ->
                        areas.size() > 1 || (stub && each.advertisement().type().isExternal())
                                ? each
                                : new Advertised(each.advertisement().withArea(null), each.line()))
                .forEach(each -> prefixes.merge(each.advertisement().key(), each, Domain::preferred));
        Igp igp = new Igp(
                protocol,
                List.copyOf(areas.keySet()),
                prefixes.values().stream()
                        .map(Advertised::advertisement)
                        .sorted(IN_ORDER)
                        .toList());
        Network network =
                graphs.size() == 1 ? graphs.values().iterator().next().withIgp(igp) : AreaUnion.of(graphs, igp);
        reportSids(network, prefixes, remarks);
        return network;
    }

    private static Advertised preferred(Advertised one, Advertised other) {
        return PREFERRED.compare(one.advertisement(), other.advertisement()) <= 0 ? one : other;
    }

    private static void reportSids(Network network, Map<Advertisement.Key, Advertised> prefixes, Remarks remarks) {
        SidRemarks.note(
                network,
                key -> Optional.ofNullable(prefixes.get(key))
                        .map(Advertised::line)
                        .orElse(0),
                remarks);
        if (network.hasSegmentRouting()
                && network.igp().advertisements().stream().allMatch(each -> each.sid() == null)) {
            remarks.note("routers have SRGBs, but the dump shows no prefix SID; on Cisco, 'verbose' prints them");
        }
    }
}
