package io.byway.formats.lsdb;

import io.byway.formats.source.Ids;
import io.byway.formats.source.Remarks;
import io.byway.formats.source.Source;
import io.byway.model.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Decides what {@code --area} means: one area of a dump or, with the part {@code all}, every area of one domain. */
public final class AreaChoice {
    private static final String ALL = "all";

    private record Option<T>(String name, List<DumpArea<T>> areas) {
        int routers() {
            return (int) areas.stream()
                    .flatMap(area -> area.routers().stream())
                    .distinct()
                    .count();
        }
    }

    private AreaChoice() {}

    public static boolean asksForAll(@Nullable String wanted) {
        return wanted != null && parts(wanted).contains(ALL);
    }

    /**
     * Takes what has the wanted name, or else the largest that has every wanted part, and says so.
     *
     * @param areas in order of preference among equals
     * @param spelling turns a part as users write it, such as {@code L2}, into a part of a name
     * @return the backbone first
     */
    public static <T> List<T> choose(
            List<DumpArea<T>> areas, @Nullable String wanted, UnaryOperator<String> spelling, Remarks remarks) {
        List<Option<T>> options = asksForAll(wanted)
                ? domains(areas)
                : areas.stream()
                        .map(area -> new Option<>(area.name(), List.of(area)))
                        .toList();
        // A bare number is an area's, never a process's.
        Option<T> chosen = best(options, wanted, spelling)
                .or(() -> String.valueOf(wanted).matches("[\\d.]+")
                        ? Optional.empty()
                        : best(options, wanted, spelling, part -> "process-" + part))
                .orElseThrow(() -> new BadInputException("there is no area " + Source.quote(String.valueOf(wanted))
                        + "; the dump has " + list(options)));
        remarks.chose(chosen.name(), areas.stream().map(DumpArea::name).toList());
        if (options.size() > 1) {
            remarks.note("took " + chosen.name() + "; --area chooses among " + list(options));
        }
        if (chosen.areas().size() > 1) {
            remarks.note("read together: "
                    + Remarks.some(chosen.areas().stream().map(DumpArea::name).toList()));
        }
        return chosen.areas().stream().map(DumpArea::database).toList();
    }

    private static <T> Optional<Option<T>> best(
            List<Option<T>> options, @Nullable String wanted, UnaryOperator<String> spelling) {
        return best(options, wanted, spelling, spelling);
    }

    private static <T> Optional<Option<T>> best(
            List<Option<T>> options,
            @Nullable String wanted,
            UnaryOperator<String> spelling,
            UnaryOperator<String> otherSpelling) {
        return options.stream()
                .filter(option -> wanted == null
                        || parts(wanted).stream()
                                .allMatch(part -> parts(option.name()).stream()
                                        .anyMatch(its -> its.equals(part)
                                                || its.equals(spelling.apply(part))
                                                || its.equals(otherSpelling.apply(part)))))
                .min(Comparator.comparing((Option<T> option) -> !option.name().equals(wanted))
                        .thenComparing(option -> -option.routers()));
    }

    /** Each backbone starts a domain, and another area joins the one that it shares the most routers with. */
    private static <T> List<Option<T>> domains(List<DumpArea<T>> areas) {
        List<Option<T>> domains = new ArrayList<>();
        Ids names = new Ids();
        for (DumpArea<T> area : areas.stream()
                .sorted(Comparator.comparing(each -> !each.backbone()))
                .toList()) {
            if (domains.stream().flatMap(domain -> domain.areas().stream()).anyMatch(area::repeats)) {
                continue;
            }
            Optional<Option<T>> home = domains.stream()
                    .filter(domain -> !area.backbone()
                            && area.mayShareDomainWith(domain.areas().get(0)))
                    .max(Comparator.comparing((Option<T> domain) ->
                                    area.routersSharedWith(domain.areas().get(0)))
                            .thenComparing(domain ->
                                    area.instance().equals(domain.areas().get(0).instance())));
            if (home.isPresent()) {
                home.get().areas().add(area);
            } else {
                String name = area.name().replaceFirst("^(.*/)?(?:level|area)-[^/]*", "$1" + ALL);
                domains.add(new Option<>(names.next(name), new ArrayList<>(List.of(area))));
            }
        }
        return domains;
    }

    private static List<String> parts(String name) {
        return Arrays.stream(name.toLowerCase(Locale.ROOT).split("/|(?=#)", -1))
                .map(String::strip)
                .toList();
    }

    private static <T> String list(List<Option<T>> options) {
        return options.stream()
                .map(option -> option.name() + " (" + Remarks.count(option.routers(), "router") + ")")
                .collect(Collectors.joining(", "));
    }
}
