package io.byway.engine.traffic;

import java.math.BigDecimal;
import java.math.MathContext;

/** Keeps the order in which floating-point numbers were added out of the figures. */
public final class Rounding {
    private static final MathContext PART = new MathContext(14);
    private static final MathContext FIGURE = new MathContext(10);

    private Rounding() {}

    /** A part of a sum, in a form that adds up exactly in any order. */
    public static BigDecimal part(double value) {
        return value == 0 ? BigDecimal.ZERO : new BigDecimal(value, PART);
    }

    public static double figure(double value) {
        return new BigDecimal(value, FIGURE).doubleValue();
    }

    public static double ratio(BigDecimal sum, double count) {
        return figure(sum.doubleValue() / count);
    }
}
