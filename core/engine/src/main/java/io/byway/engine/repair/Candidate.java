package io.byway.engine.repair;

import io.byway.engine.spf.Distances;
import io.byway.engine.spf.Failure;
import io.byway.engine.spf.Topology;
import java.util.ArrayList;
import java.util.List;

/** One way in which a scheme might repair a case, and the conditions that it meets, up to the first that it fails. */
public final class Candidate {
    public static final String NEIGHBOUR = "neighbour";
    public static final String REPAIR_LIST = "repair-list";

    private final Inquiry inquiry;
    private final String role;
    private final String name;
    private final List<String> tests = new ArrayList<>();
    private boolean admitted = true;

    Candidate(Inquiry inquiry, String role, String name) {
        this.inquiry = inquiry;
        this.role = role;
        this.name = name;
    }

    /** A condition that is worth a word only where it fails. */
    public Candidate require(boolean condition, String otherwise) {
        return condition ? this : state(false, otherwise);
    }

    /** A condition that is shown whether it holds or not. */
    public Candidate state(boolean holds, String test) {
        if (admitted) {
            admitted = holds;
            tests.add(test);
        }
        return this;
    }

    /** The router must accept packets for the case's destination. */
    public Candidate carries(int router) {
        return require(
                inquiry.plr().topology().carries(router, inquiry.destination()),
                inquiry.name(router) + " is overloaded");
    }

    /** Every pre-failure shortest path between the routers must avoid the failure. */
    public Candidate avoids(String condition, int from, int to) {
        return avoids(condition, inquiry.plr().failure(), from, to);
    }

    public Candidate avoids(String condition, Failure failure, int from, int to) {
        boolean holds = failure.avoidedBy(from, to);
        if (holds && inquiry.plr().topology().advertises(from, to)) {
            boolean itself = inquiry.name(from).equals(target(to));
            return state(true, condition + (itself ? ": it is " : ": it advertises ") + target(to) + " itself");
        }
        return state(holds, condition + ": " + inequality(failure, from, to));
    }

    /** As RFC 5286 writes it where that form is exact, and otherwise against the cheapest path through the failure. */
    private String inequality(Failure failure, int from, int to) {
        Distances distances = inquiry.plr().distances();
        long added = to == inquiry.destination() ? inquiry.addedCost() : 0;
        String left = distance(from, target(to)) + " = " + (distances.from(from)[to] + added);
        long through = failure.costThrough(from, to);
        if (through >= Distances.UNREACHABLE) {
            return left + ", and no path crosses the failure";
        }
        String sign = failure.avoidedBy(from, to) ? " < " : " is not < ";
        int pivot = failure.router() == Topology.NONE ? inquiry.plr().source() : failure.router();
        long first = distances.from(from)[pivot];
        long second = distances.from(pivot)[to];
        return first + second == through
                ? left + sign + distance(from, inquiry.name(pivot)) + " + " + distance(pivot, target(to)) + " = "
                        + first + " + " + (second + added)
                : left + sign + (through + added) + " through the failure";
    }

    private String distance(int from, String to) {
        return "d(" + inquiry.name(from) + ", " + to + ")";
    }

    private String target(int destination) {
        return destination == inquiry.destination() ? inquiry.destinationName() : inquiry.name(destination);
    }

    public String role() {
        return role;
    }

    public String name() {
        return name;
    }

    public boolean admitted() {
        return admitted;
    }

    public List<String> tests() {
        return List.copyOf(tests);
    }
}
