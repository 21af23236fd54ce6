package io.byway.engine.audit;

import io.byway.model.Network;
import io.byway.model.Prefix;
import io.byway.model.RouteTable;
import io.byway.model.Router;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each table to its router, and joins what several files say of one. */
final class Speakers {
    /** A backup, without what commands spell differently. */
    private record Way(@Nullable Prefix address, @Nullable List<Integer> labels) {}

    private final Map<String, Set<String>> byName = new HashMap<>();
    private final Map<String, Map<Prefix, List<RouteTable.Route>>> routes = new TreeMap<>();
    private final Set<String> strangers = new TreeSet<>();
    private final List<String> passedOver = new ArrayList<>();
    private final Set<String> unread = new TreeSet<>();
    private final Map<String, String> faults = new TreeMap<>();

    Speakers(Network network, List<RouteTable> tables) {
        for (Router router : network.routers()) {
            Stream.of(router.id(), router.routerId(), router.systemId(), withoutDomain(router.id()))
                    .filter(Objects::nonNull)
                    .forEach(name -> byName.computeIfAbsent(name.toLowerCase(Locale.ROOT), key -> new HashSet<>())
                            .add(router.id()));
        }
        for (RouteTable table : tables) {
            String file = table.source().replaceFirst(".*[/\\\\]", "");
            String router = named(table.router()).or(() -> startOf(file)).orElse(null);
            if (table.routes().isEmpty()) {
                passedOver.add(Objects.requireNonNullElse(table.fault(), file + ", which holds no routes"));
                Optional.ofNullable(router).ifPresent(unread::add);
            } else if (router == null) {
                strangers.add(file.startsWith(table.router()) ? file : table.router() + " in " + file);
            } else {
                add(routes.computeIfAbsent(router, key -> new LinkedHashMap<>()), table);
                Optional.ofNullable(table.fault()).ifPresent(why -> faults.putIfAbsent(router, why));
            }
        }
        unread.removeAll(routes.keySet());
    }

    private static String withoutDomain(String name) {
        return name.matches("[A-Za-z][^.]*\\..*") ? name.substring(0, name.indexOf('.')) : name;
    }

    private Optional<String> named(String name) {
        Set<String> found = byName.getOrDefault(name.toLowerCase(Locale.ROOT), Set.of());
        return found.size() == 1 || found.contains(name)
                ? Optional.of(found.contains(name) ? name : found.iterator().next())
                : Optional.empty();
    }

    /** The router whose name is the longest start of a file's, as in {@code core-1-ipv6.json}. What follows is no number. */
    private Optional<String> startOf(String file) {
        return IntStream.iterate(file.length() - 2, end -> end > 0, end -> end - 1)
                .filter(end -> !Character.isLetterOrDigit(file.charAt(end)) && Character.isLetter(file.charAt(end + 1)))
                .mapToObj(end -> named(file.substring(0, end)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static void add(Map<Prefix, List<RouteTable.Route>> known, RouteTable table) {
        Map<Prefix, List<RouteTable.Route>> more = known.isEmpty() ? known : new LinkedHashMap<>();
        table.routes()
                .forEach(route -> more.computeIfAbsent(route.prefix(), key -> new ArrayList<>(1))
                        .add(route));
        if (more != known) {
            more.forEach((prefix, next) -> known.merge(prefix, next, Speakers::joined));
        }
    }

    /** The file that shows more counts. Of two that show as much, both do where they differ, as Junos's inet.0 and inet.3 may. */
    private static List<RouteTable.Route> joined(List<RouteTable.Route> old, List<RouteTable.Route> next) {
        int more = detail(next.get(0)) - detail(old.get(0));
        if (more != 0) {
            return more > 0 ? next : old;
        }
        Set<Set<Way>> known = old.stream().map(Speakers::ways).collect(Collectors.toSet());
        return Stream.concat(old.stream(), next.stream().filter(route -> !known.contains(ways(route))))
                .toList();
    }

    private static Set<Way> ways(RouteTable.Route route) {
        return route.backups().stream()
                .map(backup -> new Way(backup.nextHop().address(), backup.labels()))
                .collect(Collectors.toSet());
    }

    private static int detail(RouteTable.Route route) {
        boolean hidesLabels = route.backups().stream().anyMatch(backup -> backup.labels() == null);
        return (route.showsBackups() ? 4 : 0)
                + (hidesLabels ? 0 : 2)
                + (route.primaries().isEmpty() ? 0 : 1);
    }

    /** By router and prefix. */
    Map<String, Map<Prefix, List<RouteTable.Route>>> routes() {
        return routes;
    }

    /** The tables that belong to no router of the network. */
    List<String> strangers() {
        return List.copyOf(strangers);
    }

    /** The files without routes, each with the reason. */
    List<String> passedOver() {
        return passedOver;
    }

    /** The routers that only such files are named after. */
    Set<String> unread() {
        return unread;
    }

    /** By router, why its file shows that its table is not whole. */
    Map<String, String> faults() {
        return faults;
    }
}
