package io.byway.model;

import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A router.
 *
 * @param overload carries no transit traffic, but still sends, receives and repairs
 * @param latitude degrees, or any vertical map coordinate; only for drawing
 * @param routerId OSPF's router id or IS-IS's TE router id, such as {@code 10.255.0.1}
 * @param systemId IS-IS's, such as {@code 0000.0000.0001}
 * @param attached sets IS-IS's attached bit, which draws the default route of level-1 routers
 * @param segmentRouting null where it runs none, or where that is unknown
 * @param overloadedIn for a router that is overloaded in only some of its areas, those; {@code overload} is then false
 * @param fastReroute the settings of those of its interfaces that have none of their own
 */
public record Router(
        String id,
        boolean overload,
        boolean up,
        @Nullable Double latitude,
        @Nullable Double longitude,
        @Nullable String routerId,
        @Nullable String systemId,
        boolean attached,
        @Nullable SegmentRouting segmentRouting,
        List<String> overloadedIn,
        @Nullable String site,
        @Nullable Platform platform,
        FastReroute fastReroute) {
    public Router {
        overloadedIn = List.copyOf(new TreeSet<>(overloadedIn));
        Checks.id("a router id", id);
        if (routerId != null) {
            Checks.id("the routerId of " + id, routerId);
        }
        if (site != null) {
            Checks.id("the site of " + id, site);
        }
        if (systemId != null) {
            Checks.id("the systemId of " + id, systemId);
        }
        if ((latitude != null && !Double.isFinite(latitude)) || (longitude != null && !Double.isFinite(longitude))) {
            throw new BadInputException("router " + id + ": a coordinate is not a finite number");
        }
    }

    public Router(String id, boolean overload, boolean up, @Nullable Double latitude, @Nullable Double longitude) {
        this(id, overload, up, latitude, longitude, null, null, false, null, List.of(), null, null, FastReroute.UNSET);
    }

    public static Router of(String id) {
        return new Router(id, false, true, null, null);
    }

    public Router withOverload(boolean overload) {
        return new Router(
                id,
                overload,
                up,
                latitude,
                longitude,
                routerId,
                systemId,
                attached,
                segmentRouting,
                overloadedIn,
                site,
                platform,
                fastReroute);
    }

    public Router withUp(boolean up) {
        return new Router(
                id,
                overload,
                up,
                latitude,
                longitude,
                routerId,
                systemId,
                attached,
                segmentRouting,
                overloadedIn,
                site,
                platform,
                fastReroute);
    }

    public Router withPosition(@Nullable Double latitude, @Nullable Double longitude) {
        return new Router(
                id,
                overload,
                up,
                latitude,
                longitude,
                routerId,
                systemId,
                attached,
                segmentRouting,
                overloadedIn,
                site,
                platform,
                fastReroute);
    }

    public Router withRouterId(@Nullable String routerId) {
        return new Router(
                id,
                overload,
                up,
                latitude,
                longitude,
                routerId,
                systemId,
                attached,
                segmentRouting,
                overloadedIn,
                site,
                platform,
                fastReroute);
    }

    public Router withSystemId(@Nullable String systemId) {
        return new Router(
                id,
                overload,
                up,
                latitude,
                longitude,
                routerId,
                systemId,
                attached,
                segmentRouting,
                overloadedIn,
                site,
                platform,
                fastReroute);
    }

    public Router withAttached(boolean attached) {
        return new Router(
                id,
                overload,
                up,
                latitude,
                longitude,
                routerId,
                systemId,
                attached,
                segmentRouting,
                overloadedIn,
                site,
                platform,
                fastReroute);
    }

    public Router withSegmentRouting(@Nullable SegmentRouting segmentRouting) {
        return new Router(
                id,
                overload,
                up,
                latitude,
                longitude,
                routerId,
                systemId,
                attached,
                segmentRouting,
                overloadedIn,
                site,
                platform,
                fastReroute);
    }

    public Router withOverloadedIn(List<String> overloadedIn) {
        return new Router(
                id,
                overload,
                up,
                latitude,
                longitude,
                routerId,
                systemId,
                attached,
                segmentRouting,
                overloadedIn,
                site,
                platform,
                fastReroute);
    }

    public Router withSite(@Nullable String site) {
        return new Router(
                id,
                overload,
                up,
                latitude,
                longitude,
                routerId,
                systemId,
                attached,
                segmentRouting,
                overloadedIn,
                site,
                platform,
                fastReroute);
    }

    public Router withPlatform(@Nullable Platform platform) {
        return new Router(
                id,
                overload,
                up,
                latitude,
                longitude,
                routerId,
                systemId,
                attached,
                segmentRouting,
                overloadedIn,
                site,
                platform,
                fastReroute);
    }

    public Router withFastReroute(FastReroute fastReroute) {
        return new Router(
                id,
                overload,
                up,
                latitude,
                longitude,
                routerId,
                systemId,
                attached,
                segmentRouting,
                overloadedIn,
                site,
                platform,
                fastReroute);
    }

    /** The settings in force on one of its ports. */
    public FastReroute fastRerouteOn(Port port) {
        return port.fastReroute().orElse(fastReroute);
    }
}
