package io.byway.engine;

import io.byway.model.AdjacencySid;
import io.byway.model.Advertisement;
import io.byway.model.Area;
import io.byway.model.Igp;
import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Port;
import io.byway.model.Prefix;
import io.byway.model.PrefixSid;
import io.byway.model.Protocol;
import io.byway.model.RouteType;
import io.byway.model.Router;
import io.byway.model.SegmentRouting;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded networks with prefixes, SIDs and areas. */
final class PrefixNetworks {
    static final String BACKBONE = "0";

    private PrefixNetworks() {}

    static Prefix loopback(int index) {
        return Prefix.parse("10.255.0." + index);
    }

    /** Adds a loopback to each router, and prefixes on one to three routers at costs that often tie. */
    static Network withPrefixes(Network network, long seed) {
        Random random = random(seed);
        List<String> routers =
                new ArrayList<>(network.routers().stream().map(Router::id).toList());
        int unit = network.links().stream().mapToInt(Link::metric).min().orElse(1);
        List<Advertisement> all = new ArrayList<>();
        for (int i = 0; i < routers.size(); i++) {
            all.add(Advertisement.of(routers.get(i), loopback(i), random.nextInt(3)));
        }
        for (int i = 0; i < 8; i++) {
            Collections.shuffle(routers, random);
            for (String router : routers.subList(0, random.nextInt(1, 4))) {
                int metric = unit * random.nextInt(random.nextBoolean() ? 2 : 12);
                all.add(Advertisement.of(router, Prefix.parse("172.16." + i + ".0/24"), metric));
                all.add(Advertisement.of(router, Prefix.parse("2001:db8:" + i + "::/48"), metric + 7));
            }
        }
        return network.withIgp(new Igp(null, List.of(), all));
    }

    /**
     * Gives routers differing SRGBs, and SIDs to the loopbacks, the adjacencies and some other prefixes. With {@code gaps},
     * some routers run no segment routing, have a small SRGB or a limit, and some SIDs are missing.
     */
    static Network withSids(Network network, long seed, boolean gaps) {
        Random random = random(~seed);
        Map<String, Router> routers = new HashMap<>();
        for (Router router : network.routers()) {
            SegmentRouting routing = new SegmentRouting(
                    List.of(
                            new SegmentRouting.Range(1000 * random.nextInt(16, 30), 5),
                            new SegmentRouting.Range(
                                    1000 * random.nextInt(30, 60), gaps && random.nextInt(10) == 0 ? 4 : 500)),
                    gaps && random.nextBoolean() ? random.nextInt(1, 4) : null);
            boolean runs = !gaps || routers.isEmpty() || random.nextInt(7) > 0;
            routers.put(router.id(), router.withSegmentRouting(runs ? routing : null));
        }
        Map<Prefix, Integer> indexes = new HashMap<>();
        List<Advertisement> all = new ArrayList<>();
        for (Advertisement each : network.igp().advertisements()) {
            int index = indexes.computeIfAbsent(each.prefix(), key -> indexes.size());
            boolean node = each.prefix().isHost();
            boolean has = routers.get(each.router()).segmentRouting() != null && (node || (gaps && index % 3 == 0));
            boolean noPhp = gaps && index % 4 == 0;
            all.add(has ? each.withSid(new PrefixSid(index, node, noPhp, noPhp && index % 8 == 0)) : each);
        }
        int[] label = {100};
        List<Link> links = network.links().stream()
                .map(link -> link.withPorts(
                        gaps && random.nextInt(10) == 0
                                ? Port.UNKNOWN
                                : link.portA().withSids(List.of(AdjacencySid.of(label[0]++))),
                        link.portB().withSids(List.of(AdjacencySid.of(label[0]++)))))
                .toList();
        List<Lan> lans = network.lans().stream()
                .map(lan -> lan.withMembers(lan.members().stream()
                        .map(member -> member.withPort(member.port()
                                .withSids(lan.members().stream()
                                        .filter(other -> !other.equals(member))
                                        .map(other -> new AdjacencySid(label[0]++, other.router(), false, false))
                                        .toList())))
                        .toList()))
                .toList();
        return network.withRouters(network.routers().stream()
                        .map(router -> routers.get(router.id()))
                        .toList())
                .withLinks(links)
                .withLans(lans)
                .withIgp(network.igp().withAdvertisements(all));
    }

