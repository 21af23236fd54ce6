package io.byway.formats.isis;

import io.byway.formats.source.Remarks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Works out which system id each host name has. FRR names LSPs by host name and neighbours by system id, and never
 * prints the two together; but it lists LSPs in system id order.
 *
 * <p>So the n-th router normally has the n-th id. That fails once a dead router's LSP lingers, since nobody names its
 * id. The routers and ids are then aligned, in order, so that the most adjacencies are two-way and join routers that
 * share a subnet. If the evidence leaves a doubt, the import is marked incomplete.
 */
final class SystemIds {
    private static final int NONE = Alignment.NONE;
    private static final int MAX_ROUNDS = 20;

    /** How much further than the counts require a router may be from its id's position. */
    private static final int SLACK = 8;

    /** A subnet that more routers advertise is no link's. */
    private static final int MAX_SHARERS = 64;

    private final List<Origin> origins;
    private final List<String> ids;
    private final int[] given;
    private final List<NavigableSet<Integer>> named = new ArrayList<>();
    private final List<Set<Integer>> sharers = new ArrayList<>();

    private SystemIds(List<Origin> origins) {
        this.origins = origins;
        ids = origins.stream()
                .flatMap(origin -> Stream.concat(Stream.of(origin.systemId), idsNamedBy(origin)))
                .filter(id -> !id.isEmpty())
                .distinct()
                .sorted()
                .toList();
        given = origins.stream()
                .mapToInt(origin -> Math.max(NONE, Collections.binarySearch(ids, origin.systemId)))
                .toArray();
        for (Origin origin : origins) {
            NavigableSet<Integer> its = new TreeSet<>();
            idsNamedBy(origin).forEach(id -> its.add(Collections.binarySearch(ids, id)));
            named.add(its);
        }
    }

    /** Fills in the system ids that can be worked out. */
    static void infer(List<Origin> origins, Remarks remarks) {
        SystemIds puzzle = new SystemIds(origins);
        if (puzzle.isSettled()) {
            return;
        }
        int[] match = IntStream.range(0, origins.size()).toArray();
        if (origins.size() != puzzle.ids.size() || !puzzle.respectsGiven(match) || puzzle.oneWay(match) > 0) {
            match = puzzle.align();
            if (puzzle.isDoubtful(match)) {
                remarks.gap("host names could not be matched to system ids with certainty; put the output of"
                        + " 'show isis hostname' before the database");
            }
        }
        for (int router = 0; router < match.length; router++) {
            if (match[router] != NONE) {
                origins.get(router).systemId = puzzle.ids.get(match[router]);
            }
        }
    }

    private static Stream<String> idsNamedBy(Origin origin) {
        return origin.neighbours()
                .map(neighbour -> neighbour.system.toLowerCase(Locale.ROOT))
                .filter(Origin::isSystemId);
    }

    private boolean isSettled() {
        long known = Arrays.stream(given).filter(id -> id != NONE).count();
        return known == origins.size() || known == ids.size();
    }

    private boolean respectsGiven(int[] match) {
        return routers().allMatch(router -> given[router] == NONE || given[router] == match[router]);
    }

