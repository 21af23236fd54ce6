package io.byway.formats.graph;

import io.byway.formats.source.Arc;
import io.byway.formats.source.Assembly;
import io.byway.formats.source.Directions;
import io.byway.formats.source.Ids;
import io.byway.formats.source.Limits;
import io.byway.formats.source.Numbers;
import io.byway.formats.source.Remarks;
import io.byway.formats.source.Source;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import io.byway.model.Router;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Nodes and edges with free-form attributes, and the rules by which they become routers and links. */
final class GraphFile {
    /** What a file says of its edges. */
    enum Edges {
        DIRECTED,
        /** Each edge is a link, so an opposite one is a parallel link. */
        UNDIRECTED,
        /** Undirected with no sign of parallel edges, so an opposite edge is the way back. */
        SIMPLE
    }

    private static final List<String> METRICS =
            List.of("metric", "igpmetric", "isismetric", "ospfcost", "igpcost", "cost", "weight");

    private final Source source;
    private final Remarks remarks;
    private final List<Item> nodes = new ArrayList<>();
    private final List<Item> edges = new ArrayList<>();
    private final Map<String, String> names = new HashMap<>();
    private final Set<String> lans = new HashSet<>();

    GraphFile(Source source) {
        this.source = source;
        remarks = source.remarks();
    }

    void addNode(Item node) {
        nodes.add(node);
        Limits.require(nodes.size(), Limits.ROUTERS, "nodes");
    }

    /** An edge has {@code source} and {@code target}, and may have {@code directed}. */
    void addEdge(Item edge) {
        edges.add(edge);
        Limits.require(edges.size(), Limits.LINKS, "edges");
    }

    Network network(Edges kind) {
        Assembly assembly = new Assembly(source);
        addRouters(assembly);
        String metric = metricAttribute();
        List<Arc> twoWay = new ArrayList<>();
        List<Arc> oneWay = new ArrayList<>();
        for (Item edge : edges) {
            source.at(edge.line, () -> {
                Arc arc = arc(edge, metric);
                if (lans.contains(arc.to())) {
                    assembly.attach(arc);
                } else {
                    (edge.flag("directed", kind == Edges.DIRECTED) ? oneWay : twoWay).add(arc);
                }
            });
        }
        List<Arc> links = new ArrayList<>(kind == Edges.SIMPLE ? joinOpposites(twoWay) : twoWay);
        links.addAll(joinDirections(oneWay));
        return assembly.network(links);
    }

    /** The router of the node with this id; known once the network is made. */
    String name(String nodeId) {
        String name = names.get(nodeId);
        if (name == null) {
            throw new BadInputException("there is no node with id " + Source.quote(nodeId));
        }
        return name;
    }

    private List<Arc> joinOpposites(List<Arc> arcs) {
        Directions directions = new Directions(arcs);
        if (directions.pairs() > 0) {
            remarks.note(
                    "read " + Remarks.count(directions.pairs(), "edge")
                            + " as the reverse direction of an earlier edge; to make them parallel links, add \"multigraph\": true");
        }
        return directions.all(remarks);
    }

    /** Drawing tools mark every graph as directed, so arrows of which none is answered stand for whole links. */
    private List<Arc> joinDirections(List<Arc> arcs) {
        Directions directions = new Directions(arcs);
        if (directions.pairs() > 0) {
            return directions.twoWay(remarks);
        }
        if (!arcs.isEmpty()) {
            remarks.note("the edges are directed, but none has an opposite, so each was taken as a two-way link");
        }
        return arcs;
    }

    private void addRouters(Assembly assembly) {
        Map<String, Long> uses = nodes.stream().collect(Collectors.groupingBy(GraphFile::label, Collectors.counting()));
        Ids ids = new Ids();
        int renamed = 0;
        for (Item node : nodes) {
            String label = label(node);
            String id = source.valueAt(node.line, () -> node.get("id"));
            boolean usable = !label.isEmpty() && uses.getOrDefault(label, 0L) == 1;
            String name = ids.next(usable ? label : label.isEmpty() ? id : label + "#" + id);
            renamed += usable ? 0 : 1;
            if (names.put(id, name) != null) {
                throw source.error(node.line, "node id " + Source.quote(id) + " is used twice");
            }
            if (node.flag("lan", false)) {
                lans.add(name);
            } else {
                source.at(node.line, () -> assembly.add(router(node, name)));
            }
        }
        if (renamed > 0 && !uses.keySet().equals(Set.of(""))) {
            remarks.note("named " + Remarks.count(renamed, "router")
                    + " with a repeated or empty label by label#id or by id");
        }
        noteKept(
                "junction",
                nodes.stream().filter(node -> node.flag("hyperedge", false)).count());
        noteKept(
                "external node",
                nodes.stream().filter(node -> !node.flag("internal", true)).count());
    }

    private void noteKept(String kind, long count) {
        if (count > 0) {
            remarks.note("took the map's " + Remarks.count((int) count, kind) + " for routers");
        }
    }

    private static String label(Item node) {
        return node.find("label", "name").orElse("").replaceAll("\\p{Cc}+", " ").strip();
    }

    private static Router router(Item node, String name) {
        return new Router(
                name,
                node.flag("overload", false),
                node.flag("up", true),
                coordinate(node.find("latitude", "lat", "y")),
                coordinate(node.find("longitude", "lon", "lng", "x")));
    }

    private static @Nullable Double coordinate(Optional<String> text) {
        return text.filter(Numbers::isDecimal).map(Double::valueOf).orElse(null);
    }

    private String metricAttribute() {
        for (String attribute : METRICS) {
            int without = (int) edges.stream()
                    .filter(edge -> edge.find(attribute).isEmpty())
                    .count();
            if (without < edges.size()) {
                if (without > 0 || !attribute.equals(METRICS.get(0))) {
                    remarks.note("took the metrics from '" + attribute + "'"
                            + (without > 0 ? ", and 1 for the " + Remarks.count(without, "edge") + " without it" : ""));
                }
                return attribute;
            }
        }
        remarks.note("the file has no metrics, so every link has 1; see --metrics");
        return "";
    }

    private Arc arc(Item edge, String metric) {
        String from = name(edge.get("source"));
        String to = name(edge.get("target"));
        boolean flipped = lans.contains(from);
        if (flipped && lans.contains(to)) {
            throw new BadInputException("an edge joins two LANs");
        }
        return new Arc(
                edge.line,
                edge.find("bywayid").orElse(null),
                flipped ? to : from,
                flipped ? from : to,
                edge.find(metric).map(text -> Numbers.decimal(metric, text)).orElse(BigDecimal.ONE),
                edge.find("reversemetric")
                        .map(text -> Numbers.decimal("reverseMetric", text))
                        .orElse(null),
                capacity(edge),
                edge.flag("up", true),
                edge.flag("costedout", false),
                edge.find("srlgs")
                        .map(groups -> Arrays.asList(groups.split("\\|", -1)))
                        .orElse(List.of()));
    }

    private @Nullable Double capacity(Item edge) {
        Optional<String> stated = edge.find("capacity", "linkspeedraw", "bandwidth");
        if (stated.isPresent()) {
            double capacity = Numbers.rate("capacity", stated.get(), 0);
            return capacity == 0 ? null : capacity;
        }
        Optional<Double> labelled = edge.find("linklabel", "label").flatMap(SpeedLabels::parse);
        labelled.ifPresent(speed -> remarks.note("took speeds from link labels where no number gives them"));
        return labelled.orElse(null);
    }
}
