package io.byway.formats.live;

import io.byway.model.Link;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/**
 * Decides which observed link is which stored link, by the best evidence first. Only parallel links make this hard: of
 * {@code A-B} and {@code A-B#2}, whichever survives a failure is read as {@code A-B}.
 */
final class LinkMatching {
    record Match(Link stored, Link observed) {}

    /** What a link's id says about which of several parallel links it is. */
    private enum Naming {
        /** {@code A-B#2}: only its place in a file. */
        POSITION,
        /** {@code A-B@10.0.0.1}. */
        ADDRESS,
        /** Anything else: someone chose it. */
        CHOSEN
    }

    private record Bundle(List<Link> stored, List<Link> observed) {}

    private final Map<List<String>, Bundle> bundles = new LinkedHashMap<>();
    private final List<Match> matches = new ArrayList<>();

    LinkMatching(List<Link> stored, List<Link> observed) {
        // Where nothing else tells them apart, a link that is up stays up.
        stored.stream()
                .sorted(Comparator.comparing(link -> !link.up()))
                .forEach(link -> bundle(link).stored().add(link));
        observed.forEach(link -> bundle(link).observed().add(link));
        match((known, seen) -> naming(seen) != Naming.POSITION && known.id().equals(seen.id()));
        match((known, seen) -> naming(seen) != Naming.POSITION && known.baseId().equals(seen.id()));
        // A link that was renumbered or renamed between two reads is still the same link.
        match((known, seen) -> known.up() && sameMetrics(known, seen));
        match((known, seen) -> mayBeSame(known, seen) && sameMetrics(known, seen));
        match(LinkMatching::mayBeSame);
    }

    List<Match> matches() {
        return matches;
    }

    List<Link> vanished() {
        return bundles.values().stream()
                .flatMap(bundle -> bundle.stored().stream())
                .toList();
    }

    List<Link> appeared() {
        return bundles.values().stream()
                .flatMap(bundle -> bundle.observed().stream())
                .toList();
    }

    /** The observed link described in the stored link's direction. */
    static Link facing(Link stored, Link observed) {
        return stored.a().equals(observed.a()) ? observed : observed.reversed();
    }

    static boolean hasAddress(Link link) {
        return naming(link) == Naming.ADDRESS;
    }

    private Bundle bundle(Link link) {
        List<String> ends =
                link.a().compareTo(link.b()) < 0 ? List.of(link.a(), link.b()) : List.of(link.b(), link.a());
        return bundles.computeIfAbsent(ends, absent -> new Bundle(new ArrayList<>(), new ArrayList<>()));
    }

    private void match(BiPredicate<Link, Link> same) {
        for (Bundle bundle : bundles.values()) {
            for (Link seen : List.copyOf(bundle.observed())) {
                bundle.stored().stream()
                        .filter(known -> same.test(known, seen))
                        .findFirst()
                        .ifPresent(known -> {
                            bundle.stored().remove(known);
                            bundle.observed().remove(seen);
                            matches.add(new Match(known, seen));
                        });
            }
        }
    }

    /** Renumbering aside, two different addresses or two different chosen names are two links. */
    private static boolean mayBeSame(Link known, Link seen) {
        return naming(seen) == Naming.POSITION || naming(known) != naming(seen);
    }

    private static boolean sameMetrics(Link known, Link observed) {
        Link seen = facing(known, observed);
        return known.metric() == seen.metric() && known.reverseMetric() == seen.reverseMetric();
    }

    private static Naming naming(Link link) {
        if (link.hasGeneratedId()) {
            return Naming.POSITION;
        }
        boolean byAddress = link.id().startsWith(link.a() + "-" + link.b() + "@")
                || link.id().startsWith(link.b() + "-" + link.a() + "@");
        return byAddress ? Naming.ADDRESS : Naming.CHOSEN;
    }
}
