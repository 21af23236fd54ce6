package io.byway.model;

import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A point-to-point link.
 *
 * @param metric from {@code a} to {@code b}
 * @param capacity bits per second in each direction, or null where unknown
 * @param costedOut marks a protocol's own maximum metric, such as OSPF's 65,535; see {@link #barredFromRepairs()}
 * @param srlgs its shared-risk groups, sorted
 * @param areas those that it lies in, sorted. With none, it lies in every area that both of its ends are in.
 * @param subnets its own prefixes, which its ends withdraw while it is down
 */
public record Link(
        String id,
        String a,
        String b,
        int metric,
        int reverseMetric,
        @Nullable Double capacity,
        boolean up,
        boolean costedOut,
        List<String> srlgs,
        List<String> areas,
        List<Prefix> subnets,
        Port portA,
        Port portB) {
    /** The largest IS-IS wide metric that still takes part in routing. */
    public static final int MAX_METRIC = 16_777_214;

    public Link {
        Checks.id("a link id", id);
        if (a.equals(b)) {
            throw new BadInputException("link " + id + " joins router " + a + " to itself");
        }
        Checks.metric("link " + id, metric);
        Checks.metric("link " + id, reverseMetric);
        Checks.capacity("link " + id, capacity);
        srlgs.forEach(group -> Checks.id("a shared-risk group", group));
        srlgs = List.copyOf(new TreeSet<>(srlgs));
        areas = List.copyOf(new TreeSet<>(areas));
        subnets = List.copyOf(new TreeSet<>(subnets));
    }

    public Link(
            String id,
            String a,
            String b,
            int metric,
            int reverseMetric,
            @Nullable Double capacity,
            boolean up,
            boolean costedOut,
            List<String> srlgs) {
        this(
                id,
                a,
                b,
                metric,
                reverseMetric,
                capacity,
                up,
                costedOut,
                srlgs,
                List.of(),
                List.of(),
                Port.UNKNOWN,
                Port.UNKNOWN);
    }

    public static Link of(String id, String a, String b, int metric, int reverseMetric) {
        return new Link(id, a, b, metric, reverseMetric, null, true, false, List.of());
    }

    /** The first of {@code a-b}, {@code a-b#2}, {@code a-b#3} and so on that is not taken. */
    public static String freeId(String a, String b, Predicate<String> taken) {
        String id = a + "-" + b;
        for (int n = 2; taken.test(id); n++) {
            id = a + "-" + b + "#" + n;
        }
        return id;
    }

    /** The id without the {@code #2} or {@code #3} that a link gets where its id is taken. */
    public String baseId() {
        return id.contains("#") ? id.replaceFirst("#\\d+$", "") : id;
    }

    /** Whether the id is one that {@link #freeId} makes, which tells parallel links apart only by their place in a file. */
    public boolean hasGeneratedId() {
        return Stream.of(a + "-" + b, b + "-" + a).anyMatch(ends -> ends.equals(id) || ends.equals(baseId()));
    }

    /** Whether alternates must keep off it: it is costed out, or has the maximum metric either way (RFC 5286 §3.5). */
    public boolean barredFromRepairs() {
        return costedOut || metric == MAX_METRIC || reverseMetric == MAX_METRIC;
    }

    public boolean touches(String router) {
        return a.equals(router) || b.equals(router);
    }

    /** The port of one of its two ends. */
    public Port port(String router) {
        return a.equals(router) ? portA : portB;
    }

    /** The same link, described from its other end. */
    public Link reversed() {
        return new Link(id, b, a, reverseMetric, metric, capacity, up, costedOut, srlgs, areas, subnets, portB, portA);
    }

    public Link withId(String id) {
        return new Link(id, a, b, metric, reverseMetric, capacity, up, costedOut, srlgs, areas, subnets, portA, portB);
    }

    /** A direction whose metric changes has the new one in every area. */
    public Link withMetrics(int metric, int reverseMetric) {
        Port portA = metric == this.metric ? this.portA : this.portA.withAreaMetrics(Map.of());
        Port portB = reverseMetric == this.reverseMetric ? this.portB : this.portB.withAreaMetrics(Map.of());
        return new Link(id, a, b, metric, reverseMetric, capacity, up, costedOut, srlgs, areas, subnets, portA, portB);
    }

    public Link withCapacity(@Nullable Double capacity) {
        return new Link(id, a, b, metric, reverseMetric, capacity, up, costedOut, srlgs, areas, subnets, portA, portB);
    }

    public Link withUp(boolean up) {
        return new Link(id, a, b, metric, reverseMetric, capacity, up, costedOut, srlgs, areas, subnets, portA, portB);
    }

    public Link withCostedOut(boolean costedOut) {
        return new Link(id, a, b, metric, reverseMetric, capacity, up, costedOut, srlgs, areas, subnets, portA, portB);
    }

    public Link withSrlgs(List<String> srlgs) {
        return new Link(id, a, b, metric, reverseMetric, capacity, up, costedOut, srlgs, areas, subnets, portA, portB);
    }

    public Link withAreas(List<String> areas) {
        return new Link(id, a, b, metric, reverseMetric, capacity, up, costedOut, srlgs, areas, subnets, portA, portB);
    }

    public Link withSubnets(List<Prefix> subnets) {
        return new Link(id, a, b, metric, reverseMetric, capacity, up, costedOut, srlgs, areas, subnets, portA, portB);
    }

    public Link withPorts(Port portA, Port portB) {
        return new Link(id, a, b, metric, reverseMetric, capacity, up, costedOut, srlgs, areas, subnets, portA, portB);
    }
}
