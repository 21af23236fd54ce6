package io.byway.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** A chart as SVG: lines over a numeric axis, or bars in groups. Colours are Okabe and Ito's, and lines differ in dashes too. */
public final class Chart {
    private static final List<String> COLOURS =
            List.of("#0072B2", "#E69F00", "#009E73", "#D55E00", "#CC79A7", "#56B4E9", "#000000", "#999999");
    private static final List<String> DASHES = List.of("none", "7 3", "2 3", "9 3 2 3");
    private static final int LEFT = 70;
    private static final int RIGHT = 660;
    private static final int TOP = 44;
    private static final int BOTTOM = 300;

    private record Point(double x, double y) {}

    private final String title;
    private final String xLabel;
    private final String yLabel;
    private final Map<String, List<Point>> series = new LinkedHashMap<>();
    private final List<String> groups = new ArrayList<>();
    private final StringBuilder svg = new StringBuilder();
    private boolean logarithmic;
    private double low;
    private double high;

    public Chart(String title, String xLabel, String yLabel) {
        this.title = title;
        this.xLabel = xLabel;
        this.yLabel = yLabel;
    }

    /** Makes the vertical axis logarithmic. */
    public Chart logarithmic() {
        logarithmic = true;
        return this;
    }

    /** Adds a point to a line. */
    public void point(String line, double x, double y) {
        series.computeIfAbsent(line, key -> new ArrayList<>()).add(new Point(x, y));
    }

    /** Adds a bar to a group. A chart has bars or lines, not both. */
    public void bar(String name, String group, double y) {
        if (!groups.contains(group)) {
            groups.add(group);
        }
        point(name, groups.indexOf(group), y);
    }

    public void write(Path file) throws IOException {
        svg.setLength(0);
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 820 356' font-family='sans-serif' font-size='12' fill='#222'>");
        add(
                "<rect width='820' height='356' fill='#fff'/><text x='%d' y='24' font-size='15' font-weight='bold'>%s</text>",
                LEFT, escaped(title));
        add(
                "<text transform='translate(16 %d) rotate(-90)' text-anchor='middle'>%s</text>",
                (TOP + BOTTOM) / 2, escaped(yLabel));
        label((LEFT + RIGHT) / 2.0, BOTTOM + 42, xLabel);
        verticalAxis();
        if (groups.isEmpty()) {
            lines();
        } else {
            bars();
        }
        add("</svg>");
        Files.createDirectories(file.toAbsolutePath().resolveSibling("."));
        Files.writeString(file, svg);
    }

    private DoubleSummaryStatistics range(ToDoubleFunction<Point> coordinate) {
        return series.values().stream()
                .flatMap(List::stream)
                .mapToDouble(coordinate)
                .summaryStatistics();
    }

    private void verticalAxis() {
        DoubleSummaryStatistics values = range(point -> scaled(point.y()));
        double from = groups.isEmpty() || logarithmic ? values.getMin() : 0;
        double step = logarithmic ? 1 : roundStep(values.getMax() - from);
        low = Math.floor(from / step) * step;
        high = Math.max(Math.ceil(values.getMax() / step) * step, low + step);
        for (double tick = low; tick < high + step / 2; tick += step) {
            double value = logarithmic ? Math.pow(10, tick) : tick;
            add(
                    "<path d='M%d %.1fH%d' stroke='#ddd'/><text x='%d' y='%.1f' text-anchor='end'>%s</text>",
                    LEFT, y(value), RIGHT, LEFT - 6, y(value) + 4, plain(value));
        }
    }

    private void lines() {
        double widest = range(Point::x).getMax();
        for (double tick = 0; tick <= widest * 1.001 && widest > 0; tick += roundStep(widest)) {
            label(LEFT + tick / widest * (RIGHT - LEFT), BOTTOM + 18, plain(tick));
        }
        int index = 0;
        for (Map.Entry<String, List<Point>> line : series.entrySet()) {
            String points = line.getValue().stream()
                    .map(point -> String.format(
                            Locale.ROOT, "%.1f,%.1f", LEFT + point.x() / widest * (RIGHT - LEFT), y(point.y())))
                    .collect(Collectors.joining(" "));
            String stroke = "fill='none' stroke-width='2' stroke='" + colour(index) + "' stroke-dasharray='"
                    + DASHES.get(index % DASHES.size()) + "'";
            add(
                    "<polyline points='%s' %s/><path d='M%d %dh22' %s/>",
                    points, stroke, RIGHT + 14, TOP + 6 + 20 * index, stroke);
            legend(index++, line.getKey());
        }
    }

    private void bars() {
        double groupWidth = (RIGHT - LEFT) / (double) groups.size();
        double width = 0.8 * groupWidth / series.size();
        for (int group = 0; group < groups.size(); group++) {
            label(LEFT + (group + 0.5) * groupWidth, BOTTOM + 18, groups.get(group));
        }
        int index = 0;
        for (Map.Entry<String, List<Point>> bars : series.entrySet()) {
            for (Point bar : bars.getValue()) {
                add(
                        "<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' fill='%s'/>",
                        LEFT + (bar.x() + 0.1) * groupWidth + index * width,
                        y(bar.y()),
                        width - 1,
                        BOTTOM - y(bar.y()),
                        colour(index));
            }
            add("<rect x='%d' y='%d' width='22' height='11' fill='%s'/>", RIGHT + 14, TOP + 20 * index, colour(index));
            legend(index++, bars.getKey());
        }
    }

    private void legend(int index, String name) {
        add("<text x='%d' y='%d'>%s</text>", RIGHT + 42, TOP + 10 + 20 * index, escaped(name));
    }

    private void label(double x, int y, String text) {
        add("<text x='%.1f' y='%d' text-anchor='middle'>%s</text>", x, y, escaped(text));
    }

    private double scaled(double value) {
        return logarithmic ? Math.log10(Math.max(value, 1)) : value;
    }

    private double y(double value) {
        return BOTTOM - (scaled(value) - low) / (high - low) * (BOTTOM - TOP);
    }

    /** 1, 2 or 5 times a power of ten, for about five ticks. */
    private static double roundStep(double span) {
        double power = Math.pow(10, Math.floor(Math.log10(Math.max(span, 1e-9) / 5)));
        double rough = span / 5 / power;
        return power * (rough > 5 ? 10 : rough > 2 ? 5 : rough > 1 ? 2 : 1);
    }

    private static String plain(double value) {
        return Markdown.number(value, 4).replaceFirst("\\.?0*$", "");
    }

    private static String colour(int index) {
        return COLOURS.get(index % COLOURS.size());
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is not a dependency.
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