    /**
     * A backbone of five routers, and two areas with two border routers each; one router may border both. OSPF's has
     * externals and no summaries. IS-IS's has its level-1 prefixes taken up into level 2, at metrics that are out of date.
     */
    static Network inAreas(Protocol protocol, long seed) {
        Random random = random(seed);
        Map<String, List<String>> members = Map.of(
                BACKBONE,
                List.of("c0", "c1", "c2", "c3", "c4"),
                "1",
                List.of("c0", "c1", "a0", "a1", "a2"),
                "2",
                List.of(protocol == Protocol.OSPF && random.nextBoolean() ? "c1" : "c2", "c3", "b0", "b1", "b2"));
        List<Link> links = new ArrayList<>();
        List<Advertisement> all = new ArrayList<>();
        List<String> ids = List.of("c0", "c1", "c2", "c3", "c4", "a0", "a1", "a2", "b0", "b1", "b2");
        for (String area : List.of(BACKBONE, "1", "2")) {
            List<String> ring = new ArrayList<>(members.get(area));
            Collections.shuffle(ring, random);
            for (int i = 0; i < 5 + random.nextInt(3); i++) {
                int metric = random.nextInt(1, 12);
                links.add(Link.of(
                                area + "/" + i,
                                ring.get(i % 5),
                                ring.get((i + 1 + i / 5) % 5),
                                metric,
                                random.nextInt(4) == 0 ? random.nextInt(1, 12) : metric)
                        .withAreas(List.of(area)));
            }
            for (String router : ring) {
                if (area.equals(BACKBONE) || !router.startsWith("c")) {
                    all.add(Advertisement.of(router, loopback(ids.indexOf(router)), 1)
                            .withArea(area));
                }
                if (random.nextInt(3) == 0 && (protocol == Protocol.OSPF || !router.startsWith("c"))) {
                    all.add(Advertisement.of(
                                    router, Prefix.parse("172.16." + random.nextInt(3) + ".0/24"), random.nextInt(20))
                            .withArea(area));
                }
            }
        }
        if (protocol == Protocol.OSPF) {
            for (String router : ids) {
                if (random.nextBoolean()) {
                    all.add(Advertisement.of(
                                    router,
                                    Prefix.parse("198.51." + random.nextInt(3) + ".0/24"),
                                    10 * random.nextInt(2))
                            .withType(random.nextInt(3) == 0 ? RouteType.EXTERNAL_1 : RouteType.EXTERNAL_2));
                }
            }
        } else {
            all.addAll(all.stream()
                    .filter(each -> !each.area().equals(BACKBONE))
                    .flatMap(each -> members.get(each.area()).subList(0, 2).stream()
                            .map(border ->
                                    Advertisement.of(border, each.prefix(), 99).withArea(BACKBONE)))
                    .distinct()
                    .toList());
        }
        List<Router> routers = IntStream.range(0, ids.size())
                .mapToObj(i -> Router.of(ids.get(i))
                        .withRouterId(loopback(i).address())
                        .withAttached(protocol == Protocol.ISIS && i < 4))
                .toList();
        List<Area> areas = List.of(
                new Area(BACKBONE, Area.Kind.BACKBONE),
                new Area("1", Area.Kind.NORMAL),
                new Area("2", Area.Kind.NORMAL));
        return new Network(routers, links, List.of(), List.of(), List.of(), new Igp(protocol, areas, all));
    }

    private static Random random(long seed) {
        return new Random(new SplittableRandom(seed).nextLong());
    }
}
