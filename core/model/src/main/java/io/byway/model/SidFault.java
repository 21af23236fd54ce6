package io.byway.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A prefix SID that routers cannot all use as it is meant. Real databases have such faults, so a network holds them;
 * no label is ever made from the faulty part.
 *
 * @param message names the routers, the prefix and the cause
 */
public record SidFault(Advertisement advertisement, Kind kind, String message) {
    public enum Kind {
        /** One index has two prefixes, or one prefix two indexes. Vendors settle that differently: it is not used. */
        CONFLICT,
        /** Two routers claim one node SID. It works as an anycast SID, but cannot steer a repair to either. */
        SHARED_NODE_SID,
        /** The index lies outside a router's SRGB, so that router has no label for it. */
        OUTSIDE_SRGB
    }

    /** At most one for each advertisement of a working router, in the network's order. */
    public static List<SidFault> in(Network network) {
        Map<String, Router> working = new LinkedHashMap<>();
        network.routers().stream().filter(Router::up).forEach(router -> working.put(router.id(), router));
        Map<Integer, List<Claim>> byIndex = new HashMap<>();
        Map<Prefix, List<Claim>> byPrefix = new HashMap<>();
        List<Claim> claims = new ArrayList<>();
        for (Advertisement each : network.igp().advertisements()) {
            if (each.sid() != null && working.containsKey(each.router())) {
                Claim claim = new Claim(each, each.sid());
                claims.add(claim);
                byIndex.computeIfAbsent(claim.index(), key -> new ArrayList<>()).add(claim);
                byPrefix.computeIfAbsent(each.prefix(), key -> new ArrayList<>())
                        .add(claim);
            }
        }
        Optional<Router> narrowest =
                working.values().stream().min((one, other) -> Long.compare(srgbSize(one), srgbSize(other)));
        List<SidFault> faults = new ArrayList<>();
        for (Claim claim : claims) {
            List<Claim> sameIndex = byIndex.getOrDefault(claim.index(), List.of());
            List<Claim> samePrefix = byPrefix.getOrDefault(claim.prefix(), List.of());
            first(sameIndex, other -> !other.prefix().equals(claim.prefix()))
                    .or(() -> first(samePrefix, other -> other.index() != claim.index()))
                    .map(other -> claim.fault(Kind.CONFLICT, "but " + other))
                    .or(() -> first(samePrefix, claim::sharesNodeSidWith)
                            .map(other -> claim.fault(
                                    Kind.SHARED_NODE_SID, "as a node SID, and so does " + other.source.router())))
                    .or(() -> narrowest
                            .filter(router -> claim.index() >= srgbSize(router))
                            .map(router -> claim.fault(
                                    Kind.OUTSIDE_SRGB,
                                    "outside the SRGB of " + router.id() + " (" + srgbSize(router) + " labels)")))
                    .ifPresent(faults::add);
        }
        return faults;
    }

    private static Optional<Claim> first(List<Claim> claims, Predicate<Claim> test) {
        return claims.stream().filter(test).findFirst();
    }

    private static long srgbSize(Router router) {
        return router.segmentRouting() == null
                ? Long.MAX_VALUE
                : router.segmentRouting().srgb().stream()
                        .mapToLong(SegmentRouting.Range::size)
                        .sum();
    }

    private record Claim(Advertisement source, PrefixSid sid) {
        int index() {
            return sid.index();
        }

        Prefix prefix() {
            return source.prefix();
        }

        boolean sharesNodeSidWith(Claim other) {
            return isNodeSid() && other.isNodeSid() && !source.router().equals(other.source.router());
        }

        private boolean isNodeSid() {
            return sid.node() && source.type() == RouteType.INTRA_AREA;
        }

        SidFault fault(Kind kind, String cause) {
            return new SidFault(source, kind, this + ", " + cause);
        }

        @Override
        public String toString() {
            return "router " + source.router() + " gives " + prefix() + " SID index " + index();
        }
    }
}
