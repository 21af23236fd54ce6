package io.byway.formats.graph;

import io.byway.formats.json.Json;
import io.byway.formats.json.JsonInput;
import io.byway.formats.source.Numbers;
import io.byway.formats.source.Source;
import io.byway.formats.source.Traffic;
import io.byway.model.Network;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads NetworkX's node-link JSON, with TopoHub's coordinates and demands. */
public final class NodeLink {
    private static final int MEGA = 6;

    private final Source source;
    private final GraphFile graph;
    private Map<String, Json> demands = Map.of();
    private int nodes;
    private boolean directed;
    private boolean multigraph;

    private NodeLink(Source source) {
        this.source = source;
        graph = new GraphFile(source);
    }

    public static Network read(Source source) {
        NodeLink reader = new NodeLink(source);
        JsonInput input = new JsonInput(source);
        input.eachField(key -> reader.field(key, input));
        input.end();
        return reader.withDemands(reader.graph.network(reader.edges()));
    }

    /** NetworkX says when it has a multigraph. NetJSON and D3 files do not, and often list both directions. */
    private GraphFile.Edges edges() {
        if (directed) {
            return GraphFile.Edges.DIRECTED;
        }
        return multigraph ? GraphFile.Edges.UNDIRECTED : GraphFile.Edges.SIMPLE;
    }

    private void field(String key, JsonInput input) {
        switch (key) {
            case "directed" -> directed = input.value(key).bool();
            case "multigraph" -> multigraph = input.value(key).bool();
            case "nodes" -> input.eachItem(key, node -> graph.addNode(node(node)));
            case "links", "edges" -> input.eachItem(key, edge -> graph.addEdge(item(edge)));
            case "graph" -> {
                Json matrix = input.value(key).fields().get("demands");
                demands = matrix == null ? Map.of() : matrix.fields();
            }
            default -> input.skip();
        }
    }

    /** In the older form nodes have no ids, and links name them by position. */
    private Item node(Json json) {
        Item node = item(json);
        if (json.find("id").isEmpty()) {
            node.put("id", Integer.toString(nodes));
        }
        nodes++;
        List<Json> position = json.find("pos").map(Json::items).orElse(List.of());
        if (position.size() >= 2) {
            node.put("x", position.get(0).literal()).put("y", position.get(1).literal());
        }
        return node;
    }

    private static Item item(Json json) {
        Item item = new Item(json.line());
        json.fields().forEach((key, value) -> item.put(key, text(value)));
        return item;
    }

    /** An array, such as a tuple that is a node's id, has its items joined by bars. */
    private static String text(Json value) {
        return switch (value.kind()) {
            case NULL -> "";
            case ARRAY -> value.items().stream().map(NodeLink::text).collect(Collectors.joining("|"));
            case NUMBER -> value.literal().replaceFirst("\\.0+$", "");
            default -> value.literal();
        };
    }

    private Network withDemands(Network network) {
        Traffic traffic = new Traffic(network, source.remarks());
        demands.forEach((from, row) -> row.fields()
                .forEach((to, rate) -> source.at(
                        rate.line(),
                        () -> traffic.add(
                                graph.name(from), graph.name(to), Numbers.rate("demand", rate.text(), MEGA)))));
        if (!traffic.demands().isEmpty()) {
            source.remarks().note("the demands have no unit, so Mbit/s was assumed, as in SNDlib");
        }
        return network.withDemands(traffic.demands());
    }
}
