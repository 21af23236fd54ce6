package io.byway.formats.table;

import io.byway.formats.source.Numbers;
import io.byway.formats.source.Source;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The lines above a table, comments included. */
final class Title {
    private static final Pattern UNIT = Pattern.compile("(?i)\\b[kmgt](?:bps|bits?/s|b/s)");

    private Title() {}

    /** The power of ten of the last unit of rate above the line or in the corner cell, such as 6 for Mbit/s; else 0. */
    static int exponent(Source source, int line, String corner) {
        String title = source.text().lines().limit(line - 1L).collect(Collectors.joining("\n")) + "\n" + corner;
        Optional<String> unit =
                UNIT.matcher(title).results().reduce((earlier, later) -> later).map(MatchResult::group);
        unit.ifPresent(name -> source.remarks().note("took the unit " + name + " from above the rates"));
        return unit.map(Numbers::unitExponent).orElse(0);
    }
}
