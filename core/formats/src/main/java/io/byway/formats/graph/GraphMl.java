package io.byway.formats.graph;

import io.byway.formats.source.Source;
import io.byway.formats.xml.Xml;
import io.byway.formats.xml.XmlElement;
import io.byway.model.Network;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads GraphML. Attributes go by {@code attr.name}, since key ids differ from file to file. */
public final class GraphMl {
    private final Map<String, String> names = new HashMap<>();
    private final Map<String, Map<String, String>> defaults = Map.of("node", new HashMap<>(), "edge", new HashMap<>());

    private GraphMl() {}

    public static Network read(Source source) {
        XmlElement root = Xml.parse(source, "graphml");
        List<XmlElement> graphs = root.all("graph");
        if (graphs.size() != 1 || !root.all("graph", "node", "graph").isEmpty()) {
            throw source.error("expected one <graph>, with no other inside or beside it");
        }
        GraphMl keys = new GraphMl();
        root.all("key").forEach(key -> source.at(key.line(), () -> keys.declare(key)));
        GraphFile graph = new GraphFile(source);
        for (XmlElement element : graphs.get(0).children()) {
            switch (element.name()) {
                case "node" -> graph.addNode(keys.item(element));
                case "edge" -> graph.addEdge(keys.item(element));
                case "hyperedge" -> source.remarks().skip("hyperedges", "line " + element.line());
                default -> {}
            }
        }
        boolean directed = graphs.get(0).findAttribute("edgedefault").orElse("").equals("directed");
        return graph.network(directed ? GraphFile.Edges.DIRECTED : GraphFile.Edges.UNDIRECTED);
    }

    private void declare(XmlElement key) {
        String name = key.findAttribute("attr.name").orElse(key.attribute("id"));
        String scope = key.findAttribute("for").orElse("all");
        names.put(key.attribute("id"), name);
        defaults.forEach((kind, values) -> {
            if (scope.equals(kind) || scope.equals("all")) {
                key.findText("default").ifPresent(value -> values.put(name, value));
            }
        });
    }

    private Item item(XmlElement element) {
        Item item = new Item(element.line());
        defaults.getOrDefault(element.name(), Map.of()).forEach(item::put);
        for (XmlElement data : element.all("data")) {
            data.findAttribute("key").ifPresent(key -> item.put(names.getOrDefault(key, key), data.text()));
        }
        if (item.find("label", "name").isEmpty()) {
            drawnLabel(element).ifPresent(label -> item.put("label", label));
        }
        element.attributes().forEach(item::put);
        return item;
    }

    /** yEd keeps a label within the shape that it draws. */
    private static Optional<String> drawnLabel(XmlElement element) {
        return element.all("data").stream()
                .flatMap(data -> data.children().stream())
                .flatMap(shape -> shape.findText("NodeLabel").or(() -> shape.findText("EdgeLabel")).stream())
                .findFirst();
    }
}
