package io.byway.engine;

import io.byway.engine.Reference.Hop;
import io.byway.engine.Reference.Loss;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What each scheme must find for one case and one failure, straight from its definition. */
record Definitions(Reference net, Hop primary, String destination, Loss loss) {
    static final double NONE = Double.POSITIVE_INFINITY;

    boolean hasRepair(Scheme scheme) {
        return switch (scheme) {
            case LFA -> lfaCost() < NONE;
            case UTURN -> lfaCost() < NONE || uTurnCost() < NONE;
            case RLFA -> lfaCost() < NONE || !remoteEndpoints().isEmpty();
            case FTS_SYM -> loss.router() == null ? hasRepair(Scheme.TUNNEL) : cost(scheme, null) < NONE;
            case TUNNEL, FTS_ASYM ->
                targets()
                        .anyMatch(target -> net.routers.stream()
                                .anyMatch(endpoint -> tunnelCost(endpoint, false) < NONE
                                        && net.distance(endpoint, target) < NONE
                                        && net.branches(endpoint, target).stream()
                                                .noneMatch(loss::breaks)));
            case TUNNEL_RANDOM, TUNNEL_GREEDY -> cheapestTunnel(false) < NONE;
            case TUNNEL_MLU -> cheapestTunnel(true) < NONE;
            case NOTVIA ->
                loss.links().size() > 1
                        ? hasRepair(Scheme.TILFA)
                        : targets().anyMatch(target -> net.distance(source(), target, loss) < NONE);
            case LFA_NOTVIA -> lfaCost() < NONE || hasRepair(Scheme.NOTVIA);
            case NOTVIA_DEST, TILFA -> postConvergenceCost() < NONE;
            case DEPLOYED -> throw new IllegalArgumentException("DeployedTest holds it to the other schemes");
        };
    }

    /** What the repair that the scheme must choose costs. Only a scheme that draws its endpoint needs the row. */
    double cost(Scheme scheme, RepairRow row) {
        return switch (scheme) {
            case LFA -> lfaCost();
            case UTURN -> lfaCost() < NONE ? lfaCost() : uTurnCost();
            case RLFA -> lfaCost() < NONE ? lfaCost() : remoteLfaCost();
            case TUNNEL ->
                perTarget(target -> endpointsFor(target)
                        .min(byDistance(endpoint -> net.distance(source(), endpoint))
                                .thenComparing(endpoint -> net.distance(endpoint, target))
                                .thenComparing(endpoint -> endpoint)));
            case FTS_ASYM -> perTarget(this::nearestToTarget);
            case FTS_SYM ->
                perTarget(loss.links().stream().anyMatch(net::isLan) ? this::nearestToTarget : this::besideSubtree);
            case TUNNEL_RANDOM -> {
                RepairRow.Repair repair = row.repair();
                Stream<String> ends = repair.segments().isEmpty()
                        ? Stream.of(repair.nextHop(), destination)
                        : Stream.of(repair.segments().get(0).to());
                yield ends.mapToDouble(endpoint -> tunnelCost(endpoint, false))
                        .filter(cost -> cost == repair.cost())
                        .findAny()
                        .orElse(NONE);
            }
            case TUNNEL_GREEDY -> cheapestTunnel(false);
            case TUNNEL_MLU -> cheapestTunnel(true);
            case NOTVIA -> notViaCost();
            case LFA_NOTVIA -> lfaCost() < NONE ? lfaCost() : notViaCost();
            case NOTVIA_DEST, TILFA -> postConvergenceCost();
            case DEPLOYED -> throw new IllegalArgumentException("DeployedTest holds it to the other schemes");
        };
    }

    private static Comparator<String> byDistance(ToDoubleFunction<String> distance) {
        return Comparator.comparingDouble(distance);
    }

    private double remoteLfaCost() {
        double nearest = remoteEndpoints().stream()
                .mapToDouble(endpoint -> net.distance(source(), endpoint))
                .min()
                .orElse(NONE);
        return remoteEndpoints().stream()
                .filter(endpoint -> net.distance(source(), endpoint) == nearest)
                .flatMapToDouble(endpoint ->
                        usableExits().mapToDouble(hop -> handedTo(hop, endpoint) + net.distance(endpoint, destination)))
                .min()
                .orElse(NONE);
    }

    private double notViaCost() {
        return targets()
                .map(this::pastRiskGroup)
                .mapToDouble(end -> net.distance(source(), end, loss) + net.distance(end, destination))
                .min()
                .orElse(NONE);
    }

    private String pastRiskGroup(String at) {
        return loss.links().size() <= 1
                        || (net.delivers(at, destination, loss) && net.distance(source(), at, loss) < NONE)
                ? at
                : pastRiskGroup(net.primaries(at, destination).stream()
                        .map(Hop::to)
                        .sorted()
                        .findFirst()
                        .orElseThrow());
    }

    /** The cheapest of the targets' tunnels. An overloaded destination may also end one, for itself alone. */
    private double perTarget(Function<String, Optional<String>> endpointOf) {
        return targets()
                .mapToDouble(target -> {
                    double cost = endpointOf
                            .apply(target)
                            .map(endpoint -> tunnelCost(endpoint, false))
                            .orElse(NONE);
                    boolean ownEndpoint = !net.carries(destination, "") && avoids(destination, target);
                    return cost == NONE && ownEndpoint ? tunnelCost(destination, false) : cost;
                })
                .min()
                .orElse(NONE);
    }

    private boolean avoids(String from, String to) {
        return net.distance(from, to) < NONE && net.branches(from, to).stream().noneMatch(loss::breaks);
    }

