package io.byway.formats.isis;

import io.byway.formats.lsdb.Ipv4;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Works out whom a neighbour entry means where its name fits several routers, by finding the entry that answers it.
 * Interface addresses decide first, then the subnets that both ends advertise, and {@link Readings} searches the rest.
 */
final class CutNames {
    /** A subnet that more routers advertise is no LAN's. */
    private static final int MAX_SHARERS = 256;

    /** A subnet shows that two routers have a link like this one. */
    record Claim(HalfLink there, HalfLink back) {}

    private final Map<Origin, List<HalfLink>> byOrigin = new LinkedHashMap<>();
    private final Readings readings = new Readings(byOrigin);

    private CutNames(List<HalfLink> halves) {
        halves.forEach(half ->
                byOrigin.computeIfAbsent(half.from, key -> new ArrayList<>()).add(half));
    }

    /** Joins the entries that answer each other, or refuses the dump if they can do so in more ways than one. */
    static void resolve(List<HalfLink> halves) {
        CutNames names = new CutNames(halves);
        names.joinDesignatedRouters();
        names.joinBy(half -> half.entry.address, half -> half.entry.remoteAddress);
        names.joinBy(CutNames::pointToPointSubnet, CutNames::pointToPointSubnet);
        names.readings.settle(names.joinBySubnets());
    }

    /** The router that speaks for a LAN is on it. */
    private void joinDesignatedRouters() {
        for (List<HalfLink> own : byOrigin.values()) {
            for (HalfLink member : own) {
                if (member.pseudonode != 0 && member.candidates.contains(member.from)) {
                    List<HalfLink> ports = readings.answers(member, own);
                    boolean first = own.stream()
                            .noneMatch(other -> other.pseudonode == member.pseudonode
                                    && other.answer != null
                                    && other.answer.from.equals(member.from));
                    if (first && ports.size() == 1) {
                        member.join(ports.get(0));
                    }
                }
            }
        }
    }

    private void joinBy(Function<HalfLink, String> ours, Function<HalfLink, String> theirs) {
        Map<String, List<HalfLink>> byKey = new HashMap<>();
        byOrigin.values().stream()
                .flatMap(List::stream)
                .forEach(half -> byKey.computeIfAbsent(theirs.apply(half), key -> new ArrayList<>())
                        .add(half));
        byKey.remove("");
        byOrigin.values().stream().flatMap(List::stream).forEach(half -> {
            List<HalfLink> answers = readings.answers(half, byKey.getOrDefault(ours.apply(half), List.of()));
            if (half.isOpen() && answers.size() == 1) {
                half.join(answers.get(0));
            }
        });
    }

    private static String pointToPointSubnet(HalfLink half) {
        return half.entry.address.contains(".") && half.from.subnets().containsKey(Ipv4.subnet(half.entry.address, 31))
                ? Ipv4.subnet(half.entry.address, 31)
                : Ipv4.subnet(half.entry.address, 30);
    }

    /** Joins what subnets show, and returns the claims that compete for too few entries. */
    private List<Claim> joinBySubnets() {
        Map<String, List<Origin>> advertisers = new LinkedHashMap<>();
        byOrigin.keySet()
                .forEach(origin -> origin.subnets()
                        .keySet()
                        .forEach(subnet -> advertisers
                                .computeIfAbsent(subnet, key -> new ArrayList<>())
                                .add(origin)));
        // A link with addresses of both families counts once.
        Map<Boolean, List<Claim>> byFamily = Map.of(false, new ArrayList<>(), true, new ArrayList<>());
        advertisers.forEach((subnet, sharers) -> {
            if (sharers.size() > 1 && sharers.size() <= MAX_SHARERS) {
                byFamily.getOrDefault(subnet.contains(":"), List.of()).addAll(claims(subnet, sharers));
            }
        });
        List<Claim> contested = new ArrayList<>(grant(byFamily.getOrDefault(false, List.of())));
        Set<List<Origin>> seen = new HashSet<>();
        byFamily.getOrDefault(false, List.of()).forEach(claim -> seen.add(List.of(claim.there.from, claim.back.from)));
        contested.addAll(grant(byFamily.getOrDefault(true, List.of()).stream()
                .filter(claim -> !seen.contains(List.of(claim.there.from, claim.back.from)))
                .toList()));
        return contested;
    }

    private List<Claim> claims(String subnet, List<Origin> sharers) {
        List<Claim> claims = new ArrayList<>();
        if (sharers.size() == 2) {
            claim(subnet, sharers.get(0), 0, sharers.get(1), claims);
        }
        for (Origin speaker : sharers) {
            Set<Integer> lans = new LinkedHashSet<>();
            of(speaker).stream()
                    .filter(port -> port.entry.pseudonode != 0 && fits(subnet, port))
                    .filter(port -> port.answer != null && port.answer.from.equals(speaker))
                    .forEach(port -> lans.add(port.entry.pseudonode));
            for (int lan : lans) {
                List<Claim> members = new ArrayList<>();
                sharers.stream()
                        .filter(member -> !member.equals(speaker))
                        .forEach(member -> claim(subnet, speaker, lan, member, members));
                if (members.size() == sharers.size() - 1) {
                    claims.addAll(members);
                }
            }
        }
        return claims;
    }

    private void claim(String subnet, Origin a, int pseudonode, Origin b, Collection<Claim> claims) {
        readings.spend(of(a).size());
        for (HalfLink there : of(a)) {
            if (there.isOpen() && there.pseudonode == pseudonode && there.entry.pseudonode == 0) {
                for (HalfLink back : readings.answers(there, of(b))) {
                    if ((pseudonode != 0 || fits(subnet, there)) && fits(subnet, back)) {
                        claims.add(new Claim(there, back));
                        return;
                    }
                }
            }
        }
    }

    /** A router advertises an interface's subnet with the metric of its adjacency. */
    private static boolean fits(String subnet, HalfLink half) {
        return half.from.subnets().getOrDefault(subnet, -1) == half.entry.metric;
    }

    private List<Claim> grant(List<Claim> claims) {
        // Of twin entries a claim holds the first, so the claims on it are those on them all.
        Map<HalfLink, Integer> demand = new HashMap<>();
        claims.forEach(claim -> List.of(claim.there, claim.back).forEach(half -> demand.merge(half, 1, Integer::sum)));
        Set<HalfLink> scarce = new HashSet<>();
        demand.forEach((half, wanted) -> {
            if (wanted > openTwins(half).size()) {
                scarce.add(half);
            }
        });
        List<Claim> contested = new ArrayList<>();
        for (Claim claim : claims) {
            List<HalfLink> there = openTwins(claim.there);
            List<HalfLink> back = openTwins(claim.back);
            if (scarce.contains(claim.there) || scarce.contains(claim.back) || there.isEmpty() || back.isEmpty()) {
                contested.add(claim);
            } else {
                there.get(0).join(back.get(0));
            }
        }
        return contested;
    }

    private List<HalfLink> openTwins(HalfLink half) {
        readings.spend(of(half.from).size());
        return of(half.from).stream()
                .filter(other -> other.isOpen() && other.isTwinOf(half))
                .toList();
    }

    private List<HalfLink> of(Origin origin) {
        return byOrigin.getOrDefault(origin, List.of());
    }
}
