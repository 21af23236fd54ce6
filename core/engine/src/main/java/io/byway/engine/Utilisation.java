package io.byway.engine;

/** A link's load ÷ its capacity, for people. */
public final class Utilisation {
    private Utilisation() {}

    /** To the nearest percent, as in {@code 118%}; below 10%, to a tenth. */
    public static String format(double utilisation) {
        long tenths = Math.round(utilisation * 1000);
        return tenths >= 100 || tenths % 10 == 0
                ? Math.round(utilisation * 100) + "%"
                : tenths / 10 + "." + tenths % 10 + "%";
    }
}
