package io.byway.formats.isis;

import io.byway.formats.isis.CutNames.Claim;
import io.byway.formats.source.Remarks;
import io.byway.formats.source.Source;
import io.byway.model.BadInputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Searches the ways in which neighbour entries with doubtful names can answer each other.
 *
 * <p>A live router's entries are all answered and a dead one's are not, so the readings that fit are those with the
 * fewest routers in between. Of those, one is taken if it answers the most entries and explains every subnet that
 * another explains. Entries that cannot affect each other are searched apart, and the work is bounded.
 */
final class Readings {
    private static final long MAX_STEPS = 30_000_000;
    /** Bounds the depth of the search. */
    private static final int MAX_GROUP = 1000;

    private record Reading(Map<HalfLink, HalfLink> answers, Set<Claim> explained) {}

    private final Map<Origin, List<HalfLink>> byOrigin;
    private final Map<HalfLink, List<HalfLink>> options = new HashMap<>();
    private final Set<HalfLink> unanswered = new HashSet<>();
    /** The readings of the present group that fit best so far, by what they make of each name. */
    private final Map<List<String>, Reading> fitting = new HashMap<>();

    private List<HalfLink> group = List.of();
    private List<Claim> claims = List.of();
    private long fewestInBetween;
    private long steps;

    Readings(Map<Origin, List<HalfLink>> byOrigin) {
        this.byOrigin = byOrigin;
    }

    /** Those of the others that are open and may answer this entry. */
    List<HalfLink> answers(HalfLink half, List<HalfLink> others) {
        spend(others.size());
        return others.stream()
                .filter(other -> other.isOpen() && half.mayAnswer(other))
                .toList();
    }

    void spend(long work) {
        steps += work + 1;
        if (steps > MAX_STEPS) {
            throw doubt(group.isEmpty() ? all() : group);
        }
    }

    void settle(List<Claim> contested) {
        List<List<HalfLink>> groups = groups();
        // A group that is settled shows which routers are alive, and that may settle another.
        boolean progress = true;
        while (progress) {
            progress = groups.removeIf(each -> settle(each, contested));
        }
        if (!groups.isEmpty()) {
            throw doubt(groups.get(0));
        }
    }

    private List<HalfLink> all() {
        return byOrigin.values().stream().flatMap(List::stream).toList();
    }

    private List<List<HalfLink>> groups() {
        List<HalfLink> open = all().stream().filter(HalfLink::isOpen).toList();
        for (HalfLink half : open) {
            List<HalfLink> answers = new ArrayList<>();
            half.candidates.forEach(other -> answers.addAll(answers(half, byOrigin.getOrDefault(other, List.of()))));
            options.put(half, answers);
        }
        List<List<HalfLink>> groups = new ArrayList<>();
        Set<HalfLink> seen = new HashSet<>();
        for (HalfLink first : open) {
            if (seen.add(first)) {
                List<HalfLink> members = new ArrayList<>(List.of(first));
                for (int i = 0; i < members.size(); i++) {
                    optionsOf(members.get(i)).stream().filter(seen::add).forEach(members::add);
                }
                groups.add(members);
            }
        }
        // Names that are beyond doubt come first.
        groups.sort(Comparator.comparing(each -> !isCertain(each)));
        return groups;
    }

    private boolean settle(List<HalfLink> members, List<Claim> contested) {
        group = members;
        if (members.size() == 1 || isCertain(members)) {
            members.forEach(half -> answers(half, optionsOf(half)).stream()
                    .filter(other -> half.isOpen())
                    .findFirst()
                    .ifPresent(half::join));
            return true;
        }
        if (members.size() > MAX_GROUP) {
            return false;
        }
        spend((long) contested.size() * members.size());
        Set<HalfLink> within = new HashSet<>(members);
        claims = contested.stream()
                .filter(claim ->
                        within.contains(claim.there()) || members.stream().anyMatch(claim.there()::isTwinOf))
                .toList();
        fitting.clear();
        fewestInBetween = Long.MAX_VALUE;
        search();
        List<Reading> best = fitting.values().stream()
                .filter(reading -> fitting.values().stream()
                        .allMatch(other -> reading.explained().containsAll(other.explained())))
                .sorted(Comparator.comparingInt(reading -> -reading.answers().size()))
                .limit(2)
                .toList();
        if (best.isEmpty()
                || (best.size() > 1
                        && best.get(0).answers().size() == best.get(1).answers().size())) {
            return false;
        }
        best.get(0).answers().forEach(HalfLink::join);
        return true;
    }

