package io.byway.report;

import io.byway.model.Router;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Places a map's nodes: by their coordinates where every router has some, and otherwise so that distances on the page
 * follow the number of hops (stress majorisation, in O(n²) a round).
 */
final class Layout {
    record Point(double x, double y) {
        double distance(Point other) {
            return Math.hypot(x - other.x, y - other.y);
        }
    }

    private static final int ROUNDS = 200;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
    private static final double APART = 9;

    private Layout() {}

    static boolean hasCoordinates(MapGraph graph) {
        return graph.nodes().stream()
                .map(MapGraph.Node::router)
                .allMatch(router -> router == null || (router.latitude() != null && router.longitude() != null));
    }

    /** A point for each node, from the origin to at most {@code width} and {@code height}. */
    static List<Point> of(MapGraph graph, double width, double height) {
        List<Point> points = hasCoordinates(graph) ? byCoordinates(graph) : byHops(graph.neighbours());
        DoubleSummaryStatistics xs = points.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics ys = points.stream().mapToDouble(Point::y).summaryStatistics();
        double extent = Math.max((xs.getMax() - xs.getMin()) / width, (ys.getMax() - ys.getMin()) / height);
        double scale = extent > 0 ? 1 / extent : 0;
        double left = (width - (xs.getMax() - xs.getMin()) * scale) / 2;
        return apart(points.stream()
                .map(point -> new Point(left + (point.x() - xs.getMin()) * scale, (point.y() - ys.getMin()) * scale))
                .toList());
    }

    private static List<Point> byCoordinates(MapGraph graph) {
        List<Point> given = new ArrayList<>();
        List<List<Integer>> neighbours = graph.neighbours();
        for (MapGraph.Node node : graph.nodes()) {
            Router router = node.router();
            // Routers come first, so a LAN can lie amid its members.
            given.add(
                    router == null
                            ? middle(neighbours.get(given.size()).stream()
                                    .map(given::get)
                                    .toList())
                            : new Point(
                                    Objects.requireNonNull(router.longitude()),
                                    -Objects.requireNonNull(router.latitude())));
        }
        boolean degrees = given.stream().allMatch(point -> Math.abs(point.y()) <= 90 && Math.abs(point.x()) <= 180);
        double narrowing = degrees ? Math.cos(Math.toRadians(middle(given).y())) : 1;
        return given.stream()
                .map(point -> new Point(point.x() * narrowing, point.y()))
                .toList();
    }

    private static Point middle(List<Point> points) {
        return new Point(
                points.stream().mapToDouble(Point::x).average().orElse(0),
                points.stream().mapToDouble(Point::y).average().orElse(0));
    }

    private static List<Point> byHops(List<List<Integer>> neighbours) {
        int size = neighbours.size();
        int[][] hops = hops(neighbours);
        // Two far-apart pairs of nodes give the axes to start from, so that rings start untangled.
        int west = farthest(size, node -> hops[0][node]);
        int east = farthest(size, node -> hops[west][node]);
        int north = farthest(size, node -> Math.min(hops[west][node], hops[east][node]));
        int south = farthest(size, node -> Math.min(hops[north][node], Math.min(hops[west][node], hops[east][node])));
        double[] x = new double[size];
        double[] y = new double[size];
        for (int node = 0; node < size; node++) {
            x[node] = hops[west][node] - hops[east][node] + 0.1 * Math.cos(node * GOLDEN_ANGLE);
            y[node] = hops[north][node] - hops[south][node] + 0.1 * Math.sin(node * GOLDEN_ANGLE);
        }
        for (int round = 0; round < ROUNDS && size > 1; round++) {
            for (int node = 0; node < size; node++) {
                settle(node, hops[node], x, y);
            }
        }
        return IntStream.range(0, size)
                .mapToObj(node -> new Point(x[node], y[node]))
                .toList();
    }

    /** Moves a node to the weighted mean of where each other node would have it. */
    private static void settle(int node, int[] hops, double[] x, double[] y) {
        double sumX = 0;
        double sumY = 0;
        double weights = 0;
        for (int other = 0; other < hops.length; other++) {
            if (other != node) {
                double dx = x[node] - x[other];
                double dy = y[node] - y[other];
                double stretch = hops[other] / Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
                double weight = 1.0 / (hops[other] * hops[other]);
                sumX += weight * (x[other] + dx * stretch);
                sumY += weight * (y[other] + dy * stretch);
                weights += weight;
            }
        }
        x[node] = sumX / weights;
        y[node] = sumY / weights;
    }

    /** Nodes without a path between them count as a little farther apart than any others. */
    private static int[][] hops(List<List<Integer>> neighbours) {
        int[][] hops = new int[neighbours.size()][neighbours.size()];
        int most = 0;
        for (int from = 0; from < hops.length; from++) {
            int[] row = hops[from];
            Arrays.fill(row, -1);
            row[from] = 0;
            Deque<Integer> open = new ArrayDeque<>(List.of(from));
            while (!open.isEmpty()) {
                int node = open.remove();
                most = Math.max(most, row[node]);
                for (int next : neighbours.get(node)) {
                    if (row[next] < 0) {
                        row[next] = row[node] + 1;
                        open.add(next);
                    }
                }
            }
        }
        int far = most + 1;
        Arrays.stream(hops).forEach(row -> Arrays.setAll(row, node -> row[node] < 0 ? far : row[node]));
        return hops;
    }

    private static int farthest(int size, IntUnaryOperator distance) {
        return IntStream.range(0, size)
                .boxed()
                .max(Comparator.comparingInt(distance::applyAsInt))
                .orElse(0);
    }

    /** The routers of one site share their coordinates, and are spread in a spiral around them. */
    private static List<Point> apart(List<Point> points) {
        Map<List<Long>, Integer> taken = new HashMap<>();
        List<Point> spread = new ArrayList<>();
        for (Point point : points) {
            int earlier =
                    taken.merge(List.of(Math.round(point.x() / APART), Math.round(point.y() / APART)), 1, Integer::sum)
                            - 1;
            double radius = 2 * APART * Math.sqrt(earlier);
            spread.add(new Point(
                    point.x() + radius * Math.cos(earlier * GOLDEN_ANGLE),
                    point.y() + radius * Math.sin(earlier * GOLDEN_ANGLE)));
        }
        return spread;
    }
}
