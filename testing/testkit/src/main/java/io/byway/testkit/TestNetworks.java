package io.byway.testkit;

import io.byway.model.Demand;
import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Router;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small networks from text, and seeded random ones. */
public final class TestNetworks {
    private TestNetworks() {}

    /** Links as in {@code "A-B 10, B-C 5/7"}, where 7 is the metric from C to B. A repeated pair is a parallel link. */
    public static Network parse(String text) {
        Set<String> routers = new LinkedHashSet<>();
        Map<String, Link> links = new LinkedHashMap<>();
        for (String entry : text.split(",", -1)) {
            String[] words = entry.strip().split("[- /]+", -1);
            routers.addAll(List.of(words[0], words[1]));
            add(links, words[0], words[1], Integer.parseInt(words[2]), Integer.parseInt(words[words.length - 1]));
        }
        return Network.of(routers.stream().map(Router::of).toList(), List.copyOf(links.values()));
    }

    public static Network ring(int size, int metric) {
        return parse(IntStream.range(0, size)
                .mapToObj(i -> "r" + i + "-r" + (i + 1) % size + " " + metric)
                .collect(Collectors.joining(",")));
    }

    /** A ring with random chords, and symmetric metrics from 1 to {@code maxMetric}. */
    public static Network mesh(int size, int linkCount, int maxMetric, long seed) {
        Random random = new Random(seed);
        Map<String, Link> links = new LinkedHashMap<>();
        for (int i = 0; i < linkCount; i++) {
            int a = i < size ? i : random.nextInt(size);
            int b = (a + 1 + (i < size ? 0 : random.nextInt(size - 1))) % size;
            int metric = 1 + random.nextInt(maxMetric);
            add(links, "r" + a, "r" + b, metric, metric);
        }
        return Network.of(
                IntStream.range(0, size).mapToObj(i -> Router.of("r" + i)).toList(), List.copyOf(links.values()));
    }

    /**
     * 4 to 15 routers with ties, parallel links, bridges, islands, and elements that are down or overloaded. Half have
     * asymmetric metrics, and some have very wide ones.
     */
    public static Network awkward(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = random.nextInt(4, 16);
        int spread = new int[] {1, 2, 3, 5, 20}[random.nextInt(5)];
        int unit = random.nextInt(5) == 0 ? 800_000 : 1;
        boolean asymmetric = random.nextBoolean();
        boolean overloads = random.nextBoolean();
        List<Router> routers = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            routers.add(Router.of("r" + i)
                    .withOverload(overloads && random.nextInt(6) == 0)
                    .withUp(random.nextInt(25) > 0));
        }
        Map<String, Link> links = new LinkedHashMap<>();
        for (int left = random.nextInt(size, 2 * size + 4); left > 0; left--) {
            int a = left % size;
            int b = (a + random.nextInt(1, random.nextBoolean() ? 3 : size)) % size;
            int metric = random.nextInt(1, spread + 1);
            int reverse = asymmetric && random.nextBoolean() ? random.nextInt(1, spread + 2) : metric;
            add(links, "r" + a, "r" + b, metric * unit, Math.min(reverse, 20) * unit);
        }
        return Network.of(
                routers,
                links.values().stream()
                        .map(link -> link.withUp(random.nextInt(20) > 0))
                        .toList());
    }

    /** {@link #awkward}, with LANs, costed-out links and shared-risk groups too. */
    public static Network veryAwkward(long seed) {
        Network plain = awkward(seed);
        Random random = new Random(new SplittableRandom(~seed).nextLong());
        List<Link> links = plain.links().stream()
                .map(link -> link.withCostedOut(random.nextInt(10) == 0)
                        .withSrlgs(random.ints(random.nextInt(3), 0, 8)
                                .mapToObj(n -> "g" + n)
                                .toList()))
                .toList();
        List<Lan> lans = new ArrayList<>();
        int spread = random.nextInt(1, 4);
        for (int left = random.nextInt(3); left > 0; left--) {
            List<Router> routers = new ArrayList<>(plain.routers());
            Collections.shuffle(routers, random);
            lans.add(Lan.of(
                    "lan" + left,
                    routers.subList(0, random.nextInt(2, 5)).stream()
                            .map(router ->
                                    new Lan.Member(router.id(), 1 + random.nextInt(spread), random.nextInt(10) == 0))
                            .toList()));
        }
        return plain.withLinks(links).withLans(lans);
    }

    /** The network in which these routers cost all their links and ports out, as an OSPF stub router does. */
    public static Network withStubRouters(Network network, Set<String> stubs) {
        int max = 65_535;
        return network.withLinks(network.links().stream()
                        .map(link -> link.withMetrics(
                                        stubs.contains(link.a()) ? max : link.metric(),
                                        stubs.contains(link.b()) ? max : link.reverseMetric())
                                .withCostedOut(
                                        link.costedOut() || stubs.stream().anyMatch(link::touches)))
                        .toList())
                .withLans(network.lans().stream()
                        .map(lan -> lan.withMembers(lan.members().stream()
                                .map(member -> stubs.contains(member.router())
                                        ? new Lan.Member(member.router(), max, true)
                                        : member)
                                .toList()))
                        .toList());
    }

    /** The network with random capacities and a demand for most pairs. */
    public static Network withTraffic(Network network, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Demand> demands = new ArrayList<>();
        for (Router from : network.routers()) {
            for (Router to : network.routers()) {
                if (!from.equals(to) && random.nextInt(8) > 0) {
                    demands.add(new Demand(from.id(), to.id(), random.nextDouble(1e8)));
                }
            }
        }
        return new Network(
                network.routers(),
                network.links().stream()
                        .map(link -> link.withCapacity(1e9 * random.nextInt(1, 4)))
                        .toList(),
                network.lans().stream().map(lan -> lan.withCapacity(2e9)).toList(),
                demands);
    }

    private static void add(Map<String, Link> links, String a, String b, int metric, int reverseMetric) {
        String id = Link.freeId(a, b, links::containsKey);
        links.put(id, Link.of(id, a, b, metric, reverseMetric));
    }
}
