package io.byway.engine.audit;

import io.byway.engine.flooding.AreaMap;
import io.byway.engine.route.Group;
import io.byway.engine.verify.Route;
import io.byway.engine.verify.Simulator;
import io.byway.model.Network;
import io.byway.model.Prefix;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The routes that the network's database implies. Prefixes that are advertised alike are looked up once. */
final class ExpectedRoutes {
    /**
     * A prefix among those that are routed alike.
     *
     * @param sample the one that stands for them all
     * @param addedMetric over the sample's
     * @param labelled whether it has a SID
     */
    record Like(Prefix sample, long addedMetric, boolean labelled) {}

    private final Simulator simulator;
    private final AreaMap areas;
    private final Map<Prefix, Like> likes = new HashMap<>();
    private final Map<Prefix, Optional<Route>> ofRouter = new HashMap<>();
    private final List<Prefix> prefixes;
    private String router = "";

    ExpectedRoutes(Network network, List<Group> groups, Simulator simulator) {
        this.simulator = simulator;
        areas = new AreaMap(network);
        // Where a router lacks a route, a packet follows a shorter prefix, and those differ from prefix to prefix.
        boolean share = !network.igp().hasSeveralAreas();
        for (Group group : groups) {
            Prefix first = Objects.requireNonNull(group.members().get(0).prefix());
            for (Group.Member member : group.members()) {
                Prefix prefix = Objects.requireNonNull(member.prefix());
                likes.put(
                        prefix,
                        new Like(share ? first : prefix, share ? member.addedMetric() : 0, member.sidIndex() >= 0));
            }
        }
        prefixes = likes.keySet().stream().sorted().toList();
    }

    /** All that are advertised, in order. */
    List<Prefix> prefixes() {
        return prefixes;
    }

    /** Whether the router must have a route to the prefix. */
    boolean exists(String from, Prefix prefix) {
        Like like = likes.get(prefix);
        return like != null && of(from, like) != null;
    }

    /** Null for a prefix that nobody advertises. */
    @Nullable
    Like like(Prefix prefix) {
        return likes.get(prefix);
    }

    /** Whether the router may also hold a level-2 route, with a backup of its own, which this one beats. */
    boolean mayBeatAnother(String from, Route route) {
        String area = route.area();
        return area != null && areas.several() && areas.isOnBackbone(from) && !areas.isBackbone(areas.number(area));
    }

    /** Null where the router has the prefix itself, or no way to it. */
    @Nullable
    Route of(String from, Like like) {
        if (!from.equals(router)) {
            router = from;
            ofRouter.clear();
        }
        return ofRouter.computeIfAbsent(like.sample(), prefix -> simulator.route(from, prefix))
                .orElse(null);
    }
}
