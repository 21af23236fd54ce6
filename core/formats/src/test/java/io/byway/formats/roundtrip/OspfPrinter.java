package io.byway.formats.roundtrip;

import static io.byway.formats.roundtrip.AwkwardNetwork.routerId;

import io.byway.formats.roundtrip.AwkwardNetwork.Wire;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Prints a network's OSPFv2 or OSPFv3 database, with SIDs as {@link IsisPrinter} gives them. Router 0 also advertises
 * a summary in the backbone and an external. An interface's OSPFv3 id is 100 times its router's number plus its wire's.
 */
final class OspfPrinter {
    static final String SUMMARY = "172.16.0.0/16";
    static final String EXTERNAL = "198.51.100.0/24";

    private final AwkwardNetwork network;
    private final Layout layout;

    OspfPrinter(AwkwardNetwork network, Layout layout) {
        this.network = network;
        this.layout = layout;
    }

    String print() {
        String areas = layout.join(Stream.of(area(true), area(false)));
        return layout.fill("database", Map.of("areas", areas, "externals", route("external", EXTERNAL, 20)));
    }

    private String area(boolean backbone) {
        List<String> lsas = new ArrayList<>();
        for (int router : network.routersIn(backbone)) {
            List<Wire> adjacent = network.adjacent(router, backbone);
            List<String> stubs = new ArrayList<>(List.of(stub(routerId(router) + "/32", 0)));
            network.connected(router, backbone).stream()
                    .filter(wire -> !wire.isLan())
                    .forEach(wire -> stubs.add(stub(wire.subnet(), wire.metric(router))));
            Stream<String> links = adjacent.stream().map(wire -> link(wire, router));
            Map<String, Object> values = header(router);
            values.put("links", layout.join(layout.has("prefixes") ? links : Stream.concat(links, stubs.stream())));
            values.put("count", adjacent.size() + (layout.has("prefixes") ? 0 : stubs.size()));
            values.put("length", 24 + 16 * adjacent.size());
            lsas.add(layout.fill("router", values));
            lsas.add(prefixes(router, 0, stubs));
            lsas.add(layout.fill("opaque", values));
            adjacent.forEach(wire -> lsas.addAll(lan(wire, router)));
        }
        if (lsas.isEmpty()) {
            return "";
        }
        lsas.add(backbone ? route("summary", SUMMARY, 30) : "");
        String area = backbone ? "0.0.0.0" : "0.0.0.1";
        // SR OS names the area in each LSA.
        return layout.fill("area", Map.of("area", area, "lsas", layout.join(lsas.stream())))
                .replace("%area", area);
    }

    private String link(Wire wire, int router) {
        int other = wire.isLan() ? network.speaker(wire, router) : wire.other(router);
        return layout.fill(
                wire.isLan() ? "transit" : "link",
                Map.of(
                        "neighbour",
                        routerId(other),
                        "speaker",
                        wire.address(other),
                        "address",
                        wire.numbered() ? wire.address(router) : "0.0.0." + wire.number(),
                        "port",
                        100 * router + wire.number(),
                        "remote",
                        100 * other + wire.number(),
                        "metric",
                        wire.metric(router)));
    }

    private List<String> lan(Wire wire, int router) {
        List<Integer> members = network.members(wire, router);
        if (members.isEmpty()) {
            return List.of();
        }
        int port = 100 * router + wire.number();
        Map<String, Object> values = header(router);
        values.put("speaker", wire.address(router));
        values.put("port", port);
        values.put("dotted", dotted(port));
        values.put("length", 24 + 4 * members.size());
        values.put("members", layout.join(members.stream().map(member -> layout.fill("member", header(member)))));
        return List.of(layout.fill("network", values), prefixes(router, port, List.of(stub(wire.subnet(), 0))));
    }

    /** OSPFv3's, of a router or of the LAN on one of its ports. */
    private String prefixes(int router, int port, List<String> stubs) {
        Map<String, Object> values = header(router);
        values.putAll(Map.of(
                "port",
                port,
                "dotted",
                dotted(port),
                "kind",
                port == 0 ? "Router" : "Network",
                "lower",
                port == 0 ? "router" : "network",
                "code",
                port == 0 ? 2001 : 2002,
                "count",
                stubs.size(),
                "stubs",
                layout.join(stubs.stream())));
        return layout.fill("prefixes", values);
    }

    private String stub(String prefix, int metric) {
        return layout.fill("stub", RoundTripTest.prefixValues(prefix, metric));
    }

    private String route(String template, String prefix, int metric) {
        Map<String, Object> values = header(0);
        values.putAll(RoundTripTest.prefixValues(prefix, metric));
        return layout.fill(template, values);
    }

    private static Map<String, Object> header(int router) {
        return new HashMap<>(
                Map.of("id", routerId(router), "index", router + 1, "srgb", (router + 16) * 1000, "depth", router + 1));
    }

    private static String dotted(int port) {
        return "0.0." + port / 256 + "." + port % 256;
    }
}