    private int[] align() {
        findSharers();
        int surplus = origins.size() - ids.size();
        int[] best = align(id -> IntStream.rangeClosed(id + Math.min(0, surplus), id + Math.max(0, surplus))
                .filter(router -> router >= 0 && router < origins.size())
                .limit(MAX_SHARERS)
                .boxed()
                .toList());
        int[] match = best;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            int[] next = align(holders(match));
            if (Arrays.equals(next, match)) {
                break;
            }
            match = next;
            best = merit(match) >= merit(best) ? match : best;
        }
        return best;
    }

    private int[] align(IntFunction<List<Integer>> holders) {
        int[] match = Alignment.best(
                routers().mapToObj(router -> evidence(router, holders)).toList(), ids.size());
        Set<Integer> taken = new HashSet<>();
        Arrays.stream(given).forEach(taken::add);
        return routers()
                .map(router ->
                        given[router] != NONE ? given[router] : taken.contains(match[router]) ? NONE : match[router])
                .toArray();
    }

    /** For each id that the router could have: how many of its neighbours, and of those on its subnets, name that id. */
    private Map<Integer, Integer> evidence(int router, IntFunction<List<Integer>> holders) {
        if (given[router] != NONE) {
            return Map.of(given[router], ids.size());
        }
        Map<Integer, Integer> votes = new TreeMap<>();
        // Where there are far more ids than routers, most ids have the same holders.
        Map<List<Integer>, Integer> witnesses = new HashMap<>();
        named.get(router).forEach(neighbour -> witnesses.merge(holders.apply(neighbour), 1, Integer::sum));
        witnesses.forEach((group, neighbours) -> group.stream()
                .flatMap(holder -> within(router, holder).stream())
                .distinct()
                .forEach(id -> votes.merge(id, neighbours, Integer::sum)));
        sharers.get(router).forEach(sharer -> within(router, sharer).forEach(id -> votes.merge(id, 2, Integer::sum)));
        if (!origins.get(router).speaksForLan()) {
            votes.keySet().removeIf(named.get(router)::contains);
        }
        return votes;
    }

    /** The ids that a witness names and that are near enough to the router's position to be its own. */
    private Collection<Integer> within(int router, int witness) {
        int surplus = origins.size() - ids.size();
        int lowest = router - Math.max(0, surplus) - SLACK;
        return named.get(witness).subSet(lowest, true, router - Math.min(0, surplus) + SLACK, true);
    }

    private void findSharers() {
        Map<String, Set<Integer>> advertisers = new HashMap<>();
        routers().forEach(router -> {
            sharers.add(new HashSet<>());
            origins.get(router)
                    .subnets()
                    .keySet()
                    .forEach(subnet -> advertisers
                            .computeIfAbsent(subnet, key -> new HashSet<>())
                            .add(router));
        });
        for (Set<Integer> group : advertisers.values()) {
            if (group.size() <= MAX_SHARERS) {
                group.forEach(router -> sharers.get(router).addAll(group));
            }
        }
        routers().forEach(router -> sharers.get(router).remove(router));
    }

    private IntFunction<List<Integer>> holders(int[] match) {
        Map<Integer, List<Integer>> holders = new HashMap<>();
        routers().forEach(router -> holders.put(match[router], List.of(router)));
        return id -> holders.getOrDefault(id, List.of());
    }

    private int merit(int[] match) {
        IntFunction<List<Integer>> holders = holders(match);
        return routers()
                .map(router -> evidence(router, holders).getOrDefault(match[router], 0))
                .sum();
    }

    /** The adjacencies between matched routers that are not answered, or that lead back to their own router. */
    private long oneWay(int[] match) {
        IntFunction<List<Integer>> holders = holders(match);
        return routers()
                .filter(router -> match[router] != NONE)
                .mapToLong(router -> named.get(router).stream()
                        .flatMap(id -> holders.apply(id).stream())
                        .filter(other -> other == router
                                ? !origins.get(router).speaksForLan()
                                : !named.get(other).contains(match[router]))
                        .count())
                .sum();
    }

    private boolean isDoubtful(int[] match) {
        IntFunction<List<Integer>> holders = holders(match);
        boolean bySubnets = routers()
                .filter(router -> match[router] != NONE && given[router] == NONE)
                .allMatch(router -> sharers.get(router).stream()
                        .anyMatch(sharer -> named.get(sharer).contains(match[router])));
        // Adjacencies alone can place one dead router, but several can be fitted in more ways than one.
        long unmatched = routers().filter(router -> match[router] == NONE).count();
        boolean byAdjacencies = unmatched <= 1 && origins.size() - unmatched == ids.size() && oneWay(match) == 0;
        return !(bySubnets || byAdjacencies)
                || routers().anyMatch(router -> match[router] == NONE && isRival(router, match, holders));
    }

    /** Whether an unmatched router has as good a claim to an id as the matched router before or after it. */
    private boolean isRival(int router, int[] match, IntFunction<List<Integer>> holders) {
        Map<Integer, Integer> claims = evidence(router, holders);
        for (int step : new int[] {-1, 1}) {
            int other = router;
            while (other >= 0 && other < match.length && match[other] == NONE) {
                other += step;
            }
            if (other >= 0
                    && other < match.length
                    && (claims.getOrDefault(match[other], -1)
                                    >= evidence(other, holders).getOrDefault(match[other], 0)
                            || hasBetterWitness(router, other, match))) {
                return true;
            }
        }
        return false;
    }

    /** Whether a router that names the other's id is this one's neighbour on a subnet, and shares none with the other. */
    private boolean hasBetterWitness(int router, int other, int[] match) {
        return sharers.get(router).stream()
                .anyMatch(witness -> witness != other
                        && named.get(witness).contains(match[other])
                        && named.get(router).contains(match[witness])
                        && !sharers.get(other).contains(witness));
    }

    private IntStream routers() {
        return IntStream.range(0, origins.size());
    }
}
