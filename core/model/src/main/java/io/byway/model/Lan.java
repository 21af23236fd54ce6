package io.byway.model;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A broadcast segment: a pseudonode that costs a member's metric to enter and nothing to leave.
 *
 * @param capacity bits per second of each member's port in each direction, or null where unknown
 * @param subnets as for a {@link Link}
 */
public record Lan(String id, List<Member> members, @Nullable Double capacity, boolean up, List<Prefix> subnets) {
    /**
     * A router's port on the LAN.
     *
     * @param costedOut as for a {@link Link}
     * @param areas those that the port lies in, sorted. With none, it lies in every area that its router is in.
     */
    public record Member(String router, int metric, boolean costedOut, List<String> areas, Port port) {
        public Member {
            areas = List.copyOf(new TreeSet<>(areas));
        }

        public Member(String router, int metric, boolean costedOut) {
            this(router, metric, costedOut, List.of(), Port.UNKNOWN);
        }

        public Member(String router, int metric) {
            this(router, metric, false);
        }

        /** Whether alternates must keep off it, in both directions: it is costed out, or has the maximum metric. */
        public boolean barredFromRepairs() {
            return costedOut || metric == Link.MAX_METRIC;
        }

        /** With this metric in every area. */
        public Member withMetric(int metric) {
            return new Member(router, metric, costedOut, areas, port.withAreaMetrics(Map.of()));
        }

        public Member withCostedOut(boolean costedOut) {
            return new Member(router, metric, costedOut, areas, port);
        }

        public Member withAreas(List<String> areas) {
            return new Member(router, metric, costedOut, areas, port);
        }

        public Member withPort(Port port) {
            return new Member(router, metric, costedOut, areas, port);
        }
    }

    public Lan {
        Checks.id("a LAN id", id);
        Checks.capacity("LAN " + id, capacity);
        members = List.copyOf(members);
        subnets = List.copyOf(new TreeSet<>(subnets));
        Set<String> seen = new HashSet<>();
        for (Member member : members) {
            Checks.metric("LAN " + id + ", router " + member.router(), member.metric());
            if (!seen.add(member.router())) {
                throw new BadInputException("LAN " + id + " lists router " + member.router() + " twice");
            }
        }
    }

    public Lan(String id, List<Member> members, @Nullable Double capacity, boolean up) {
        this(id, members, capacity, up, List.of());
    }

    public static Lan of(String id, List<Member> members) {
        return new Lan(id, members, null, true);
    }

    public Lan withMembers(List<Member> members) {
        return new Lan(id, members, capacity, up, subnets);
    }

    public Lan withCapacity(@Nullable Double capacity) {
        return new Lan(id, members, capacity, up, subnets);
    }

    public Lan withUp(boolean up) {
        return new Lan(id, members, capacity, up, subnets);
    }

    public Lan withId(String id) {
        return new Lan(id, members, capacity, up, subnets);
    }

    public Lan withSubnets(List<Prefix> subnets) {
        return new Lan(id, members, capacity, up, subnets);
    }
}
