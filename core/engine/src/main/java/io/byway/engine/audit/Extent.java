package io.byway.engine.audit;

import io.byway.model.Prefix;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * How much of what the database implies one table holds. Routers list routes in order, so a table that holds most of them
 * up to some prefix, and none after it, is cut off. One with more gaps was asked for only some.
 *
 * @param lacking the routes that it does not hold, in order
 * @param cutAt the last route of each address family that is cut off, which may itself have lost lines
 * @param beyond the lacking routes that come after those
 */
record Extent(List<Prefix> lacking, List<Prefix> cutAt, Set<Prefix> beyond) {
    static final Extent UNKNOWN = new Extent(List.of(), List.of(), Set.of());

    /** So many routes may have been asked for one by one. */
    private static final int FEW = 3;

    static Extent of(String router, Set<Prefix> held, ExpectedRoutes expected) {
        List<Prefix> lacking = expected.prefixes().stream()
                .filter(prefix -> !held.contains(prefix) && expected.exists(router, prefix))
                .toList();
        List<Prefix> cutAt = new ArrayList<>();
        List<Prefix> beyond = new ArrayList<>();
        for (boolean ipv6 : lacking.stream().map(Prefix::ipv6).distinct().toList()) {
            List<Prefix> family = held.stream()
                    .filter(prefix -> prefix.ipv6() == ipv6)
                    .sorted()
                    .toList();
            if (family.isEmpty()) {
                continue;
            }
            // A table of labelled routes, such as Junos's inet.3, holds only loopbacks.
            boolean onlyHosts = family.stream().allMatch(Prefix::isHost);
            List<Prefix> due = lacking.stream()
                    .filter(prefix -> prefix.ipv6() == ipv6 && (prefix.isHost() || !onlyHosts))
                    .toList();
            Prefix last = family.get(family.size() - 1);
            List<Prefix> after =
                    due.stream().filter(prefix -> prefix.compareTo(last) > 0).toList();
            if (!after.isEmpty() && family.size() > Math.max(FEW, 2 * (due.size() - after.size()))) {
                cutAt.add(last);
                beyond.addAll(after);
            }
        }
        return new Extent(lacking, cutAt, Set.copyOf(beyond));
    }
}
