package io.byway.report;

import io.byway.engine.Finding;
import io.byway.engine.Findings;
import io.byway.model.Network;
import io.byway.model.Router;
import io.byway.report.Layout.Point;
import io.byway.report.MapGraph.Edge;
import io.byway.report.MapGraph.Node;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The network as inline SVG, with the findings that count marked on it. */
final class NetworkMap {
    private static final int WIDTH = 780;
    private static final int HEIGHT = 540;
    private static final int SMALL_HEIGHT = 300;
    private static final int MARGIN = 50;
    private static final int FEW_NODES = 15;
    private static final int MOST_WITHOUT_COORDINATES = 200;
    private static final int FINDINGS_TO_CENTRE_ON = 20;
    private static final double BETWEEN_PARALLEL_LINKS = 14;

    private final Map<String, Finding> byLink = new LinkedHashMap<>();
    private final Map<String, Finding> byRouter = new LinkedHashMap<>();
    private final MapGraph whole;
    private final MapGraph graph;
    private final List<Point> points;
    private final boolean compared;

    NetworkMap(Network network, Findings findings) {
        compared = findings.baseline() != null;
        whole = MapGraph.of(network);
        findings.counted().forEach(this::mark);
        graph = whole.nodes().size() <= MOST_WITHOUT_COORDINATES || Layout.hasCoordinates(whole)
                ? whole
                : whole.around(centres(), MOST_WITHOUT_COORDINATES);
        points = Layout.of(graph, WIDTH, graph.nodes().size() <= FEW_NODES ? SMALL_HEIGHT : HEIGHT);
    }

    /** Findings come worst first, so the first mark stays. */
    private void mark(Finding finding) {
        if (finding.link() != null) {
            byLink.putIfAbsent(finding.link(), finding);
        } else if (finding.router() != null) {
            byRouter.putIfAbsent(finding.router(), finding);
        }
        finding.routers().forEach(router -> byRouter.putIfAbsent(router, finding));
        String failure = finding.failure();
        if (finding.kind() == Finding.Kind.SINGLE_POINT_OF_FAILURE && failure != null) {
            switch (String.valueOf(finding.failureType())) {
                case "router" -> byRouter.putIfAbsent(failure, finding);
                case "srlg" ->
                    whole.edges().stream()
                            .filter(edge -> edge.srlgs().contains(failure))
                            .forEach(edge -> byLink.putIfAbsent(edge.link(), finding));
                default -> byLink.putIfAbsent(failure, finding);
            }
        }
    }

    private List<Integer> centres() {
        Set<String> links =
                byLink.keySet().stream().limit(FINDINGS_TO_CENTRE_ON).collect(Collectors.toSet());
        Set<String> routers =
                byRouter.keySet().stream().limit(FINDINGS_TO_CENTRE_ON).collect(Collectors.toSet());
        List<Integer> centres = Stream.concat(
                        whole.edges().stream()
                                .filter(edge -> links.contains(edge.link()))
                                .flatMap(edge -> Stream.of(edge.a(), edge.b())),
                        IntStream.range(0, whole.nodes().size())
                                .filter(node ->
                                        routers.contains(whole.nodes().get(node).id()))
                                .boxed())
                .toList();
        return centres.isEmpty() ? List.of(0) : centres;
    }

    void draw(Html svg) {
        long height = Math.round(points.stream().mapToDouble(Point::y).max().orElse(0));
        double narrowest = points.stream().mapToDouble(Point::x).min().orElse(0);
        long left = Math.round(Math.min(narrowest, WIDTH / 3.0)) - MARGIN;
        long width = WIDTH - 2 * left;
        String box = left + " " + -MARGIN / 2 + " " + width + " " + (height + MARGIN);
        svg.open(
                "svg",
                "viewBox",
                box,
                "style",
                "max-width: " + width + "px",
                "role",
                "img",
                "aria-label",
                "The network, with its findings marked");
        Map<Edge, Point> middles = middles();
        graph.edges().stream()
                .sorted(Comparator.comparing(edge -> byLink.containsKey(edge.link())))
                .forEach(edge -> drawEdge(svg, edge, Objects.requireNonNull(middles.get(edge))));
        IntStream.range(0, points.size())
                .forEach(node -> drawNode(svg, graph.nodes().get(node), points.get(node)));
        drawLabels(new Labels(svg, points, left, left + width), middles);
        svg.close("svg");
        drawLegend(svg);
    }

