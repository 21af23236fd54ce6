package io.byway.metrics.history;

import io.byway.messages.history.Moment;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Chooses the moments that stay. A history that fits is kept whole. One that does not is cut into periods, which are
 * longer the older they are, and each period keeps its last moment and its worst by every measure. Repeats of a state go
 * before any state does.
 *
 * <p>A moment goes only in favour of others of its period that are as bad by each measure. So replicas that thin different
 * views of one history, or at different times, cannot lose a worst moment between them.
 */
final class Thinning {
    /** A period is its moments' age over 2 to the power of one of these, rounded down to a power of two. */
    private static final int FINEST = 10;

    private static final int COARSEST_WITH_EVERY_STATE = 3;

    private static final List<Comparator<Moment.Summary>> MEASURES = List.of(
            Comparator.comparing(Moment.Summary::findingCounts),
            Comparator.comparingLong(Moment.Summary::unreachablePairs),
            Comparator.comparing(Moment.Summary::peakMlu, Comparator.nullsFirst(Comparator.naturalOrder())),
            Comparator.comparing(Moment.Summary::coverage, Comparator.nullsFirst(Comparator.reverseOrder())));

    private record Period(int scale, long index) {}

    private record State(String findings, Moment.Summary summary) {}

    private Thinning() {}

    /** Those that were in force at the given time or later. Moments are oldest first, here and below. */
    static List<Moment> since(long time, List<Moment> moments) {
        int first = 0;
        while (first + 1 < moments.size() && moments.get(first + 1).changedAt() <= time) {
            first++;
        }
        return moments.subList(first, moments.size());
    }

    /** The finest choice that fits. If none does, the newest moment and the worst of all, which are five at most. */
    static List<Moment> toFit(List<Moment> moments, Predicate<List<Moment>> fits) {
        if (moments.isEmpty() || fits.test(moments)) {
            return moments;
        }
        for (int fineness = FINEST; fineness >= COARSEST_WITH_EVERY_STATE; fineness--) {
            List<Moment> kept = keep(periods(moments, fineness), Thinning::firstOfEachState);
            if (fits.test(kept)) {
                return kept;
            }
        }
        for (int fineness = FINEST; fineness >= 0; fineness--) {
            List<Moment> kept = keep(periods(moments, fineness), Thinning::worst);
            if (fits.test(kept)) {
                return kept;
            }
        }
        return keep(List.of(moments), Thinning::worst);
    }

    private static Collection<List<Moment>> periods(List<Moment> moments, int fineness) {
        long now = moments.get(moments.size() - 1).changedAt();
        return moments.stream()
                .collect(Collectors.groupingBy(moment -> {
                    long length = Math.max(1, (now - moment.changedAt()) >> fineness);
                    int scale = Long.numberOfTrailingZeros(Long.highestOneBit(length));
                    return new Period(scale, moment.changedAt() >> scale);
                }))
                .values();
    }

    private static List<Moment> keep(Collection<List<Moment>> periods, Function<List<Moment>, Stream<Moment>> chosen) {
        Map<Long, Moment> kept = new TreeMap<>();
        for (List<Moment> period : periods) {
            Stream.concat(chosen.apply(period), Stream.of(period.get(period.size() - 1)))
                    .forEach(moment -> kept.put(moment.revision(), moment));
        }
        return List.copyOf(kept.values());
    }

    private static Stream<Moment> firstOfEachState(List<Moment> period) {
        Map<State, Moment> first = new HashMap<>();
        period.forEach(
                moment -> first.putIfAbsent(new State(moment.attachments().findings(), moment.summary()), moment));
        return first.values().stream();
    }

    /** Of equally bad moments the first, which is when it began. */
    private static Stream<Moment> worst(List<Moment> period) {
        return MEASURES.stream()
                .map(measure -> Collections.max(
                        period,
                        Comparator.comparing(Moment::summary, measure)
                                .thenComparing(Moment::revision, Comparator.reverseOrder())));
    }
}
