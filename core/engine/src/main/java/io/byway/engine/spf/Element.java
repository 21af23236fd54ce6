package io.byway.engine.spf;

import java.util.Arrays;

/** A link, LAN or router that can fail on its own. */
public record Element(boolean isRouter, int number) {
    public static Element link(int link) {
        return new Element(false, link);
    }

    public static Element router(int router) {
        return new Element(true, router);
    }

    public String id(Topology topology) {
        return isRouter ? topology.routerId(number) : topology.linkId(number);
    }

    /** The hops that lead into it, whose tails are the routers that repair. */
    public int[] entries(Topology topology) {
        return isRouter ? topology.hopsInto(number) : topology.hopsOf(number);
    }

    /** The router whose share of the work includes this element. Links are dealt evenly to their ends. */
    public int owner(Topology topology) {
        if (isRouter) {
            return number;
        }
        int[] members = topology.members(number).clone();
        Arrays.sort(members);
        return members[number % members.length];
    }

    public Failure failure(Distances distances) {
        return isRouter ? Failure.ofRouter(distances, number) : Failure.ofLink(distances, number);
    }
}