    /** The middle of each edge. Parallel links bow apart. */
    private Map<Edge, Point> middles() {
        Map<Edge, Point> middles = new HashMap<>();
        graph.edges().stream()
                .collect(Collectors.groupingBy(
                        edge -> List.of(Math.min(edge.a(), edge.b()), Math.max(edge.a(), edge.b()))))
                .forEach((ends, parallel) -> {
                    Point a = points.get(ends.get(0));
                    Point b = points.get(ends.get(1));
                    for (int i = 0; i < parallel.size(); i++) {
                        double bow =
                                (i - (parallel.size() - 1) / 2.0) * BETWEEN_PARALLEL_LINKS / Math.max(1, a.distance(b));
                        middles.put(
                                parallel.get(i),
                                new Point(
                                        (a.x() + b.x()) / 2 + (b.y() - a.y()) * bow,
                                        (a.y() + b.y()) / 2 - (b.x() - a.x()) * bow));
                    }
                });
        return middles;
    }

    private void drawEdge(Html svg, Edge edge, Point middle) {
        Point a = points.get(edge.a());
        Point b = points.get(edge.b());
        Point control = new Point(2 * middle.x() - (a.x() + b.x()) / 2, 2 * middle.y() - (a.y() + b.y()) / 2);
        Finding finding = byLink.get(edge.link());
        svg.open(
                        "path",
                        "d",
                        "M" + at(a) + "Q" + at(control) + " " + at(b),
                        "class",
                        style(edge.up(), edge.costedOut(), finding))
                .element("title", finding == null ? edge.link() : finding.message())
                .close("path");
    }

    private void drawNode(Html svg, Node node, Point point) {
        Router router = node.router();
        Finding finding = router == null ? null : byRouter.get(node.id());
        String style = router == null ? "lan" : style(router.up(), router.overload(), finding);
        int radius = router == null ? 3 : finding == null ? 4 : 6;
        svg.open("circle", "cx", Math.round(point.x()), "cy", Math.round(point.y()), "r", radius, "class", style)
                .element("title", finding == null ? node.id() : finding.message())
                .close("circle");
    }

    /** The most telling first, since a label that finds no room is left out. */
    private void drawLabels(Labels labels, Map<Edge, Point> middles) {
        Set<Integer> ends = new HashSet<>();
        for (Edge edge : graph.edges()) {
            Finding finding = byLink.get(edge.link());
            if (finding != null || !edge.up()) {
                ends.addAll(List.of(edge.a(), edge.b()));
            }
            if (finding != null && finding.mlu() != null && touches(edge, finding.router())) {
                labels.write(Phrases.mlu(finding.mlu()), Objects.requireNonNull(middles.get(edge)), "critical");
            }
        }
        IntStream.range(0, points.size())
                .filter(node -> graph.nodes().get(node).router() != null)
                .boxed()
                .sorted(Comparator.comparing(node -> !ends.contains(node)
                        && !byRouter.containsKey(graph.nodes().get(node).id())))
                .forEach(node -> labels.write(graph.nodes().get(node).id(), points.get(node), "name"));
    }

    private boolean touches(Edge edge, @Nullable String router) {
        return graph.nodes().get(edge.a()).id().equals(router)
                || graph.nodes().get(edge.b()).id().equals(router);
    }

    private void drawLegend(Html html) {
        String which = compared ? ", new or worse" : "";
        html.open("p", "class", "legend")
                .element("span", "Critical" + which, "class", "critical")
                .element("span", "Warning" + which, "class", "warning")
                .element("span", "Down", "class", "down")
                .element("span", "Drained or costed out", "class", "drained");
        if (graph.nodes().size() < whole.nodes().size()) {
            html.text("Only the " + graph.nodes().size() + " routers and LANs nearest the worst findings are drawn.");
        }
        html.close("p");
    }

    private static String style(boolean up, boolean drained, @Nullable Finding finding) {
        if (!up) {
            return "down";
        }
        return (finding == null ? "plain" : finding.severity().id()) + (drained ? " drained" : "");
    }

    private static String at(Point point) {
        return Math.round(point.x()) + " " + Math.round(point.y());
    }
}