    private static boolean isCertain(List<HalfLink> members) {
        return members.stream().allMatch(half -> half.candidates.size() == 1);
    }

    private void search() {
        spend(group.size());
        long inBetween = unanswered.stream()
                .map(half -> half.from)
                .distinct()
                .filter(this::isAlive)
                .count();
        if (inBetween > fewestInBetween) {
            return;
        }
        HalfLink next = null;
        List<HalfLink> choices = List.of();
        for (HalfLink half : group) {
            if (half.isOpen() && !unanswered.contains(half)) {
                List<HalfLink> its = choices(half);
                if (next == null || its.size() < choices.size()) {
                    next = half;
                    choices = its;
                }
            }
        }
        if (next == null) {
            keep(inBetween);
            return;
        }
        for (HalfLink answer : choices) {
            next.join(answer);
            search();
            next.answer = null;
            answer.answer = null;
        }
        unanswered.add(next);
        search();
        unanswered.remove(next);
    }

    private List<HalfLink> choices(HalfLink half) {
        List<HalfLink> distinct = new ArrayList<>();
        for (HalfLink answer : answers(half, optionsOf(half))) {
            spend(distinct.size());
            if (!unanswered.contains(answer) && distinct.stream().noneMatch(answer::isTwinOf)) {
                distinct.add(answer);
            }
        }
        return distinct;
    }

    /** Whether another router answers it. Its own LANs do so even when it is dead. */
    private boolean isAlive(Origin origin) {
        List<HalfLink> own = byOrigin.getOrDefault(origin, List.of());
        spend(own.size());
        return own.stream().anyMatch(half -> half.answer != null && !half.answer.from.equals(origin));
    }

    private void keep(long inBetween) {
        if (inBetween < fewestInBetween) {
            fitting.clear();
            fewestInBetween = inBetween;
        }
        Map<HalfLink, HalfLink> answers = new HashMap<>();
        List<String> meaning = new ArrayList<>();
        for (HalfLink half : group) {
            if (half.answer != null) {
                answers.put(half, half.answer);
                meaning.add(half.from.router + " " + half.pseudonode + " " + half.entry.metric + " "
                        + half.answer.from.router + " " + half.answer.pseudonode);
            }
        }
        meaning.sort(null);
        spend(group.size() * (claims.size() + 1L) + fitting.size());
        Set<Claim> explained = claims.stream()
                .filter(claim -> answers.entrySet().stream()
                        .anyMatch(pair -> pair.getKey().isTwinOf(claim.there())
                                && pair.getValue().isTwinOf(claim.back())))
                .collect(Collectors.toSet());
        fitting.put(meaning, new Reading(answers, explained));
    }

    private List<HalfLink> optionsOf(HalfLink half) {
        return options.getOrDefault(half, List.of());
    }

    private static BadInputException doubt(Collection<HalfLink> halves) {
        HalfLink doubtful = halves.stream()
                .max(Comparator.comparingInt(half -> half.candidates.size()))
                .orElseThrow();
        Set<String> names = new LinkedHashSet<>();
        doubtful.candidates.forEach(origin -> names.add(origin.router));
        return new BadInputException("several routers are printed as " + Source.quote(doubtful.entry.system) + " ("
                + Remarks.some(List.copyOf(names)) + "), and nothing shows which is the neighbour of "
                + doubtful.from.router
                + "; dump the database with host names turned off, or on a router that prints them in full");
    }
}
