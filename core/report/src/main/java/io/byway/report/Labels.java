package io.byway.report;

import io.byway.report.Layout.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes a map's labels where they cover no node and no earlier label, and leaves out those that fit nowhere. */
final class Labels {
    private static final double CHARACTER = 6.6;
    private static final double LINE = 13;
    private static final double GAP = 8;
    private static final int LONGEST = 24;

    private record Box(double left, double top, double width, double height) {
        boolean meets(Box other) {
            return left < other.left + other.width
                    && other.left < left + width
                    && top < other.top + other.height
                    && other.top < top + height;
        }
    }

    private final Html svg;
    private final long leftEdge;
    private final long rightEdge;
    private final List<Box> taken = new ArrayList<>();

    Labels(Html svg, List<Point> nodes, long leftEdge, long rightEdge) {
        this.svg = svg;
        this.leftEdge = leftEdge;
        this.rightEdge = rightEdge;
        nodes.forEach(node -> taken.add(new Box(node.x() - 4, node.y() - 4, 8, 8)));
    }

    /** On the point if there is room, and otherwise beside it. */
    void write(String label, Point at, String style) {
        String text = label.codePointCount(0, label.length()) > LONGEST
                ? label.substring(0, label.offsetByCodePoints(0, LONGEST - 1)) + "…"
                : label;
        double width = text.length() * CHARACTER;
        Stream.of(
                        new Point(-width / 2, -LINE / 2),
                        new Point(GAP, -LINE / 2),
                        new Point(-GAP - width, -LINE / 2),
                        new Point(-width / 2, -GAP - LINE),
                        new Point(-width / 2, GAP))
                .map(offset -> new Box(at.x() + offset.x(), at.y() + offset.y(), width, LINE))
                .filter(box -> box.left() >= leftEdge && box.left() + width <= rightEdge)
                .filter(box -> taken.stream().noneMatch(box::meets))
                .findFirst()
                .ifPresent(box -> {
                    taken.add(box);
                    svg.element(
                            "text",
                            text,
                            "x",
                            Math.round(box.left() + width / 2),
                            "y",
                            Math.round(box.top() + LINE - 3),
                            "class",
                            style);
                });
    }
}
