package io.byway.model;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The range checks that the model's types share. */
final class Checks {
    /** Far beyond any network, and small enough for sums and ratios to stay finite. */
    static final double MAX_RATE = 1e24;

    private static final double MIN_CAPACITY = 1e-24;
    private static final int FIRST_LABEL = 16;
    private static final int LAST_LABEL = (1 << 20) - 1;
    private static final int MAX_ID_LENGTH = 1024;

    private Checks() {}

    static void id(String what, String id) {
        if (id.length() > MAX_ID_LENGTH) {
            throw new BadInputException(what + " is longer than " + MAX_ID_LENGTH + " characters");
        }
        line(what, id);
    }

    /** Text that is safe to print. */
    static void line(String what, String text) {
        if (text.isBlank()) {
            throw new BadInputException(what + " is empty");
        }
        for (int i = 0; i < text.length(); i++) {
            if (Character.isISOControl(text.charAt(i))) {
                throw new BadInputException(
                        what + " '" + text.replaceAll("\\p{Cc}", "?") + "' holds a control character");
            }
        }
    }

    static void metric(String owner, int metric) {
        if (metric < 1 || metric > Link.MAX_METRIC) {
            throw new BadInputException(owner + ": metric " + metric + " is outside 1 to " + Link.MAX_METRIC);
        }
    }

    static void capacity(String owner, @Nullable Double capacity) {
        if (capacity != null && !(capacity >= MIN_CAPACITY && Double.isFinite(capacity))) {
            throw new BadInputException(owner + ": capacity " + capacity + " is not a positive number");
        }
    }

    /** An MPLS label that is not reserved. */
    static void label(String what, long label) {
        if (label < FIRST_LABEL || label > LAST_LABEL) {
            throw new BadInputException(what + " " + label + " is outside " + FIRST_LABEL + " to " + LAST_LABEL);
        }
    }

    static <T> T choice(String what, String id, T[] choices, Function<T, String> idOf) {
        return Arrays.stream(choices)
                .filter(choice -> idOf.apply(choice).equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException("unknown " + what + " '" + id + "'; choose from "
                        + Arrays.stream(choices).map(idOf).collect(Collectors.joining(", "))));
    }
}
