package io.byway.engine;

import io.byway.engine.verify.Crossing;
import io.byway.model.Advertisement;
import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Router;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Distances to a set of advertisers in one graph, by Bellman-Ford, and what follows from them by definition. */
final class PlainRoutes {
    static final long FAR = Long.MAX_VALUE / 4;

    final List<Crossing> crossings = new ArrayList<>();
    private final Set<String> up;
    private final Set<String> overloaded;

    PlainRoutes(Network network) {
        up = ids(network, Router::up);
        overloaded = ids(network, Router::overload);
        for (Link link : network.links()) {
            if (link.up()) {
                crossings.add(new Crossing(link.id(), link.a(), link.b(), link.metric()));
                crossings.add(new Crossing(link.id(), link.b(), link.a(), link.reverseMetric()));
            }
        }
        for (Lan lan : network.lans()) {
            for (Lan.Member from : lan.members()) {
                lan.members()
                        .forEach(
                                to -> crossings.add(new Crossing(lan.id(), from.router(), to.router(), from.metric())));
            }
        }
        crossings.removeIf(
                each -> each.from().equals(each.to()) || !up.contains(each.from()) || !up.contains(each.to()));
    }

    private static Set<String> ids(Network network, Predicate<Router> test) {
        return network.routers().stream().filter(test).map(Router::id).collect(Collectors.toSet());
    }

    Map<String, Long> costs(List<Advertisement> advertisements) {
        return advertisements.stream()
                .filter(each -> up.contains(each.router()))
                .collect(Collectors.toMap(Advertisement::router, each -> (long) each.metric(), Math::min));
    }

    boolean isOverloaded(String router) {
        return overloaded.contains(router);
    }

    Toward toward(Map<String, Long> advertisers, Predicate<Crossing> lost) {
        return new Toward(advertisers, crossings.stream().filter(lost.negate()).toList());
    }

    final class Toward {
        private final Map<String, Long> advertisers;
        private final List<Crossing> usable;
        private final Map<String, Long> distances;

        private Toward(Map<String, Long> advertisers, List<Crossing> usable) {
            this.advertisers = advertisers;
            this.usable = usable;
            distances = new HashMap<>(advertisers);
            boolean changed = true;
            while (changed) {
                changed = false;
                for (Crossing each : usable) {
                    if (over(each) < distance(each.from())) {
                        distances.put(each.from(), over(each));
                        changed = true;
                    }
                }
            }
        }

        long distance(String router) {
            return distances.getOrDefault(router, FAR);
        }

        private long over(Crossing crossing) {
            String next = crossing.to();
            return crossing.metric() + (isOverloaded(next) ? advertisers.getOrDefault(next, FAR) : distance(next));
        }

        List<Crossing> nextHops(String router) {
            return usable.stream()
                    .filter(each -> each.from().equals(router) && over(each) == distance(router) && over(each) < FAR)
                    .toList();
        }

        /** Whether any shortest path from the router, to whichever advertiser is best for it, has such a step. */
        boolean crosses(String router, Predicate<Crossing> lost) {
            return nextHops(router).stream()
                    .anyMatch(each -> lost.test(each) || (!isOverloaded(each.to()) && crosses(each.to(), lost)));
        }
    }
}
