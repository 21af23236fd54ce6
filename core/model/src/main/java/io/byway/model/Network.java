package io.byway.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Routers, links, LANs and demands. Ids are unique (links and LANs share theirs) and every reference resolves.
 *
 * @param incomplete the reasons to think that this is only a part of the real network, such as a dump that was cut
 *     short; as a rule there are none. Every network that is made from this one keeps them.
 * @param igp its protocol, areas and prefixes, as far as they are known
 */
public record Network(
        List<Router> routers,
        List<Link> links,
        List<Lan> lans,
        List<Demand> demands,
        List<String> incomplete,
        Igp igp,
        Caveats caveats) {
    public Network {
        routers = List.copyOf(routers);
        links = List.copyOf(links);
        lans = List.copyOf(lans);
        demands = List.copyOf(demands);
        incomplete = List.copyOf(incomplete);
        incomplete.forEach(reason -> Checks.line("a reason in 'incomplete'", reason));
        Set<String> known = new HashSet<>();
        for (Router router : routers) {
            requireNew(known, "router", router.id());
        }
        Set<String> areas = new HashSet<>();
        igp.areas().forEach(area -> areas.add(area.id()));
        routers.forEach(router -> requireAreas(areas, router.overloadedIn(), router.id()));
        Set<String> linkIds = new HashSet<>();
        for (Link link : links) {
            requireNew(linkIds, "link", link.id());
            requireKnown(known, link.a(), () -> "link " + link.id());
            requireKnown(known, link.b(), () -> "link " + link.id());
            requireAreas(areas, link.areas(), link.id());
            requireAreas(areas, link.portA().areaMetrics().keySet(), link.id());
            requireAreas(areas, link.portB().areaMetrics().keySet(), link.id());
        }
        for (Lan lan : lans) {
            requireNew(linkIds, "link or LAN", lan.id());
            for (Lan.Member member : lan.members()) {
                requireKnown(known, member.router(), () -> "LAN " + lan.id());
                requireAreas(areas, member.areas(), lan.id());
                requireAreas(areas, member.port().areaMetrics().keySet(), lan.id());
            }
        }
        for (Demand demand : demands) {
            Supplier<String> owner = () -> "the demand from " + demand.from() + " to " + demand.to();
            requireKnown(known, demand.from(), owner);
            requireKnown(known, demand.to(), owner);
        }
        for (Advertisement advertisement : igp.advertisements()) {
            requireKnown(known, advertisement.router(), () -> "prefix " + advertisement.prefix());
        }
    }

    public Network(
            List<Router> routers,
            List<Link> links,
            List<Lan> lans,
            List<Demand> demands,
            List<String> incomplete,
            Igp igp) {
        this(routers, links, lans, demands, incomplete, igp, Caveats.NONE);
    }

    /** A network without prefixes or areas. */
    public Network(
            List<Router> routers, List<Link> links, List<Lan> lans, List<Demand> demands, List<String> incomplete) {
        this(routers, links, lans, demands, incomplete, Igp.UNKNOWN);
    }

    /** A whole network. */
    public Network(List<Router> routers, List<Link> links, List<Lan> lans, List<Demand> demands) {
        this(routers, links, lans, demands, List.of());
    }

    public static Network of(List<Router> routers, List<Link> links) {
        return new Network(routers, links, List.of(), List.of());
    }

    public Network withRouters(List<Router> routers) {
        return new Network(routers, links, lans, demands, incomplete, igp, caveats);
    }

    public Network withLinks(List<Link> links) {
        return new Network(routers, links, lans, demands, incomplete, igp, caveats);
    }

    public Network withLans(List<Lan> lans) {
        return new Network(routers, links, lans, demands, incomplete, igp, caveats);
    }

    public Network withDemands(List<Demand> demands) {
        return new Network(routers, links, lans, demands, incomplete, igp, caveats);
    }

    public Network withIncomplete(List<String> incomplete) {
        return new Network(routers, links, lans, demands, incomplete, igp, caveats);
    }

    public Network withIgp(Igp igp) {
        return new Network(routers, links, lans, demands, incomplete, igp, caveats);
    }

    public Network withCaveats(Caveats caveats) {
        return new Network(routers, links, lans, demands, incomplete, igp, caveats);
    }

    /** With other traffic, whose estimate is null if it was not estimated. {@link #withDemands} keeps the estimate. */
    public Network withTraffic(List<Demand> demands, @Nullable Estimate estimate) {
        return new Network(routers, links, lans, demands, incomplete, igp, caveats.withEstimate(estimate));
    }

    /** Those of another network's demands whose routers this one has. */
    public List<Demand> among(List<Demand> others) {
        Set<String> known = new HashSet<>();
        routers.forEach(router -> known.add(router.id()));
        return others.stream()
                .filter(demand -> known.contains(demand.from()) && known.contains(demand.to()))
                .toList();
    }

    /** Both ends of each link, then the ports of each LAN. The list is made anew on each call. */
    public List<Interface> interfaces() {
        Set<String> down = new HashSet<>();
        routers.stream().filter(router -> !router.up()).forEach(router -> down.add(router.id()));
        List<Interface> all = new ArrayList<>();
        for (Link link : links) {
            boolean working = link.up() && !down.contains(link.a()) && !down.contains(link.b());
            for (Link from : List.of(link, link.reversed())) {
                all.add(new Interface(
                        from.a(),
                        link.id(),
                        false,
                        List.of(from.b()),
                        from.portA(),
                        link.subnets(),
                        link.capacity(),
                        link.srlgs(),
                        working));
            }
        }
        for (Lan lan : lans) {
            for (Lan.Member member : lan.members()) {
                List<String> others = lan.members().stream()
                        .map(Lan.Member::router)
                        .filter(other -> !other.equals(member.router()))
                        .toList();
                boolean working = lan.up() && !down.contains(member.router()) && !down.containsAll(others);
                all.add(new Interface(
                        member.router(),
                        lan.id(),
                        true,
                        others,
                        member.port(),
                        lan.subnets(),
                        lan.capacity(),
                        List.of(),
                        working));
            }
        }
        return all;
    }

    /** Whether it is known, of any router or interface, which kind of fast reroute it runs. */
    public boolean hasFastRerouteSettings() {
        return Stream.of(
                        routers.stream().map(Router::fastReroute),
                        links.stream()
                                .flatMap(link -> Stream.of(link.portA(), link.portB()))
                                .map(Port::fastReroute),
                        lans.stream()
                                .flatMap(lan -> lan.members().stream())
                                .map(member -> member.port().fastReroute()))
                .flatMap(settings -> settings)
                .anyMatch(settings -> settings.kind() != null);
    }

    /** Whether any router is known to run segment routing. If so, the others are taken to run none. */
    public boolean hasSegmentRouting() {
        return routers.stream().anyMatch(router -> router.segmentRouting() != null);
    }

    /** This network after all of the changes, in order; if one is refused, none applies. */
    public Network apply(List<? extends Change> changes) {
        Draft draft = new Draft(this);
        for (int i = 0; i < changes.size(); i++) {
            try {
                draft.apply(changes.get(i));
            } catch (BadInputException refused) {
                throw changes.size() == 1 ? refused : refused.at("change " + (i + 1));
            }
        }
        return draft.toNetwork();
    }

    private static void requireNew(Set<String> seen, String what, String id) {
        if (!seen.add(id)) {
            throw new BadInputException(what + " id '" + id + "' is used twice");
        }
    }

    private static void requireKnown(Set<String> routers, String router, Supplier<String> owner) {
        if (!routers.contains(router)) {
            throw new BadInputException(owner.get() + " names unknown router '" + router + "'");
        }
    }

    private static void requireAreas(Set<String> known, Collection<String> areas, String owner) {
        for (String area : areas) {
            if (!known.contains(area)) {
                throw new BadInputException(owner + " names unknown area '" + area + "'");
            }
        }
    }
}
