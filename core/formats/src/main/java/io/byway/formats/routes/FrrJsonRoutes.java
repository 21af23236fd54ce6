package io.byway.formats.routes;

import io.byway.formats.json.Json;
import io.byway.formats.source.Source;
import io.byway.model.Prefix;
import io.byway.model.RouteTable;
import java.util.List;
import java.util.Set;

/** FRR's {@code show ip route json}: for each prefix, an entry from each protocol. */
final class FrrJsonRoutes {
    private static final Set<String> IGPS = Set.of("isis", "ospf", "ospf6");

    private FrrJsonRoutes() {}

    static void read(Json document, Source source, RouteSink sink) {
        for (Json entries : document.fields().values()) {
            if (entries.kind() == Json.Kind.OBJECT && entries.name().equals("default")) {
                read(entries, source, sink);
            }
            for (Json entry : entries.items()) {
                source.at(entry.line(), () -> readRoute(entries.name(), entry, sink));
            }
        }
    }

    private static void readRoute(String prefix, Json entry, RouteSink sink) {
        if (entry.kind() != Json.Kind.OBJECT
                || !IGPS.contains(text(entry, "protocol", ""))
                || !text(entry, "vrfName", "default").equals("default")) {
            return;
        }
        RouteDraft route = new RouteDraft(Prefix.parse(prefix), true);
        route.metric =
                entry.find("metric").map(metric -> (long) metric.number()).orElse(null);
        List<Json> primaries = entry.list("nexthops", hop -> hop).stream()
                .filter(hop -> hop.find("ip").isPresent())
                .toList();
        FrrRoutes.assign(
                route,
                primaries.stream().map(hop -> nextHop(hop, sink)).toList(),
                primaries.stream()
                        .map(hop -> hop.list("backupIndex", Json::whole))
                        .toList(),
                entry.list(
                        "backupNexthops",
                        hop -> new RouteDraft.Backup(
                                nextHop(hop, sink),
                                null,
                                RouteReader.labels(
                                        hop.list("labels", Json::text).toArray(String[]::new)))));
        sink.add(route);
    }

    private static RouteTable.NextHop nextHop(Json hop, RouteSink sink) {
        return sink.nextHop(
                hop.find("ip").map(Json::text).orElse(null),
                hop.find("interfaceName").map(Json::text).orElse(null));
    }

    private static String text(Json entry, String key, String otherwise) {
        return entry.find(key).map(Json::text).orElse(otherwise);
    }
}
