package io.byway.formats.roundtrip;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random network of the kind that trips a reader: names that clash once they are cut, parallel links, LANs, a second
 * area, and dead routers whose advertisements linger. Routers are numbers, in the order of their ids.
 */
final class AwkwardNetwork {
    /** A link, or a LAN if it has more than two ends. Its subnet is {@code 10.number.0.0}, unless it is unnumbered. */
    record Wire(
            int number, List<Integer> ends, List<Integer> metrics, boolean numbered, boolean backbone, boolean outer) {
        boolean isLan() {
            return ends.size() > 2;
        }

        boolean isIn(boolean backboneArea) {
            return backboneArea ? backbone : outer;
        }

        int metric(int router) {
            return metrics.get(ends.indexOf(router));
        }

        int other(int router) {
            return ends.get(1 - ends.indexOf(router));
        }

        String address(int router) {
            return "10." + number + ".0." + (ends.indexOf(router) + 1);
        }

        String subnet() {
            return "10." + number + ".0.0/" + (isLan() ? 24 : 30);
        }
    }

    private static final List<String> STEMS =
            List.of("p", "oslo-core-rt-", "oslo-core-rt-", "amsterdam-core-router", "bergen.example.net-");

    final Random random;
    final int size;
    final List<String> names = new ArrayList<>();
    final List<Wire> wires = new ArrayList<>();
    final List<Integer> dead = new ArrayList<>();
    /** The routers below this number are in the outer area too. */
    final int outerSize;
    /** Whether a port toward a dead router stays up, so that its subnet is still advertised. */
    final boolean portsStayUp;

    /** @param overlap whether a link can be in both areas, as in IS-IS */
    AwkwardNetwork(long seed, boolean overlap) {
        random = new Random(seed * 0x9e3779b97f4a7c15L);
        size = 4 + random.nextInt(9);
        outerSize = random.nextBoolean() ? 0 : 3;
        portsStayUp = random.nextBoolean();
        List<Integer> suffixes = new ArrayList<>(List.of(1, 10, 11, 12, 2, 20, 21, 3, 30, 100, 4, 5));
        Collections.shuffle(suffixes, random);
        routers().forEach(router -> names.add(STEMS.get(random.nextInt(STEMS.size())) + suffixes.get(router)));
        // Without subnets, a dead router can make the dump of one network that of another.
        boolean numbered = random.nextInt(4) > 0;

        for (int router = 1; router < size; router++) {
            add(List.of(random.nextInt(router), router), numbered, true, false);
        }
        for (int extra = random.nextInt(size); extra > 0; extra--) {
            add(random.nextInt(3) == 0 ? wires.get(random.nextInt(size - 1)).ends : pick(2), numbered, true, false);
        }
        for (int lans = random.nextInt(3); lans > 0; lans--) {
            add(pick(4), true, true, false);
        }
        for (int router = 0; router < outerSize; router++) {
            add(
                    List.of(router, (router + 1) % outerSize),
                    numbered,
                    overlap && (!numbered || random.nextBoolean()),
                    true);
        }
        for (int deaths = numbered ? random.nextInt(size < 8 ? 2 : 3) : 0; deaths > 0; deaths--) {
            int router = random.nextInt(size);
            if (wires.stream()
                    .noneMatch(
                            wire -> wire.ends.contains(router) && !living(wire).equals(wire.ends))) {
                dead.add(router);
            }
        }
    }

    Stream<Integer> routers() {
        return IntStream.range(0, size).boxed();
    }

    List<Integer> routersIn(boolean backbone) {
        return routers().filter(router -> backbone || router < outerSize).toList();
    }

    List<Integer> living(Wire wire) {
        return wire.ends.stream().filter(router -> !dead.contains(router)).toList();
    }

    /** Those on which a router advertises an adjacency. No two dead routers are neighbours. */
    List<Wire> adjacent(int router, boolean backbone) {
        return wires.stream()
                .filter(wire -> wire.isIn(backbone) && wire.ends.contains(router))
                .filter(wire -> dead.contains(router) || living(wire).size() > 1)
                .toList();
    }

    /** Those whose subnet a router advertises. */
    List<Wire> connected(int router, boolean backbone) {
        List<Wire> adjacent = adjacent(router, backbone);
        return wires.stream()
                .filter(wire -> wire.numbered && wire.isIn(backbone) && wire.ends.contains(router))
                .filter(wire -> adjacent.contains(wire) || portsStayUp)
                .toList();
    }

    /** The designated router of a LAN, as this router last knew it. */
    int speaker(Wire lan, int router) {
        return dead.contains(router) ? lan.ends.get(0) : living(lan).get(0);
    }

    /** Whom a LAN's advertisement from this router lists; nobody if there is none. */
    List<Integer> members(Wire lan, int router) {
        if (!lan.isLan() || !lan.ends.contains(router) || speaker(lan, router) != router) {
            return List.of();
        }
        return dead.contains(router) ? lan.ends : living(lan);
    }

    /** What is left working, as {@code Samples.shape} describes it. */
    List<String> shape(List<String> ids) {
        Stream<String> links = wires.stream()
                .filter(wire -> living(wire).size() == 2)
                .map(wire -> {
                    List<Integer> ends = living(wire).stream()
                            .sorted((one, other) -> ids.get(one).compareTo(ids.get(other)))
                            .toList();
                    return ids.get(ends.get(0)) + "-" + ids.get(ends.get(1)) + " " + wire.metric(ends.get(0)) + "/"
                            + wire.metric(ends.get(1));
                });
        Stream<String> lans = wires.stream()
                .filter(wire -> living(wire).size() > 2)
                .map(wire -> living(wire).stream()
                        .map(router -> ids.get(router) + " " + wire.metric(router))
                        .sorted()
                        .collect(Collectors.joining(", ")));
        return Stream.concat(links.sorted(), lans.sorted()).toList();
    }

    static String routerId(int router) {
        return "192.0.2." + (router + 1);
    }

    private List<Integer> pick(int count) {
        return random.ints(0, size).distinct().limit(count).boxed().toList();
    }

    /** Nothing could pair the ends of unnumbered parallel links, unless their metrics are the same both ways. */
    private void add(List<Integer> ends, boolean numbered, boolean backbone, boolean outer) {
        int shared = 10 * (1 + random.nextInt(3));
        List<Integer> metrics = ends.stream()
                .map(end -> numbered && random.nextInt(3) == 0 ? 1 + random.nextInt(60) : shared)
                .toList();
        wires.add(new Wire(wires.size() + 1, ends, metrics, numbered, backbone, outer));
    }
}
