package io.byway.formats.isis;

import io.byway.formats.source.Remarks;
import io.byway.model.Advertisement;
import io.byway.model.Network;
import io.byway.model.Prefix;
import io.byway.model.RouteType;
import io.byway.model.Router;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says which levels of a domain the dump shows only through what their border routers advertise. */
final class UnseenLevels {
    private UnseenLevels() {}

    /** @param levels level 2 first, if the dump has it */
    static void report(List<Level> levels, Network network, Remarks remarks) {
        if (levels.get(0).isLevel1()) {
            if (network.routers().stream().anyMatch(Router::attached)) {
                remarks.unseen(
                        "level 2 is not in the dump, and is seen only through the attached bit and leaked prefixes;"
                                + " add the dump of a level-1-2 router");
            }
            return;
        }
        SortedMap<String, Set<String>> unseen = levels.get(0).areaAddresses();
        boolean oneArea = unseen.size() == 1;
        levels.stream()
                .filter(Level::isLevel1)
                .forEach(
                        level -> unseen.keySet().removeAll(level.areaAddresses().keySet()));
        Set<String> borders = seemingBorders(network);
        unseen.values().removeIf(routers -> Collections.disjoint(routers, borders));
        if (!unseen.isEmpty() && !oneArea) {
            remarks.unseen("the dump has no level 1 for " + (unseen.size() == 1 ? "area " : "areas ")
                    + Remarks.some(List.copyOf(unseen.keySet()))
                    + "; any level-1 routers there are seen only through the summaries and prefixes in level 2");
        }
    }

    /** Few vendors print a router's type, but a level-1-2 router advertises summaries, or subnets of links unknown here. */
    private static Set<String> seemingBorders(Network network) {
        Set<Prefix> known = Stream.concat(
                        network.links().stream().flatMap(link -> link.subnets().stream()),
                        network.lans().stream().flatMap(lan -> lan.subnets().stream()))
                .collect(Collectors.toSet());
        return network.igp().advertisements().stream()
                .filter(each -> {
                    Prefix prefix = each.prefix();
                    boolean summary = prefix.length() > 0 && prefix.length() < (prefix.ipv6() ? 48 : 24);
                    boolean link = !prefix.isHost() && prefix.length() >= (prefix.ipv6() ? 64 : 30);
                    return each.type() == RouteType.INTER_AREA || ((summary || link) && !known.contains(prefix));
                })
                .map(Advertisement::router)
                .collect(Collectors.toSet());
    }
}
