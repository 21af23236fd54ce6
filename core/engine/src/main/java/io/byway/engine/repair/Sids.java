package io.byway.engine.repair;

import io.byway.engine.spf.Topology;
import io.byway.model.Advertisement;
import io.byway.model.Network;
import io.byway.model.Prefix;
import io.byway.model.PrefixSid;
import io.byway.model.RouteType;
import io.byway.model.Router;
import io.byway.model.SegmentRouting;
import io.byway.model.SidFault;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The SRGBs and the usable prefix SIDs of a whole network, by router number. Where no router shows segment routing, they
 * are not {@link #known}: every router is then assumed to run it, and every destination to have a SID.
 */
public final class Sids {
    private static final PrefixSid ASSUMED = PrefixSid.ofNode(0);
    private static final Comparator<Advertisement> LAST_PREFIX_FIRST =
            Comparator.comparing(Advertisement::prefix).reversed();

    private final boolean known;
    private final @Nullable SegmentRouting[] routing;
    private final @Nullable Advertisement[] nodeSids;
    private final Set<Prefix> conflicting = new HashSet<>();
    private final List<SidFault> faults;
    private int narrowest = Integer.MAX_VALUE;

    public Sids(Network network, Topology topology) {
        known = network.hasSegmentRouting();
        routing = new SegmentRouting[topology.routers()];
        nodeSids = new Advertisement[topology.routers()];
        for (Router router : network.routers()) {
            SegmentRouting own = router.segmentRouting();
            routing[topology.router(router.id())] = own;
            if (own != null) {
                narrowest = Math.min(
                        narrowest,
                        own.srgb().stream().mapToInt(SegmentRouting.Range::size).sum());
            }
        }
        faults = known ? SidFault.in(network) : List.of();
        Set<Prefix> ambiguous = new HashSet<>();
        for (SidFault fault : faults) {
            if (fault.kind() == SidFault.Kind.CONFLICT) {
                conflicting.add(fault.advertisement().prefix());
            }
            if (fault.kind() != SidFault.Kind.OUTSIDE_SRGB) {
                ambiguous.add(fault.advertisement().prefix());
            }
        }
        if (known) {
            // The lowest of a router's node SIDs is written last, and stays.
            network.igp().advertisements().stream()
                    .filter(each -> each.sid() != null && each.sid().node() && each.type() == RouteType.INTRA_AREA)
                    .filter(each -> !ambiguous.contains(each.prefix()))
                    .sorted(LAST_PREFIX_FIRST)
                    .forEach(each -> nodeSids[topology.router(each.router())] = each);
        }
    }

    public boolean known() {
        return known;
    }

    public List<SidFault> faults() {
        return faults;
    }

    public boolean runsOn(int router) {
        return !known || routing[router] != null;
    }

    /** Whether the router has a label for the index. */
    public boolean reads(int router, int index) {
        SegmentRouting own = routing[router];
        return !known || (own != null && (index < narrowest || own.label(index).isPresent()));
    }

    /** The label for an index that the router {@link #reads}. */
    int label(int router, int index) {
        return Objects.requireNonNull(routing[router]).label(index).orElseThrow();
    }

    @Nullable
    Integer maxSidDepth(int router) {
        SegmentRouting own = routing[router];
        return own == null ? null : own.maxSidDepth();
    }

    /** 0 for every index that lies in all SRGBs, since those are all alike to a repair; otherwise the index itself. */
    public int alike(int index) {
        return index < narrowest ? 0 : index;
    }

    /** The SID to use for a prefix that is advertised with this one. */
    public @Nullable PrefixSid usable(@Nullable Prefix prefix, @Nullable PrefixSid advertised) {
        return !known ? ASSUMED : conflicting.contains(prefix) ? null : advertised;
    }

    public @Nullable PrefixSid nodeSid(int router) {
        Advertisement own = nodeSids[router];
        return !known ? ASSUMED : own == null ? null : own.sid();
    }

    /** The prefix of the router's node SID. */
    public @Nullable Prefix nodePrefix(int router) {
        Advertisement own = nodeSids[router];
        return own == null ? null : own.prefix();
    }

    /** What the router's node SID asks of repairs toward it. */
    public OwnLabel ownLabel(int router) {
        PrefixSid sid = nodeSid(router);
        return sid == null
                ? OwnLabel.NONE
                : new OwnLabel(alike(sid.index()), sid.noPhp() ? List.of() : List.of(router));
    }
}
