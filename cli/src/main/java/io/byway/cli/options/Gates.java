package io.byway.cli.options;

import io.byway.model.BadInputException;
import io.byway.model.Network;
import java.io.PrintWriter;

/** What is checked before {@code --min-coverage} or {@code --max-mlu} is relied on. */
public final class Gates {
    /** A limit a little above 1 tolerates a brief overload. One above this is more likely a percentage. */
    private static final double HIGHEST_LIKELY_MLU = 2;

    private Gates() {}

    /** A gate that cannot be checked must not pass. */
    public static void requireWhole(Network network) {
        if (!network.incomplete().isEmpty()) {
            throw new BadInputException("a gate cannot be checked on part of a network: "
                    + network.incomplete().get(0));
        }
    }

    public static BadInputException needsMlu(String option, String obstacle) {
        return new BadInputException(
                option + " needs MLU, but " + obstacle + " (see --demands, --gravity and --capacity)");
    }

    public static void checkMlu(double maxMlu, PrintWriter err) {
        if (!(maxMlu >= 0 && Double.isFinite(maxMlu))) {
            throw new BadInputException("--max-mlu " + maxMlu + " is not zero or more");
        }
        warnOfPercentage(maxMlu, err);
    }

    public static void warnOfPercentage(double maxMlu, PrintWriter err) {
        if (maxMlu > HIGHEST_LIKELY_MLU) {
            err.println("warning: --max-mlu " + maxMlu + " allows that many times a link's capacity; 90% is 0.9");
        }
    }
}
