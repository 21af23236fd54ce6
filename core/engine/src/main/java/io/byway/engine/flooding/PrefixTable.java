package io.byway.engine.flooding;

import io.byway.model.Advertisement;
import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Prefix;
import io.byway.model.Protocol;
import io.byway.model.RouteType;
import io.byway.model.Router;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A network's advertisements by prefix, each in one area and in an order that does not depend on the input's. */
public final class PrefixTable {
    /** The area of an OSPF external that is flooded through a domain of several areas. */
    static final int EVERYWHERE = -1;

    private static final Comparator<Advertisement> ORDER = Comparator.comparing(Advertisement::router)
            .thenComparing(each -> Objects.requireNonNullElse(each.area(), ""))
            .thenComparing(Advertisement::type);

    private final AreaMap areas;
    private final Map<Prefix, List<Advertisement>> byPrefix = new HashMap<>();
    private final Set<String> down = new HashSet<>();

    /** The subnets of links that are down, with the routers that have withdrawn them. */
    private final Map<Prefix, Set<String>> withdrawn = new HashMap<>();

    private final Map<String, Prefix> loopbacks = new HashMap<>();

    PrefixTable(Network network, AreaMap areas, boolean withDefaults) {
        this.areas = areas;
        boolean ospf = network.igp().protocol() != Protocol.ISIS;
        for (Advertisement each : network.igp().advertisements()) {
            List<Advertisement> same = byPrefix.computeIfAbsent(each.prefix(), key -> new ArrayList<>(2));
            if (!areas.several() || each.area() != null || (ospf && each.type().isExternal())) {
                same.add(each);
            } else {
                areas.of(each.router()).forEach(area -> same.add(each.withArea(areas.id(area))));
            }
        }
        byPrefix.values().forEach(same -> same.sort(ORDER));
        if (withDefaults) {
            for (boolean ipv6 : List.of(false, true)) {
                if (byPrefix.keySet().stream().anyMatch(prefix -> prefix.ipv6() == ipv6)) {
                    byPrefix.putIfAbsent(ipv6 ? Prefix.DEFAULT_IPV6 : Prefix.DEFAULT_IPV4, List.of());
                }
            }
        }
        network.routers().stream().filter(router -> !router.up()).forEach(router -> down.add(router.id()));
        findWithdrawn(network);
        network.routers().forEach(this::findLoopback);
    }

    private void findWithdrawn(Network network) {
        List<Prefix> inUse = new ArrayList<>();
        for (Link link : network.links()) {
            if (link.up() && !down.contains(link.a()) && !down.contains(link.b())) {
                inUse.addAll(link.subnets());
            } else {
                withdraw(link.subnets(), List.of(link.a(), link.b()));
            }
        }
        for (Lan lan : network.lans()) {
            if (lan.up()) {
                inUse.addAll(lan.subnets());
            } else {
                withdraw(
                        lan.subnets(),
                        lan.members().stream().map(Lan.Member::router).toList());
            }
        }
        inUse.forEach(withdrawn::remove);
    }

    private void withdraw(List<Prefix> subnets, List<String> routers) {
        subnets.forEach(subnet ->
                withdrawn.computeIfAbsent(subnet, key -> new HashSet<>()).addAll(routers));
    }

    private void findLoopback(Router router) {
        String id = router.routerId();
        if (id != null && id.matches("((25[0-5]|2[0-4]\\d|1?\\d?\\d)\\.){3}(25[0-5]|2[0-4]\\d|1?\\d?\\d)")) {
            Prefix address = Prefix.parse(id);
            List<String> origins = advertisements(address).stream()
                    .filter(each -> each.type() != RouteType.INTER_AREA)
                    .map(Advertisement::router)
                    .toList();
            if (origins.contains(router.id())) {
                loopbacks.put(router.id(), address);
            }
        }
    }

    /** Every prefix that is advertised, and the default routes that the attached bit implies; in no order. */
    public Set<Prefix> all() {
        return byPrefix.keySet();
    }

    /** Those of routers and links that are down too. */
    public List<Advertisement> advertisements(Prefix prefix) {
        return byPrefix.getOrDefault(prefix, List.of());
    }

    /** The known prefixes that contain this one, longest first. */
    public List<Prefix> covering(Prefix prefix) {
        return IntStream.iterate(prefix.length(), length -> length >= 0, length -> length - 1)
                .mapToObj(prefix::withLength)
                .filter(byPrefix::containsKey)
                .toList();
    }

    /** The router's id, where it advertises that as a host route. Tunnels to the router are addressed to it. */
    public @Nullable Prefix loopback(String router) {
        return loopbacks.get(router);
    }

    public boolean isLive(Advertisement advertisement) {
        return !down.contains(advertisement.router())
                && (advertisement.type() == RouteType.INTER_AREA
                        || !withdrawn
                                .getOrDefault(advertisement.prefix(), Set.of())
                                .contains(advertisement.router()));
    }

    int area(Advertisement advertisement) {
        return !areas.several() ? 0 : advertisement.area() == null ? EVERYWHERE : areas.number(advertisement.area());
    }
}
