package io.byway.engine.audit;

import io.byway.engine.verify.Crossing;
import io.byway.model.Interface;
import io.byway.model.Prefix;
import io.byway.model.RouteTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the link and neighbour that one router means by a next hop: by its address, or else by its interface. */
final class Adjacencies {
    /** Out of one interface, to one neighbour. */
    record Adjacency(Interface port, String neighbour) {
        boolean is(Crossing crossing) {
            return crossing.link().equals(port.link()) && crossing.to().equals(neighbour);
        }
    }

    private static final Pattern NAME = Pattern.compile("([a-z-]+)(.*?)(?:\\.0)?");

    private final List<Adjacency> all = new ArrayList<>();
    private final Function<Adjacency, Set<Prefix>> addressesOf;
    private final Map<String, String> linkOfName = new HashMap<>();
    private final Map<RouteTable.NextHop, List<Adjacency>> found = new HashMap<>();

    /** {@code addressesOf} gives those by which the neighbour may be known on the link. */
    Adjacencies(
            List<Interface> interfaces, Function<Adjacency, Set<Prefix>> addressesOf, Set<RouteTable.NextHop> used) {
        this.addressesOf = addressesOf;
        interfaces.stream()
                .filter(Interface::working)
                .forEach(port -> port.neighbours().forEach(neighbour -> all.add(new Adjacency(port, neighbour))));
        // An IPv6 next hop is link-local, but leaves by an interface that an IPv4 one shows the link of.
        for (RouteTable.NextHop nextHop : used) {
            Set<String> links =
                    byAddress(nextHop).stream().map(each -> each.port().link()).collect(Collectors.toSet());
            if (links.size() == 1 && nextHop.interfaceName() != null) {
                linkOfName.put(nextHop.interfaceName(), links.iterator().next());
            }
        }
        for (RouteTable.NextHop nextHop : used) {
            List<Adjacency> byAddress = byAddress(nextHop);
            List<Adjacency> named = (byAddress.isEmpty() ? all : byAddress)
                    .stream().filter(each -> isNamed(each, nextHop)).toList();
            found.put(nextHop, byAddress.size() == 1 || named.isEmpty() ? byAddress : named);
        }
    }

    private List<Adjacency> byAddress(RouteTable.NextHop nextHop) {
        Prefix address = nextHop.address();
        if (address == null) {
            return List.of();
        }
        List<Adjacency> exact = all.stream()
                .filter(each -> addressesOf.apply(each).contains(address))
                .toList();
        return !exact.isEmpty()
                ? exact
                : all.stream()
                        .filter(each -> each.port().subnets().stream().anyMatch(subnet -> subnet.contains(address)))
                        .toList();
    }

    private boolean isNamed(Adjacency adjacency, RouteTable.NextHop nextHop) {
        String name = nextHop.interfaceName();
        String own = adjacency.port().port().name();
        return name != null
                && (adjacency.port().link().equals(linkOfName.get(name)) || (own != null && sameName(own, name)));
    }

    /** Routers abbreviate: Gi0/1 is GigabitEthernet0/1, and Junos adds unit 0. */
    private static boolean sameName(String one, String other) {
        Matcher a = NAME.matcher(one.toLowerCase(Locale.ROOT));
        Matcher b = NAME.matcher(other.toLowerCase(Locale.ROOT));
        if (!a.matches() || !b.matches()) {
            return one.equals(other);
        }
        boolean abbreviated = Math.min(a.group(1).length(), b.group(1).length()) > 1
                && (a.group(1).startsWith(b.group(1)) || b.group(1).startsWith(a.group(1)));
        return a.group(2).equals(b.group(2)) && (abbreviated || a.group(1).equals(b.group(1)));
    }

    /** Null unless exactly one fits. */
    @Nullable
    Adjacency of(RouteTable.NextHop nextHop) {
        List<Adjacency> fitting = found.getOrDefault(nextHop, List.of());
        return fitting.size() == 1 ? fitting.get(0) : null;
    }

    Adjacency of(Crossing crossing) {
        return all.stream().filter(each -> each.is(crossing)).findFirst().orElseThrow();
    }

    /**
     * Settles a next hop that neither address nor name does, as on an unnumbered link or a LAN, from a route that has only
     * this one and only one in the network too.
     */
    void learn(RouteTable.NextHop nextHop, Crossing only) {
        List<Adjacency> fitting = found.getOrDefault(nextHop, List.of());
        if (fitting.size() != 1) {
            (fitting.isEmpty() ? all : fitting)
                    .stream()
                            .filter(each -> each.is(only))
                            .findFirst()
                            .ifPresent(each -> found.put(nextHop, List.of(each)));
        }
    }
}
