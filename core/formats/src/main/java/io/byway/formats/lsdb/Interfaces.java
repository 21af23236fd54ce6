package io.byway.formats.lsdb;

import io.byway.model.AdjacencySid;
import io.byway.model.Advertisement;
import io.byway.model.BadInputException;
import io.byway.model.Port;
import io.byway.model.Prefix;
import io.byway.model.RouteType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Works out which of the advertised prefixes are a link's or a LAN's own, and which address each end has on it. */
final class Interfaces {
    private final Lsdb lsdb;
    /** Each router's own prefixes, with their metrics. */
    private final Map<String, Map<Prefix, Integer>> own = new HashMap<>();

    private final Map<Prefix, Integer> advertisers = new HashMap<>();
    private final Set<Prefix> taken = new HashSet<>();

    Interfaces(Lsdb lsdb) {
        this.lsdb = lsdb;
        lsdb.routers().forEach((id, router) -> {
            Map<Prefix, Integer> prefixes = new HashMap<>();
            for (RouterFacts.Advertised each : router.facts().prefixes()) {
                Advertisement advertisement = each.advertisement();
                if (advertisement.type() == RouteType.INTRA_AREA) {
                    prefixes.merge(advertisement.prefix(), advertisement.metric(), Math::min);
                }
            }
            own.put(id, prefixes);
            prefixes.keySet().forEach(prefix -> advertisers.merge(prefix, 1, Integer::sum));
        });
    }

    /**
     * At most one of each family: that of an end's address, else the one that the link is named after, else the only
     * one that just its ends advertise, at its metrics.
     *
     * @param name the subnet or address in the link's id, or empty
     * @param hasTwin whether a parallel link has the same metrics, so that metrics cannot tell their subnets apart
     */
    List<Prefix> subnets(Map<String, Adjacency> ends, String name, boolean hasTwin) {
        List<Prefix> shared = shared(ends);
        List<Prefix> subnets = new ArrayList<>();
        for (boolean ipv6 : new boolean[] {false, true}) {
            List<Prefix> fitting = shared.stream()
                    .filter(prefix -> prefix.ipv6() == ipv6 && !taken.contains(prefix))
                    .toList();
            List<Prefix> small = fitting.stream().filter(Interfaces::holdsTwo).toList();
            List<Prefix> likely = ends.size() == 2 && !small.isEmpty() ? small : fitting;
            ends.entrySet().stream()
                    .flatMap(end -> address(end.getValue().addresses().local())
                            .filter(address -> address.ipv6() == ipv6)
                            .flatMap(address -> subnetOf(end.getKey(), address, ends.keySet()))
                            .stream())
                    .findFirst()
                    .or(() -> parse(name)
                            .filter(prefix -> prefix.ipv6() == ipv6 && !prefix.isHost())
                            .filter(prefix -> ends.size() > 2 || holdsTwo(prefix) || small.isEmpty()))
                    .or(() -> likely.size() == 1 && !hasTwin ? Optional.of(likely.get(0)) : Optional.empty())
                    .ifPresent(subnets::add);
        }
        taken.addAll(subnets);
        return subnets;
    }

    /**
     * One end of a link or LAN.
     *
     * @param told its address according to the other end, or empty
     */
    Port port(String router, Adjacency adjacency, String told, List<Prefix> subnets, List<AdjacencySid> sids) {
        List<Prefix> addresses = new ArrayList<>();
        address(adjacency.addresses().local()).or(() -> address(told)).ifPresent(addresses::add);
        for (Prefix subnet : subnets) {
            List<Prefix> listed = Objects.requireNonNull(lsdb.routers().get(router)).facts().addresses().stream()
                    .filter(subnet::contains)
                    .toList();
            if (listed.size() == 1 && addresses.stream().noneMatch(known -> known.ipv6() == subnet.ipv6())) {
                addresses.addAll(listed);
            }
        }
        return Port.UNKNOWN.withAddresses(addresses).withSids(sids);
    }

    private List<Prefix> shared(Map<String, Adjacency> ends) {
        Map<Prefix, Integer> fewest = ends.keySet().stream()
                .map(this::of)
                .min(Comparator.comparingInt(Map::size))
                .orElseThrow();
        return fewest.keySet().stream()
                .filter(prefix -> advertisers.getOrDefault(prefix, 0) == ends.size())
                .filter(prefix -> !prefix.isHost() && prefix.length() >= (prefix.ipv6() ? 64 : 22))
                .filter(prefix -> ends.entrySet().stream().allMatch(end -> {
                    Integer metric = of(end.getKey()).get(prefix);
                    int cost = end.getValue().metric();
                    return metric != null && (metric == cost || cost == lsdb.maxMetric());
                }))
                .sorted()
                .toList();
    }

    /** None for an unnumbered interface, which borrows a loopback's address. */
    private Optional<Prefix> subnetOf(String router, Prefix address, Set<String> ends) {
        return IntStream.iterate(address.length(), length -> length >= address.length() / 2, length -> length - 1)
                .mapToObj(address::withLength)
                .filter(of(router)::containsKey)
                .findFirst()
                .filter(subnet -> !subnet.isHost())
                .filter(subnet -> holdsTwo(subnet) || ends.stream().allMatch(end -> of(end).containsKey(subnet)));
    }

    private Map<Prefix, Integer> of(String router) {
        return own.getOrDefault(router, Map.of());
    }

    private static boolean holdsTwo(Prefix prefix) {
        return prefix.length() >= (prefix.ipv6() ? 126 : 30);
    }

    /** OSPF gives an unnumbered interface's index as an address in 0/8. */
    private static Optional<Prefix> address(String text) {
        return text.startsWith("0.") ? Optional.empty() : parse(text).filter(Prefix::isHost);
    }

    private static Optional<Prefix> parse(String text) {
        if (!text.contains(".") && !text.contains(":")) {
            return Optional.empty();
        }
        try {
            return Optional.of(Prefix.parse(text));
        } catch (BadInputException noAddress) {
            return Optional.empty();
        }
    }
}