    private boolean canEndTunnel(String router) {
        return net.carries(router, "") && inPSpace(router);
    }

    private boolean inPSpace(String router) {
        return net.primaries(source(), router).stream()
                .anyMatch(hop -> !loss.breaks(hop) && handedTo(hop, router) < NONE);
    }

    private Stream<String> endpointsFor(String target) {
        return net.routers.stream().filter(endpoint -> canEndTunnel(endpoint) && avoids(endpoint, target));
    }

    private Optional<String> nearestToTarget(String target) {
        return endpointsFor(target)
                .min(byDistance(endpoint -> net.distance(endpoint, target)).thenComparing(endpoint -> endpoint));
    }

    /** SymFTS: the neighbours of the target's subtree whose way down it is shorter than any through S, or through E. */
    private Optional<String> besideSubtree(String target) {
        if (canEndTunnel(target)) {
            return Optional.of(target);
        }
        Set<String> subtree = new HashSet<>(Set.of(target));
        for (int round = 0; round < net.routers.size(); round++) {
            net.hops.stream()
                    .filter(hop ->
                            subtree.contains(hop.from()) && net.carries(hop.from(), "") && net.carries(hop.to(), ""))
                    .filter(hop ->
                            net.distance(source(), hop.from()) + hop.metric() == net.distance(source(), hop.to()))
                    .filter(hop -> !inPSpace(hop.to()))
                    .forEach(hop -> subtree.add(hop.to()));
        }
        String avoided = loss.router() == null ? source() : loss.router();
        ToDoubleFunction<Hop> down =
                hop -> net.distance(source(), hop.from()) + hop.metric() - net.distance(source(), target);
        return net.hops.stream()
                .filter(hop -> subtree.contains(hop.from()) && canEndTunnel(hop.to()))
                .filter(hop -> !net.carries(avoided, "")
                        || down.applyAsDouble(hop) < net.distance(avoided, hop.to()) + net.distance(avoided, target))
                .min(Comparator.comparingDouble((Hop hop) -> net.distance(source(), hop.to()) + down.applyAsDouble(hop))
                        .thenComparing(Hop::to))
                .map(Hop::to);
    }

    private String source() {
        return primary.from();
    }

    double postConvergenceCost() {
        return net.distance(source(), destination, loss);
    }

    private Stream<String> targets() {
        return loss.router() == null
                ? Stream.of(primary.to())
                : net.primaries(primary.to(), destination).stream().map(Hop::to);
    }

    private double handedTo(Hop hop, String target) {
        return net.delivers(hop.to(), target, loss) ? hop.metric() + net.distance(hop.to(), target) : NONE;
    }

    private Stream<Hop> usableExits() {
        return net.exits(source(), loss).stream().filter(net::mayBeAlternate);
    }

    double lfaCost() {
        return Stream.concat(
                        usableExits(),
                        net.primaries(source(), destination).stream().filter(hop -> !loss.breaks(hop)))
                .mapToDouble(hop -> handedTo(hop, destination))
                .min()
                .orElse(NONE);
    }

    double uTurnCost() {
        return usableExits()
                .filter(hop -> net.carries(hop.to(), "")
                        && net.primaries(hop.to(), destination).stream()
                                .anyMatch(back -> back.to().equals(source())))
                .flatMapToDouble(hop -> net.exits(hop.to(), loss).stream()
                        .mapToDouble(next -> hop.metric() + handedTo(next, destination)))
                .min()
                .orElse(NONE);
    }

    List<String> remoteEndpoints() {
        return net.routers.stream()
                .filter(endpoint -> !endpoint.equals(source())
                        && !net.isStubRouter(endpoint)
                        && usableExits().anyMatch(hop -> handedTo(hop, endpoint) < NONE)
                        && net.delivers(endpoint, primary.to(), net.loss(primary, Protect.LINK))
                        && net.delivers(endpoint, destination, loss))
                .toList();
    }

    private double tunnelCost(String endpoint, boolean extended) {
        if (endpoint.equals(source()) || !net.delivers(endpoint, destination, loss)) {
            return NONE;
        }
        return net.exits(source(), loss).stream()
                        .filter(hop ->
                                extended || net.primaries(source(), endpoint).contains(hop))
                        .mapToDouble(hop -> handedTo(hop, endpoint))
                        .min()
                        .orElse(NONE)
                + net.distance(endpoint, destination);
    }

    double cheapestTunnel(boolean extended) {
        return net.routers.stream()
                .mapToDouble(endpoint -> tunnelCost(endpoint, extended))
                .min()
                .orElse(NONE);
    }

    /** Breadth first over every segment that stays on a post-convergence path. */
    int fewestSegments() {
        Set<String> reached = net.exits(source(), loss).stream()
                .filter(hop -> continues(source(), hop.to(), hop.metric()))
                .map(Hop::to)
                .collect(Collectors.toSet());
        for (int segments = 0; ; segments++) {
            if (reached.stream().anyMatch(at -> byNodeSegment(at, destination))) {
                return segments;
            }
            for (String at : List.copyOf(reached)) {
                net.routers.stream().filter(to -> byNodeSegment(at, to)).forEach(reached::add);
                net.exits(at, loss).stream()
                        .filter(hop -> continues(at, hop.to(), hop.metric()))
                        .forEach(hop -> reached.add(hop.to()));
            }
        }
    }

    private boolean byNodeSegment(String from, String to) {
        return net.delivers(from, to, loss) && continues(from, to, net.distance(from, to));
    }

    private boolean continues(String from, String to, double cost) {
        return net.carries(to, destination)
                && net.distance(source(), from, loss) + cost == net.distance(source(), to, loss);
    }
}
