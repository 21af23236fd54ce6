package io.byway.engine.verify;

import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Router;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The routers' forwarding tables, from plain Dijkstra on the model. */
final class Routing {
    /** By router: its distance from or to the root, and the crossings at its end of the shortest paths. */
    record Paths(Map<String, Long> cost, Map<String, List<Crossing>> reachedBy) {}

    private record Reached(String router, long cost) {}

    private final Set<String> overloaded;
    private final Map<String, List<Crossing>> leaving = new HashMap<>();
    private final Map<String, List<Crossing>> arriving = new HashMap<>();

    Routing(Network network) {
        overloaded = network.routers().stream()
                .filter(Router::overload)
                .map(Router::id)
                .collect(Collectors.toSet());
        Set<String> up =
                network.routers().stream().filter(Router::up).map(Router::id).collect(Collectors.toSet());
        List<Crossing> all = new ArrayList<>();
        for (Link link : network.links()) {
            if (link.up()) {
                all.add(new Crossing(link.id(), link.a(), link.b(), link.metric()));
                all.add(new Crossing(link.id(), link.b(), link.a(), link.reverseMetric()));
            }
        }
        for (Lan lan : network.lans()) {
            for (Lan.Member from : lan.up() ? lan.members() : List.<Lan.Member>of()) {
                lan.members().stream()
                        .filter(to -> !to.equals(from))
                        .forEach(to -> all.add(new Crossing(lan.id(), from.router(), to.router(), from.metric())));
            }
        }
        all.sort(
                Comparator.comparing(Crossing::to).thenComparing(Crossing::from).thenComparing(Crossing::link));
        for (Crossing crossing : all) {
            if (up.contains(crossing.from()) && up.contains(crossing.to())) {
                leaving.computeIfAbsent(crossing.from(), key -> new ArrayList<>())
                        .add(crossing);
                arriving.computeIfAbsent(crossing.to(), key -> new ArrayList<>())
                        .add(crossing);
            }
        }
    }

    boolean isOverloaded(String router) {
        return overloaded.contains(router);
    }

    Leg cross(String type, String from, String link, String to, Loss loss) throws Lost {
        for (Crossing crossing : leaving.getOrDefault(from, List.of())) {
            if (crossing.link().equals(link) && crossing.to().equals(to) && !loss.test(crossing)) {
                return new Leg(type, from, to, crossing.metric(), List.of(crossing));
            }
        }
        throw new Lost(Trace.Outcome.DROP, from + " has no working link " + link + " to " + to);
    }

    /** Each router's next hops toward the destination. */
    Map<String, List<Crossing>> toward(String destination) {
        return pathsToward(destination).reachedBy();
    }

    Paths pathsToward(String destination) {
        return search(destination, arriving, Crossing::from, crossing -> false);
    }

    /** Each router's last hops on the shortest paths from the source, over the crossings that are not lost. */
    Map<String, List<Crossing>> from(String source, Predicate<Crossing> lost) {
        return search(source, leaving, Crossing::to, lost).reachedBy();
    }

    private Paths search(
            String root,
            Map<String, List<Crossing>> adjacent,
            Function<Crossing, String> farEnd,
            Predicate<Crossing> lost) {
        Map<String, Long> best = new HashMap<>(Map.of(root, 0L));
        Map<String, List<Crossing>> reachedBy = new HashMap<>();
        PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparingLong(Reached::cost));
        queue.add(new Reached(root, 0));
        while (!queue.isEmpty()) {
            Reached at = queue.remove();
            if (at.cost() > best.getOrDefault(at.router(), 0L)
                    || (isOverloaded(at.router()) && !at.router().equals(root))) {
                continue;
            }
            for (Crossing crossing : adjacent.getOrDefault(at.router(), List.of())) {
                String next = farEnd.apply(crossing);
                long cost = at.cost() + crossing.metric();
                long known = best.getOrDefault(next, Long.MAX_VALUE);
                if (cost > known || lost.test(crossing)) {
                    continue;
                }
                if (cost < known) {
                    best.put(next, cost);
                    reachedBy.remove(next);
                    queue.add(new Reached(next, cost));
                }
                reachedBy.merge(
                        next,
                        List.of(crossing),
                        (some, more) ->
                                Stream.concat(some.stream(), more.stream()).toList());
            }
        }
        return new Paths(best, reachedBy);
    }
}
