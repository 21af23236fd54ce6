package io.byway.engine.spf;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Something that can fail on its own. */
public record Element(Kind kind, int number) {
    public enum Kind {
        /** A link, or a whole LAN. */
        LINK,
        ROUTER,
        /** One router's attachment to a LAN. */
        PORT,
        /** A shared-risk group. */
        GROUP
    }

    public static Element link(int link) {
        return new Element(Kind.LINK, link);
    }

    public static Element router(int router) {
        return new Element(Kind.ROUTER, router);
    }

    /** All of one kind: working links, the routers and LAN ports that they join, or their groups. */
    public static Stream<Element> all(Kind kind, Topology topology) {
        IntStream numbers = switch (kind) {
            case LINK -> IntStream.range(0, topology.links());
            case ROUTER -> IntStream.range(0, topology.routers()).filter(router -> topology.degree(router) > 0);
            case PORT -> IntStream.range(0, topology.ports()).filter(port -> topology.isLan(topology.linkOfPort(port)));
            case GROUP -> IntStream.range(0, topology.groups().size());
        };
        return numbers.mapToObj(number -> new Element(kind, number));
    }

    public boolean isRouter() {
        return kind == Kind.ROUTER;
    }

    /** A port is named {@code router@lan}. */
    public String id(Topology topology) {
        return switch (kind) {
            case LINK -> topology.linkId(number);
            case ROUTER -> topology.routerId(number);
            case PORT ->
                topology.routerId(topology.routerOfPort(number)) + "@" + topology.linkId(topology.linkOfPort(number));
            case GROUP -> topology.groups().get(number);
        };
    }

    /** The router whose share of the work includes this element. Links are dealt evenly to their ends. */
    public int owner(Topology topology) {
        return switch (kind) {
            case LINK -> {
                int[] members = topology.members(number).clone();
                Arrays.sort(members);
                yield members[number % members.length];
            }
            case ROUTER -> number;
            case PORT -> topology.routerOfPort(number);
            case GROUP -> link(topology.linksOfGroup(number)[0]).owner(topology);
        };
    }

    public Failure failure(Distances distances) {
        return switch (kind) {
            case LINK -> Failure.ofLink(distances, number);
            case ROUTER -> Failure.ofRouter(distances, number);
            case PORT -> Failure.ofPort(distances, number);
            case GROUP -> new Failure(distances, distances.topology().linksOfGroup(number), Topology.NONE);
        };
    }
}
