package io.byway.formats.inventory;

import static io.byway.formats.source.Source.quote;

import io.byway.formats.inventory.Match.Outcome;
import io.byway.formats.source.Remarks;
import io.byway.formats.table.LinksCsv;
import io.byway.model.Interface;
import io.byway.model.Network;
import io.byway.model.Prefix;
import io.byway.model.Router;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a network's routers and interfaces by what people call them. Where two would fit, it finds neither. */
final class Directory {
    /** Each compares a name with all others, which a sheet for the wrong network would repeat for every row. */
    private static final int MOST_HINTS = 500;

    private final List<Interface> interfaces;
    private final Map<String, List<Interface>> byRouter = new LinkedHashMap<>();
    private final Map<String, List<Interface>> byLink = new LinkedHashMap<>();
    private final Map<Prefix, List<Interface>> byAddress = new HashMap<>();
    private final Map<String, Set<String>> aliases = new HashMap<>();
    private final Map<String, String> routerHints = new HashMap<>();
    private int hints;

    Directory(Network network) {
        interfaces = network.interfaces();
        for (Router router : network.routers()) {
            byRouter.put(router.id(), new ArrayList<>());
            Stream.of(router.id(), router.routerId(), router.systemId())
                    .filter(Objects::nonNull)
                    .forEach(alias -> aliases.computeIfAbsent(Names.fold(alias), key -> new TreeSet<>())
                            .add(router.id()));
        }
        for (Interface each : interfaces) {
            of(each.router()).add(each);
            byLink.computeIfAbsent(each.link(), id -> new ArrayList<>()).add(each);
            each.port()
                    .addresses()
                    .forEach(address -> byAddress
                            .computeIfAbsent(address, key -> new ArrayList<>())
                            .add(each));
        }
    }

    List<Interface> interfaces() {
        return interfaces;
    }

    List<Interface> of(String router) {
        return byRouter.getOrDefault(router, List.of());
    }

    /** By its name, in any case, its router id or its system id. */
    Optional<String> router(String name) {
        if (byRouter.containsKey(name)) {
            return Optional.of(name);
        }
        Set<String> routers = aliases.getOrDefault(Names.fold(name), Set.of());
        return routers.size() == 1 ? routers.stream().findFirst() : Optional.empty();
    }

    /** Why {@link #router} found none. */
    String unknown(String role, String name) {
        Set<String> several = aliases.getOrDefault(Names.fold(name), Set.of());
        return several.isEmpty()
                ? "unknown " + role + " " + quote(name)
                        + routerHints.computeIfAbsent(name, key -> hint(name, byRouter.keySet()))
                : role + " " + quote(name) + " could be " + String.join(" or ", several);
    }

    /** The interfaces that meet everything that the selector says. */
    Match find(Selector selector) {
        String name = selector.router();
        if (name == null || !selector.namesOneRouter()) {
            return findAnywhere(selector);
        }
        String router = router(name).orElse(null);
        if (router == null) {
            return Match.none(Outcome.REFUSED, unknown("router", name));
        }
        Match match = narrow(of(router), selector, router);
        if (match.found().size() < 2) {
            return match;
        }
        List<Interface> named = keep(match.found(), each -> hasName(each, selector.name()));
        return named.size() == 1
                ? Match.of(named)
                : Match.none(
                        Outcome.REFUSED,
                        "the row fits " + match.found().size() + " interfaces of " + router + ", on "
                                + Remarks.some(match.found().stream()
                                        .map(Interface::link)
                                        .toList())
                                + "; give its address or link");
    }

    private Match findAnywhere(Selector selector) {
        if (selector.router() == null && selector.link() == null && selector.address() == null) {
            return Match.none(Outcome.REFUSED, "the row names no router; write * for every router");
        }
        List<Interface> candidates = selector.address() == null
                ? byLink.getOrDefault(Objects.requireNonNullElse(selector.link(), ""), interfaces)
                : byAddress.getOrDefault(selector.address(), interfaces);
        Match match = narrow(candidates, selector, "the network");
        if (selector.router() == null
                && match.found().stream().map(Interface::link).distinct().count() > 1) {
            return Match.none(Outcome.REFUSED, "the row fits several links; name its router");
        }
        return match;
    }

