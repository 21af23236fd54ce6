package io.byway.engine.table;

import io.byway.engine.spf.RouterQueue;
import io.byway.model.BadInputException;
import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Router;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * The numbers by which stored tables name routers, hops and cases, and the distances from which their costs follow.
 *
 * <p><b>This class is a stored format, and must never change.</b> It repeats some of the engine on purpose. If the
 * engine comes to number or route differently, {@link TableWriter} must translate, or write a new format.
 */
final class StoredLayout {
    private static final long UNREACHABLE = Long.MAX_VALUE / 8;

    /** One direction of a link that is up, between routers that are up. A LAN has one between each two members. */
    record Hop(int tail, int head, String link, int metric) {}

    private final List<Router> routers;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<Hop> hops = new ArrayList<>();
    private final int[] firstHop;
    private final Map<Integer, long[]> distances = new ConcurrentHashMap<>();

    /** Routers are numbered in the order of their ids, and hops by tail, head and link id. */
    StoredLayout(Network network) {
        routers = network.routers().stream()
                .sorted(Comparator.comparing(Router::id))
                .toList();
        routers.forEach(router -> numbers.put(router.id(), numbers.size()));
        for (Link link : network.links()) {
            if (link.up()) {
                addHop(link.a(), link.b(), link.id(), link.metric());
                addHop(link.b(), link.a(), link.id(), link.reverseMetric());
            }
        }
        for (Lan lan : network.lans()) {
            for (Lan.Member from : lan.up() ? lan.members() : List.<Lan.Member>of()) {
                lan.members().forEach(to -> addHop(from.router(), to.router(), lan.id(), from.metric()));
            }
        }
        hops.sort(Comparator.comparingInt(Hop::tail).thenComparingInt(Hop::head).thenComparing(Hop::link));
        firstHop = new int[routers.size() + 1];
        hops.forEach(hop -> firstHop[hop.tail() + 1]++);
        Arrays.parallelPrefix(firstHop, Integer::sum);
    }

    private void addHop(String from, String to, String link, int metric) {
        int tail = router(from);
        int head = router(to);
        if (tail != head && routers.get(tail).up() && routers.get(head).up()) {
            hops.add(new Hop(tail, head, link, metric));
        }
    }

    int router(String id) {
        Integer number = numbers.get(id);
        if (number == null) {
            throw new BadInputException("unknown router '" + id + "'");
        }
        return number;
    }

    String routerId(int router) {
        return routers.get(router).id();
    }

    Hop hop(int number) {
        return hops.get(number);
    }

    List<Hop> hopsFrom(int router) {
        return hops.subList(firstHop[router], firstHop[router + 1]);
    }

    /** The hop's cases: the destinations to which it starts a shortest path, in the order of their numbers. */
    int[] destinationsVia(Hop hop) {
        long[] own = from(hop.tail());
        if (own[hop.head()] != hop.metric()) {
            return new int[0];
        }
        long[] onward = from(hop.head());
        return routers.get(hop.head()).overload()
                ? new int[] {hop.head()}
                : IntStream.range(0, own.length)
                        .filter(to -> hop.metric() + onward[to] == own[to])
                        .toArray();
    }

    /** The distances from a router, over paths that pass through no overloaded one. */
    long[] from(int router) {
        return distances.computeIfAbsent(router, this::dijkstra);
    }

    private long[] dijkstra(int root) {
        long[] best = new long[routers.size()];
        Arrays.fill(best, UNREACHABLE);
        best[root] = 0;
        RouterQueue queue = new RouterQueue();
        queue.add(root, 0);
        while (!queue.isEmpty()) {
            int at = queue.poll();
            if (queue.lastKey() > best[at] || (at != root && routers.get(at).overload())) {
                continue;
            }
            for (int number = firstHop[at]; number < firstHop[at + 1]; number++) {
                Hop hop = hops.get(number);
                if (best[at] + hop.metric() < best[hop.head()]) {
                    best[hop.head()] = best[at] + hop.metric();
                    queue.add(hop.head(), best[hop.head()]);
                }
            }
        }
        return best;
    }
}
