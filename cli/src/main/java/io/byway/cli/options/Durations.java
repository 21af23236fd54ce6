package io.byway.cli.options;

import io.byway.model.BadInputException;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths of time as options take them. */
public final class Durations {
    private static final Pattern TIME = Pattern.compile("(\\d+(?:\\.\\d+)?)(ms|s|m|h|d|)");
    private static final Map<String, Double> SECONDS_PER_UNIT =
            Map.of("ms", 0.001, "s", 1.0, "", 1.0, "m", 60.0, "h", 3600.0, "d", 86_400.0);

    private Durations() {}

    public static double seconds(String option, String time) {
        Matcher parts = TIME.matcher(time);
        if (!parts.matches()) {
            throw new BadInputException(option + ": '" + time + "' is not a time such as 500ms, 30s, 5m or 1h");
        }
        return Double.parseDouble(parts.group(1)) * Objects.requireNonNull(SECONDS_PER_UNIT.get(parts.group(2)));
    }
}
