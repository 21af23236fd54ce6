package io.byway.formats.roundtrip;

import io.byway.formats.roundtrip.AwkwardNetwork.Wire;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Prints a network's IS-IS database. Router n has SID index n + 1 and an SRGB from (n + 16) * 1000. */
final class IsisPrinter {
    private final AwkwardNetwork network;
    private final Layout layout;
    private final boolean addresses;
    private final boolean fragments;

    IsisPrinter(AwkwardNetwork network, Layout layout) {
        this.network = network;
        this.layout = layout;
        addresses = network.random.nextBoolean() || layout.has("always-addresses");
        fragments = network.random.nextInt(3) == 0;
    }

    String print() {
        String hostnames = network.random.nextBoolean()
                ? ""
                : layout.join(network.routers().map(router -> layout.fill("hostname", node(router, 0))));
        return hostnames + level(false) + level(true) + (network.random.nextBoolean() ? "" : "r1#\n");
    }

    private String level(boolean backbone) {
        List<String> lsps = new ArrayList<>();
        for (int router : network.routersIn(backbone)) {
            List<Wire> adjacent = network.adjacent(router, backbone);
            int split = fragments ? network.random.nextInt(adjacent.size() + 1) : adjacent.size();
            Stream<String> subnets = network.connected(router, backbone).stream()
                    .map(wire -> prefix(wire.subnet(), wire.metric(router), ""));
            String loopback =
                    prefix(AwkwardNetwork.routerId(router) + "/32", 0, layout.fill("sid", Map.of("index", router + 1)));
            lsps.add(lsp(
                    router,
                    0,
                    0,
                    neighbours(router, adjacent.subList(0, split)),
                    Stream.concat(subnets, Stream.of(loopback))));
            if (split < adjacent.size()) {
                lsps.add(lsp(
                        router, 0, 1, neighbours(router, adjacent.subList(split, adjacent.size())), Stream.empty()));
            }
            for (Wire lan : adjacent) {
                List<Integer> members = network.members(lan, router);
                if (!members.isEmpty()) {
                    lsps.add(lsp(
                            router,
                            lan.number(),
                            0,
                            members.stream().map(member -> neighbour(member, 0, 0, "")),
                            Stream.empty()));
                }
            }
        }
        return lsps.isEmpty()
                ? ""
                : layout.fill(
                        "level",
                        Map.of("level", backbone ? 2 : 1, "lsps", layout.join(lsps.stream()), "count", lsps.size()));
    }

    private String lsp(int router, int pseudonode, int fragment, Stream<String> neighbours, Stream<String> prefixes) {
        Map<String, Object> values = node(router, pseudonode);
        values.put("fragment", "%02x".formatted(fragment));
        values.put("identity", pseudonode + fragment == 0 ? layout.fill("identity", values) : "");
        values.put("neighbours", layout.join(neighbours));
        values.put("prefixes", layout.join(prefixes));
        return layout.fill("lsp", values);
    }

    private Stream<String> neighbours(int router, List<Wire> wires) {
        return wires.stream().map(wire -> {
            if (wire.isLan()) {
                String own = addresses ? layout.fill("address", Map.of("address", wire.address(router))) : "";
                return neighbour(network.speaker(wire, router), wire.number(), wire.metric(router), own);
            }
            int other = wire.other(router);
            String both = layout.fill("address", Map.of("address", wire.address(router)))
                    + layout.fill("remote", Map.of("address", wire.address(other)));
            String label = layout.fill("label", Map.of("label", 15000 + wire.number()));
            return neighbour(other, 0, wire.metric(router), (addresses && wire.numbered() ? both : "") + label);
        });
    }

    private String neighbour(int router, int pseudonode, int metric, String details) {
        Map<String, Object> values = node(router, pseudonode);
        values.put("metric", metric);
        values.put("details", details);
        return layout.fill("neighbour", values);
    }

    private String prefix(String prefix, int metric, String sid) {
        Map<String, Object> values = RoundTripTest.prefixValues(prefix, metric);
        values.put("sid", sid);
        return layout.fill("prefix", values);
    }

    private Map<String, Object> node(int router, int pseudonode) {
        String name = network.names.get(router);
        return new HashMap<>(Map.of(
                "name", name,
                "cut", name.substring(0, Math.min(14, name.length())),
                "system", "0000.0000.%04d".formatted(router + 1),
                "node", "%02x".formatted(pseudonode),
                "id", AwkwardNetwork.routerId(router),
                "srgb", (router + 16) * 1000,
                "depth", router + 1));
    }
}
