package io.byway.topology.store;

import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What an upload takes from the links that it keeps. They are matched by their routers, since ids vary by format. */
final class Losses {
    private record Attachment(Set<String> routers, boolean hasCapacity, boolean hasGroups) {
        static Attachment of(Link link) {
            return new Attachment(
                    Set.of(link.a(), link.b()),
                    link.capacity() != null,
                    !link.srlgs().isEmpty());
        }

        static Attachment of(Lan lan) {
            return new Attachment(
                    lan.members().stream().map(Lan.Member::router).collect(Collectors.toSet()),
                    lan.capacity() != null,
                    false);
        }
    }

    private final Map<Set<String>, List<Attachment>> stored;
    private final Map<Set<String>, List<Attachment>> uploaded;

    Losses(Network stored, Network uploaded) {
        this.stored = byRouters(stored);
        this.uploaded = byRouters(uploaded);
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        long capacities = lost(Attachment::hasCapacity);
        if (capacities > 0) {
            notes.add(note("capacity", capacities) + "; MLU needs one on every working link");
        }
        long groups = lost(Attachment::hasGroups);
        if (groups > 0) {
            notes.add(note("shared-risk groups", groups));
        }
        return notes;
    }

    private long lost(Predicate<Attachment> has) {
        long lost = 0;
        for (Map.Entry<Set<String>, List<Attachment>> parallel : uploaded.entrySet()) {
            long had = stored.getOrDefault(parallel.getKey(), List.of()).stream()
                    .filter(has)
                    .count();
            long have = parallel.getValue().stream().filter(has).count();
            lost += Math.max(0, Math.min(had, parallel.getValue().size()) - have);
        }
        return lost;
    }

    private static String note(String what, long links) {
        return "dropped the stored " + what + " of " + links + (links == 1 ? " link" : " links")
                + ", for which the file has none";
    }

    private static Map<Set<String>, List<Attachment>> byRouters(Network network) {
        return Stream.concat(
                        network.links().stream().map(Attachment::of),
                        network.lans().stream().map(Attachment::of))
                .collect(Collectors.groupingBy(Attachment::routers));
    }
}
