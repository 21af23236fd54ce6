package io.byway.formats.sndlib;

import io.byway.formats.source.Arc;
import io.byway.formats.source.Assembly;
import io.byway.formats.source.Directions;
import io.byway.formats.source.Numbers;
import io.byway.formats.source.Remarks;
import io.byway.formats.source.Source;
import io.byway.formats.source.Traffic;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import io.byway.model.Router;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What an SNDlib file says, in either syntax, and what that means for a network. */
final class Instance {
    private static final Pattern UNIT =
            Pattern.compile("(|[KMGT]|KILO|MEGA|GIGA|TERA)(BITS?|BYTES?|B(?=PS))(?:PERSEC(?:OND)?|/S(?:EC)?|PS)");

    /** Coordinates are empty where there are none. */
    record Node(int line, String id, String x, String y) {}

    record Edge(int line, String id, String from, String to, String capacity, String routingCost) {}

    /** The value counts routing units, each of which takes that much capacity. */
    record Flow(int line, String from, String to, String routingUnit, String value) {}

    final List<Node> nodes = new ArrayList<>();
    final List<Edge> edges = new ArrayList<>();
    final List<Flow> flows = new ArrayList<>();
    String unit = "";

    private final Source source;

    Instance(Source source) {
        this.source = source;
    }

    Network network() {
        if (edges.isEmpty() && !flows.isEmpty()) {
            throw source.error("this SNDlib file has demands but no links; give it as --demands, beside its network");
        }
        Assembly assembly = new Assembly(source);
        nodes.forEach(node -> source.at(node.line(), () -> assembly.add(router(node))));
        if (nodes.isEmpty()) {
            edges.forEach(edge ->
                    source.at(edge.line(), () -> List.of(edge.from(), edge.to()).forEach(assembly::mention)));
        }
        boolean costs = edges.stream().allMatch(edge -> cost(edge).signum() > 0);
        source.remarks()
                .note(
                        costs
                                ? "took the routing costs as metrics"
                                : "routing costs are missing, so every link has metric 1");
        double scale = unit();
        Directions directions = new Directions(edges.stream()
                .map(edge -> source.valueAt(edge.line(), () -> arc(edge, costs, scale)))
                .toList());
        if (directions.pairs() > 0) {
            source.remarks().note("joined " + Remarks.count(directions.pairs(), "pair") + " of opposite links");
        }
        Network network = assembly.network(directions.all(source.remarks()));
        Traffic traffic = new Traffic(network, source.remarks());
        addDemands(traffic);
        return network.withDemands(traffic.demands());
    }

    void addDemands(Traffic traffic) {
        double scale = unit();
        for (Flow flow : flows) {
            source.at(flow.line(), () -> traffic.add(flow.from(), flow.to(), rate(flow, scale)));
        }
    }

    private static double rate(Flow flow, double scale) {
        return Numbers.decimal("routing unit", flow.routingUnit()).doubleValue()
                * scaled("demand", flow.value(), scale);
    }

    private static double scaled(String what, String value, double scale) {
        return Numbers.decimal(what, value).multiply(BigDecimal.valueOf(scale)).doubleValue();
    }

    private static Router router(Node node) {
        return node.x().isEmpty() ? Router.of(node.id()) : Assembly.placed(Router.of(node.id()), node.y(), node.x());
    }

    private Arc arc(Edge edge, boolean costs, double scale) {
        double capacity = scaled("capacity", edge.capacity(), scale);
        if (capacity == 0) {
            source.remarks().note("links without pre-installed capacity have none; see --capacity");
        }
        return new Arc(
                edge.line(),
                edge.id(),
                edge.from(),
                edge.to(),
                costs ? cost(edge) : BigDecimal.ONE,
                null,
                capacity == 0 ? null : capacity,
                true,
                false,
                List.of());
    }

    private BigDecimal cost(Edge edge) {
        return source.valueAt(edge.line(), () -> Numbers.decimal("routing cost", edge.routingCost()));
    }

    /** In bits per second. */
    private double unit() {
        if (unit.isEmpty()) {
            source.remarks().note("the file names no unit, so Mbit/s was assumed");
            return 1e6;
        }
        Matcher parts = UNIT.matcher(unit.toUpperCase(Locale.ROOT).replaceAll("[ _]", ""));
        if (!parts.matches()) {
            throw new BadInputException("unit " + Source.quote(unit) + " is no rate such as MBITPERSEC or BYTESPERSEC");
        }
        double size = Math.pow(
                10,
                Numbers.unitExponent(
                        parts.group(1).isEmpty() ? "" : parts.group(1).substring(0, 1)));
        return parts.group(2).startsWith("BYTE") ? 8 * size : size;
    }
}
