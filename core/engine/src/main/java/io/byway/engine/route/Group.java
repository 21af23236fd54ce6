package io.byway.engine.route;

import io.byway.model.Prefix;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Destinations that are advertised alike, but for a constant added to all their metrics, and so have the same routes and
 * repairs everywhere.
 */
public final class Group {
    /**
     * One prefix, or a router as a destination.
     *
     * @param order its place among all destinations
     * @param addedMetric over the first member's, whose announcements the tiers hold
     * @param sidIndex -1 without a usable SID
     */
    public record Member(String name, @Nullable Prefix prefix, int order, long addedMetric, int sidIndex) {}

    private final int number;
    private final List<Member> members;
    final int size;
    final int[] owners;

    /** By rank. Each is a list of its own, since that is what a route nearly always is. */
    final List<List<Tier>> tiers;

    Group(int number, List<Member> members, int[] owners, List<Tier> tiers) {
        this.number = number;
        this.members = List.copyOf(members);
        this.owners = owners;
        this.tiers = tiers.stream().map(List::of).toList();
        size = members.size();
    }

    public int number() {
        return number;
    }

    public List<Member> members() {
        return members;
    }

    public int size() {
        return size;
    }

    /** Whether anything that works announces it. */
    public boolean isAnnounced() {
        return !tiers.isEmpty();
    }

    /** Whether a packet for it has arrived at the router, which then has no route. */
    public boolean isAt(int router) {
        for (int owner : owners) {
            if (owner == router) {
                return true;
            }
        }
        return false;
    }

    boolean isDefaultRoute() {
        Prefix prefix = members.get(0).prefix();
        return prefix != null && prefix.length() == 0;
    }
}