    private Match narrow(List<Interface> all, Selector selector, String owner) {
        if (!selector.locates()) {
            return byName(all, Objects.requireNonNull(selector.name()), owner);
        }
        String neighbour = selector.neighbour();
        Predicate<Interface> leads = leadsTo(neighbour);
        Prefix address = selector.address();
        List<Interface> addressed = address == null ? List.of() : withAddress(all, address);
        if (neighbour != null && leads == null) {
            if (!neighbour.startsWith(LinksCsv.LAN_PREFIX)) {
                return Match.none(Outcome.UNKNOWN, unknown("neighbour", neighbour));
            }
            // A LAN that has shrunk to two routers is read as a link, and keeps only its addresses.
            if (addressed.isEmpty()) {
                List<String> lans = links(keep(all, Interface::lan));
                return Match.none(Outcome.ABSENT, owner + " is not on " + quote(neighbour) + hint(neighbour, lans));
            }
        }
        List<Interface> left = addressed.isEmpty() ? all : addressed;
        if (address != null && addressed.isEmpty()) {
            left = keep(all, each -> !showsAddresses(each, address));
            if (left.isEmpty() || (neighbour == null && selector.link() == null)) {
                return noSuchAddress(all, address, owner);
            }
        }
        String link = selector.link();
        if (link != null && byLink.containsKey(lanId(link))) {
            left = keep(left, each -> each.link().equals(lanId(link)));
        } else if (link != null && addressed.isEmpty()) {
            // An address outranks an unknown id, since each source makes its own ids.
            String reason = owner + " has no link " + quote(link) + hint(link, links(all));
            return Match.none(neighbour != null || joinsRouters(link) ? Outcome.ABSENT : Outcome.REFUSED, reason);
        }
        left = leads == null ? left : keep(left, leads);
        if (!left.isEmpty()) {
            return Match.of(left);
        }
        if (link != null || !addressed.isEmpty()) {
            return Match.none(Outcome.REFUSED, "no interface of " + owner + " fits all of " + given(selector));
        }
        return Match.none(Outcome.ABSENT, owner + " has no link with " + given(selector));
    }

    /** Null where the neighbour is neither a router nor a LAN. */
    private @Nullable Predicate<Interface> leadsTo(@Nullable String neighbour) {
        if (neighbour == null) {
            return null;
        }
        String router = router(neighbour).orElse(null);
        if (router != null) {
            return each -> each.neighbours().contains(router);
        }
        String lan = lanId(neighbour);
        return byLink.containsKey(lan) ? each -> each.link().equals(lan) : null;
    }

    private Match byName(List<Interface> all, String name, String owner) {
        List<Interface> named = keep(all, each -> hasName(each, name));
        if (!named.isEmpty()) {
            return Match.of(named);
        }
        List<String> names = all.stream()
                .map(each -> each.port().name())
                .filter(Objects::nonNull)
                .toList();
        return Match.none(
                Outcome.UNKNOWN,
                "no link of " + owner + " is known to use interface " + quote(name) + hint(name, names)
                        + "; give its neighbour, address or link");
    }

    /** Its own address is the best evidence; then the far end's, or one in the link's subnet. */
    private List<Interface> withAddress(List<Interface> all, Prefix address) {
        List<Interface> own = keep(all, each -> each.port().addresses().contains(address));
        List<String> links = links(byAddress.getOrDefault(address, List.of()));
        return !own.isEmpty()
                ? own
                : keep(
                        all,
                        each -> links.contains(each.link())
                                || each.subnets().stream().anyMatch(subnet -> subnet.contains(address)));
    }

    private Match noSuchAddress(List<Interface> all, Prefix address, String owner) {
        String missing = owner + " has no link with address " + address.address();
        List<Interface> elsewhere = withAddress(interfaces, address);
        if (!elsewhere.isEmpty()) {
            return Match.none(
                    Outcome.REFUSED,
                    missing + ", which is on " + elsewhere.get(0).link());
        }
        if (all.stream().anyMatch(each -> !showsAddresses(each, address))) {
            return Match.none(Outcome.REFUSED, missing + " that the input shows; give the neighbour or link too");
        }
        List<String> known =
                all.stream().flatMap(Directory::addresses).map(Prefix::address).toList();
        return Match.none(Outcome.ABSENT, missing + hint(address.address(), known));
    }

    /** Whether an id is like those that readers make, such as {@code ams-fra#2} or {@code ams-fra@10.1.3.0}. */
    private boolean joinsRouters(String link) {
        String ends = link.replaceFirst("[@#].*", "");
        for (int dash = ends.indexOf('-'); dash >= 0; dash = ends.indexOf('-', dash + 1)) {
            if (byRouter.containsKey(ends.substring(0, dash)) && byRouter.containsKey(ends.substring(dash + 1))) {
                return true;
            }
        }
        return false;
    }

    private String lanId(String name) {
        return byLink.containsKey(name) || !name.startsWith(LinksCsv.LAN_PREFIX)
                ? name
                : name.substring(LinksCsv.LAN_PREFIX.length());
    }

    private String hint(String name, Collection<String> candidates) {
        return hints++ < MOST_HINTS ? Names.hint(name, candidates) : "";
    }

    private static String given(Selector selector) {
        List<String> parts = new ArrayList<>();
        if (selector.neighbour() != null) {
            parts.add("neighbour " + quote(selector.neighbour()));
        }
        if (selector.address() != null) {
            parts.add("address " + selector.address().address());
        }
        if (selector.link() != null) {
            parts.add("link " + quote(selector.link()));
        }
        return String.join(" and ", parts);
    }

    private static boolean showsAddresses(Interface each, Prefix like) {
        return addresses(each).anyMatch(address -> address.ipv6() == like.ipv6());
    }

    private static Stream<Prefix> addresses(Interface each) {
        return Stream.concat(each.port().addresses().stream(), each.subnets().stream());
    }

    private static boolean hasName(Interface each, @Nullable String name) {
        return name != null && name.equalsIgnoreCase(each.port().name());
    }

    private static List<String> links(List<Interface> interfaces) {
        return interfaces.stream().map(Interface::link).toList();
    }

    private static List<Interface> keep(List<Interface> interfaces, Predicate<Interface> test) {
        return interfaces.stream().filter(test).toList();
    }
}
