package io.byway.model;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which metrics to analyse a network under. Links barred from repairs keep theirs, which were raised on purpose. */
public enum MetricRule {
    ACTUAL,
    /** 1 everywhere. */
    UNIFORM,
    /** The greatest capacity ÷ the link's, times the least power of ten up to 1,000 that makes all of them whole. */
    INVERSE_CAPACITY;

    private static final int FINEST_UNIT = 1000;

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static MetricRule parse(String id) {
        return Arrays.stream(values())
                .filter(rule -> rule.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "unknown metrics '" + id + "'; choose actual, uniform or inverse-capacity"));
    }

    public Network apply(Network network) {
        return switch (this) {
            case ACTUAL -> network;
            case UNIFORM -> assign(network, link -> 1, lan -> 1);
            case INVERSE_CAPACITY -> inverseCapacity(network);
        };
    }

    private static Network inverseCapacity(Network network) {
        List<Double> capacities = Stream.concat(
                        network.links().stream()
                                .filter(link -> !link.barredFromRepairs())
                                .map(link -> known(link.capacity(), link.id())),
                        network.lans().stream().map(lan -> known(lan.capacity(), lan.id())))
                .distinct()
                .toList();
        double reference = reference(capacities);
        return assign(
                network,
                link -> metric(reference, known(link.capacity(), link.id())),
                lan -> metric(reference, known(lan.capacity(), lan.id())));
    }

    /** The capacity whose metric would be 1. */
    private static double reference(List<Double> capacities) {
        double fastest = capacities.stream().reduce(0.0, Math::max);
        double slowest = capacities.stream().reduce(fastest, Math::min);
        int unit = 1;
        while (unit < FINEST_UNIT
                && !dividesEvenly(unit * fastest, capacities)
                && 10 * unit * fastest / slowest < Link.MAX_METRIC) {
            unit *= 10;
        }
        return unit * fastest;
    }

    private static boolean dividesEvenly(double reference, List<Double> capacities) {
        return capacities.stream().allMatch(capacity -> Math.abs(Math.IEEEremainder(reference / capacity, 1)) < 1e-9);
    }

    private static int metric(double reference, double capacity) {
        return (int) Math.min(Link.MAX_METRIC - 1, Math.round(reference / capacity));
    }

    private static double known(@Nullable Double capacity, String id) {
        if (capacity == null) {
            throw new BadInputException(
                    "inverse-capacity metrics need every capacity, and " + id + " has none; give --capacity");
        }
        return capacity;
    }

    private static Network assign(Network network, ToIntFunction<Link> ofLink, ToIntFunction<Lan> ofLan) {
        List<Link> links = network.links().stream()
                .map(link -> link.barredFromRepairs() ? link : inEveryArea(link, ofLink.applyAsInt(link)))
                .toList();
        List<Lan> lans = network.lans().stream()
                .map(lan -> lan.withMembers(lan.members().stream()
                        .map(member -> member.barredFromRepairs() ? member : member.withMetric(ofLan.applyAsInt(lan)))
                        .toList()))
                .toList();
        return network.withLinks(links).withLans(lans);
    }

    private static Link inEveryArea(Link link, int metric) {
        return link.withMetrics(metric, metric)
                .withPorts(link.portA().withAreaMetrics(Map.of()), link.portB().withAreaMetrics(Map.of()));
    }
}
