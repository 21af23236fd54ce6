package io.byway.engine.route;

import io.byway.engine.flooding.AreaMap;
import io.byway.engine.flooding.Flooding;
import io.byway.engine.repair.Sids;
import io.byway.engine.spf.Distances;
import io.byway.engine.spf.Topology;
import io.byway.model.Advertisement;
import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Prefix;
import io.byway.model.Router;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * The prefixes that an area has lost although their routers work: the border routers that announced them there are down or
 * have no route, and the others filter them. Such a prefix has no rows, so no coverage would show it.
 */
public final class LostPrefixes {
    private final Domain domain;
    private final Flooding flooding;
    private final Set<String> reachable;

    private LostPrefixes(Network network, Set<String> reachable) {
        Topology topology = new Topology(network);
        domain = new Domain(network, new Distances(topology), new Sids(network, topology), true, null);
        flooding = domain.flooding();
        this.reachable = reachable;
    }

    /** In order. Only the {@code reachable} routers count, at either end. */
    public static List<Prefix> of(Network network, Set<String> reachable) {
        boolean whole = network.routers().stream().allMatch(Router::up)
                && network.links().stream().allMatch(Link::up)
                && network.lans().stream().allMatch(Lan::up);
        return whole || !network.igp().hasSeveralAreas() ? List.of() : new LostPrefixes(network, reachable).all();
    }

    private List<Prefix> all() {
        return domain.groups().stream()
                .filter(group -> !silentAreas(group).isEmpty() && keepsItsOrigins(group))
                .flatMap(group -> silentAreas(group).stream()
                        .flatMap(area -> group.members().stream()
                                .map(member -> Objects.requireNonNull(member.prefix()))
                                .filter(prefix -> isMissedIn(area, prefix))))
                .distinct()
                .sorted()
                .toList();
    }

    private List<Advertisement> advertisements(Group group) {
        return flooding.prefixes()
                .advertisements(Objects.requireNonNull(group.members().get(0).prefix()));
    }

    /** Once one of several is lost, border routers start to announce the others where they had no need to. */
    private boolean keepsItsOrigins(Group group) {
        List<Advertisement> origins =
                advertisements(group).stream().filter(flooding::isOrigin).toList();
        return !origins.isEmpty()
                && origins.stream()
                        .allMatch(each -> flooding.prefixes().isLive(each) && reachable.contains(each.router()));
    }

    /** Those in which the database has it, but nothing announces it now. Another border router takes an external over. */
    private List<AreaGraph> silentAreas(Group group) {
        AreaMap areas = flooding.areas();
        return advertisements(group).stream()
                .filter(each -> !each.type().isExternal())
                .map(Advertisement::area)
                .filter(Objects::nonNull)
                .distinct()
                .map(areas::number)
                .filter(area ->
                        group.tiers.stream().noneMatch(tier -> tier.get(0).area() == area))
                .map(domain::area)
                .toList();
    }

    /** An aggregate or a default route may still lead there. */
    private boolean isMissedIn(AreaGraph area, Prefix prefix) {
        return reachable.stream()
                .mapToInt(domain.whole().topology()::router)
                .anyMatch(router -> area.has(router) && domain.lookUp(router, prefix) == null);
    }
}
