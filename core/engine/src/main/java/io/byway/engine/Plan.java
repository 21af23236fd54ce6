package io.byway.engine;

import io.byway.engine.repair.RepairScheme;
import io.byway.model.BadInputException;
import io.byway.model.Lan;
import io.byway.model.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an analysis computes.
 *
 * @param figures what to work out beyond tables and coverage
 * @param seed for {@code tunnel-random}
 * @param notes for the report, such as why a scheme was left out
 * @param maxLabels the most labels that any router may push, in place of what each advertises
 */
public record Plan(
        List<Table> tables,
        Set<Figure> figures,
        long seed,
        List<String> notes,
        Destinations destinations,
        @Nullable Integer maxLabels) {
    /** The figures that take time of their own. */
    public enum Figure {
        STRETCH,
        PROTECTION_RATE,
        STATE,
        TRAFFIC
    }

    public Plan {
        tables = tables.stream().distinct().toList();
        figures = Set.copyOf(figures);
        notes = List.copyOf(notes);
        // Plans that earlier releases stored have none.
        destinations = Objects.requireNonNullElse(destinations, Destinations.ROUTERS);
        checkMaxLabels(maxLabels);
    }

    /** Toward routers. */
    public Plan(List<Table> tables, Set<Figure> figures, long seed, List<String> notes) {
        this(tables, figures, seed, notes, Destinations.ROUTERS, null);
    }

    /**
     * Every figure for each scheme in each mode. No schemes means all that apply, and no modes means link and node.
     *
     * @throws BadInputException if a scheme that is asked for by name does not apply
     */
    public static Plan of(Network network, Collection<Scheme> schemes, Collection<Protect> protects) {
        Collection<Protect> modes = protects.isEmpty() ? List.of(Protect.LINK, Protect.NODE) : new TreeSet<>(protects);
        List<Table> tables = new ArrayList<>();
        Set<String> notes = new LinkedHashSet<>();
        for (Scheme scheme : schemes.isEmpty() ? applying(network) : new TreeSet<>(schemes)) {
            for (Protect protect : modes) {
                Table table = new Table(scheme, protect);
                String obstacle = obstacle(network, table);
                if (obstacle == null) {
                    tables.add(table);
                } else if (schemes.isEmpty()) {
                    notes.add(protect.coversGroups() ? obstacle : obstacle + "; it is left out");
                } else {
                    throw new BadInputException(
                            protect.coversGroups() ? obstacle + ", not " + scheme : obstacle + "; use fts-asym");
                }
            }
        }
        if (modes.stream().anyMatch(Protect::coversGroups)
                && network.links().stream().allMatch(link -> link.srlgs().isEmpty())) {
            notes.add("no link has a shared-risk group, so srlg protection is only link protection here");
        }
        return new Plan(tables, EnumSet.allOf(Figure.class), 1, List.copyOf(notes));
    }

    private static List<Scheme> applying(Network network) {
        boolean hasSettings = network.hasFastRerouteSettings();
        return Arrays.stream(Scheme.values())
                .filter(scheme -> hasSettings || !scheme.has(RepairScheme.Trait.FOLLOWS_SETTINGS))
                .toList();
    }

    /** One table, with its coverage and no other figure. */
    public static Plan of(Network network, Table table) {
        return of(network, List.of(table.scheme()), List.of(table.protect())).withFigures(Set.of());
    }

    public Plan withFigures(Set<Figure> figures) {
        return new Plan(tables, figures, seed, notes, destinations, maxLabels);
    }

    public Plan withSeed(long seed) {
        return new Plan(tables, figures, seed, notes, destinations, maxLabels);
    }

    public Plan withDestinations(Destinations destinations) {
        return new Plan(tables, figures, seed, notes, destinations, maxLabels);
    }

    /** Refuses a limit that no plan can have. */
    public static void checkMaxLabels(@Nullable Integer maxLabels) {
        if (maxLabels != null && (maxLabels < 1 || maxLabels > 255)) {
            throw new BadInputException("the limit on labels, " + maxLabels + ", is outside 1 to 255");
        }
    }

    public Plan withMaxLabels(@Nullable Integer maxLabels) {
        return new Plan(tables, figures, seed, notes, destinations, maxLabels);
    }

    /**
     * Whether the network's tables are computed as its routers would: by route, in each area, and within their SIDs and
     * label limits. Otherwise they are the schemes' ideal ones, between the routers of one graph.
     */
    public boolean isByRoute(Network network) {
        return destinations == Destinations.PREFIXES
                || maxLabels != null
                || network.igp().hasSeveralAreas();
    }

    /** Why the table cannot be computed for the network, or null if it can. */
    public static @Nullable String obstacle(Network network, Table table) {
        if (table.protect().coversGroups() && !table.scheme().has(RepairScheme.Trait.SRLG)) {
            return "shared-risk protection is defined for "
                    + Arrays.stream(Scheme.values())
                            .filter(scheme -> scheme.has(RepairScheme.Trait.SRLG)
                                    && applying(network).contains(scheme))
                            .map(Scheme::id)
                            .collect(Collectors.joining(", "));
        }
        if (!table.scheme().has(RepairScheme.Trait.NEEDS_SYMMETRIC_METRICS)) {
            return null;
        }
        Stream<String> links = network.links().stream()
                .filter(link -> link.metric() != link.reverseMetric())
                .map(link -> "link " + link.id() + " has " + link.metric() + " and " + link.reverseMetric());
        Stream<String> lans = network.lans().stream()
                .filter(lan -> lan.members().stream()
                                .map(Lan.Member::metric)
                                .distinct()
                                .count()
                        > 1)
                .map(lan -> "the members of LAN " + lan.id() + " have different ones");
        return Stream.concat(links, lans)
                .sorted()
                .findFirst()
                .map(cause -> table.scheme() + " needs symmetric metrics, but " + cause)
                .orElse(null);
    }

    boolean wants(Figure figure) {
        return figures.contains(figure);
    }
}
