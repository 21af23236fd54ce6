package io.byway.formats.routes;

import io.byway.model.Prefix;
import io.byway.model.RouteTable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers one router's routes from the outputs of several commands. */
final class RouteSink {
    private static final Pattern VRF = Pattern.compile("(?:VRF:? |Routing Table: )(\\S+?):?");

    private record Key(Prefix prefix, boolean labelledCopy) {}

    private record Spelling(
            @Nullable String address, @Nullable String interfaceName) {}

    private final Map<Key, RouteDraft> routes = new LinkedHashMap<>();
    private final Map<Spelling, RouteTable.NextHop> nextHops = new HashMap<>();

    /** IOS XE's repair tunnels by number: where each really leaves, and the labels that it adds on top. */
    final Map<String, RouteDraft.Backup> tunnels = new HashMap<>();

    final FrrIsisTables isis = new FrrIsisTables();

    /** See {@link RouteTable#fault}. */
    @Nullable
    String fault;

    private String command = "";
    private boolean anotherVrf;

    void startOutput(String typed) {
        command = typed;
        anotherVrf = false;
    }

    /** What was typed at the prompt; empty without one. */
    String command() {
        return command;
    }

    /** Follows the headings of VRFs. Only the default one is the IGP's. */
    boolean inAnotherVrf(String line) {
        if (line.startsWith("VRF") || line.startsWith("Routing Table: ")) {
            Matcher heading = VRF.matcher(line);
            anotherVrf = heading.matches() ? !heading.group(1).equals("default") : anotherVrf;
        }
        return anotherVrf;
    }

    /** A router has few next hops and many routes, so each is parsed and held once. */
    RouteTable.NextHop nextHop(@Nullable String address, @Nullable String interfaceName) {
        return nextHops.computeIfAbsent(
                new Spelling(address, interfaceName),
                key -> new RouteTable.NextHop(address == null ? null : Prefix.parse(address), interfaceName));
    }

    /** Of two sightings of a route, the one that shows more stays, or else the later. */
    void add(RouteDraft route) {
        if (!route.primaries.isEmpty() || !route.backups.isEmpty()) {
            routes.merge(
                    new Key(route.prefix, route.labelledCopy),
                    route,
                    (old, next) -> detail(old) > detail(next) ? old : next);
        }
    }

    private static int detail(RouteDraft route) {
        boolean hidesLabels = route.backups.stream().anyMatch(backup -> backup.labels == null);
        return (route.showsBackups ? 4 : 0) + (hidesLabels ? 0 : 2) + (route.primaries.isEmpty() ? 0 : 1);
    }

    RouteTable table(String router, String source) {
        isis.joinInto(this);
        return new RouteTable(router, source, routes(), fault);
    }

    private List<RouteTable.Route> routes() {
        return routes.values().stream()
                .map(route -> new RouteTable.Route(
                        route.prefix,
                        route.metric,
                        route.primaries,
                        route.backups.stream().map(this::resolve).toList(),
                        route.showsBackups))
                .toList();
    }

    private RouteTable.Backup resolve(RouteDraft.Backup backup) {
        String name = backup.nextHop.interfaceName();
        if (name == null || !name.startsWith("MPLS-")) {
            return new RouteTable.Backup(backup.nextHop, backup.protects, backup.labels);
        }
        RouteDraft.Backup tunnel = name.startsWith("MPLS-SR") ? tunnels.get(name.replaceAll("\\D", "")) : null;
        if (tunnel == null || tunnel.labels == null || backup.labels == null) {
            return new RouteTable.Backup(backup.nextHop, backup.protects, null);
        }
        return new RouteTable.Backup(
                tunnel.nextHop,
                backup.protects,
                Stream.concat(tunnel.labels.stream(), backup.labels.stream()).toList());
    }
}
