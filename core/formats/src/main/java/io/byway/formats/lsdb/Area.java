package io.byway.formats.lsdb;

import io.byway.formats.source.Remarks;
import io.byway.formats.source.Source;
import io.byway.model.BadInputException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A part of a dump that routes on its own: one area or level of one topology of one instance.
 *
 * @param name its parts joined by slashes, such as {@code core/level-2/ipv6}
 * @param lsdb reads it; only the chosen area is read, so that remarks concern no other
 */
public record Area(String name, int routers, Supplier<Lsdb> lsdb) {
    /**
     * Takes the area with the wanted name, or else the largest that has every wanted part, and says so.
     *
     * @param areas in order of preference among equals
     * @param spelling turns a part as users write it, such as {@code L2}, into a part of a name
     */
    public static Lsdb choose(
            List<Area> areas, @Nullable String wanted, UnaryOperator<String> spelling, Remarks remarks) {
        // A bare number is an area's, never a process's.
        boolean byProcess = wanted != null
                && !wanted.matches("[\\d.]+")
                && areas.stream().noneMatch(area -> area.answersTo(wanted, spelling, false));
        Area chosen = areas.stream()
                .filter(area -> wanted == null || area.answersTo(wanted, spelling, byProcess))
                .min(Comparator.comparing((Area area) -> !area.name().equals(wanted))
                        .thenComparing(area -> -area.routers()))
                .orElseThrow(() -> new BadInputException(
                        "there is no area " + Source.quote(String.valueOf(wanted)) + "; the dump has " + list(areas)));
        remarks.chose(chosen.name(), areas.stream().map(Area::name).toList());
        if (areas.size() > 1) {
            remarks.note("took " + chosen.name() + "; --area chooses among " + list(areas));
        }
        return chosen.lsdb().get();
    }

    private boolean answersTo(String wanted, UnaryOperator<String> spelling, boolean byProcess) {
        List<String> parts = parts(name);
        return parts(wanted).stream()
                .allMatch(part -> parts.contains(part)
                        || parts.contains(spelling.apply(part))
                        || (byProcess && parts.contains("process-" + part)));
    }

    private static List<String> parts(String name) {
        return Arrays.stream(name.toLowerCase(Locale.ROOT).split("/|(?=#)", -1))
                .map(String::strip)
                .toList();
    }

    private static String list(List<Area> areas) {
        return areas.stream()
                .map(area -> area.name() + " (" + Remarks.count(area.routers(), "router") + ")")
                .collect(Collectors.joining(", "));
    }
}
