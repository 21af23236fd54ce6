package io.byway.formats.source;

import io.byway.model.BadInputException;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers and bit rates with a decimal point and no grouping. */
public final class Numbers {
    private static final String NUMBER = "[+-]?(?:\\d{1,40}(?:\\.\\d{0,40})?|\\.\\d{1,40})(?:[eE][+-]?\\d{1,3})?";
    private static final Pattern DECIMAL = Pattern.compile(NUMBER);
    private static final Pattern RATE = Pattern.compile("(" + NUMBER + ")\\h*(.*)");
    private static final Pattern UNIT = Pattern.compile("(?i)([kmgt]?)(?:(?:b|bits?)(?:ps|/s|/sec)?|b?e|ige)?");
    private static final Pattern BYTES = Pattern.compile("[kKMGT]?B(?:ps|/s)?");
    private static final double LARGEST_EXACT = 1e15;

    private Numbers() {}

    public static boolean flag(String what, String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "y", "1", "1.0" -> true;
            case "false", "no", "n", "0", "0.0" -> false;
            default -> throw new BadInputException(what + " " + Source.quote(text) + " is neither true nor false");
        };
    }

    public static boolean isDecimal(String text) {
        return DECIMAL.matcher(text).matches();
    }

    public static BigDecimal decimal(String what, String text) {
        if (!isDecimal(text)) {
            throw new BadInputException(
                    text.isEmpty() ? what + " is missing" : what + " " + Source.quote(text) + " is not a number");
        }
        return new BigDecimal(text);
    }

    public static int whole(String what, String text) {
        if (isShortAndPlain(text)) {
            return Integer.parseInt(text);
        }
        try {
            return decimal(what, text).intValueExact();
        } catch (ArithmeticException inexact) {
            throw new BadInputException(what + " " + Source.quote(text) + " is not a whole number in range", inexact);
        }
    }

    /** Nearly every whole number is, and needs no pattern. */
    private static boolean isShortAndPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty() && text.length() < 10;
    }

    /** Bits per second of {@code 10G} or {@code 2.5 Gbps}; a bare number is in units of 10^{@code bareExponent}. */
    public static double rate(String what, String text, int bareExponent) {
        Matcher parts = RATE.matcher(text);
        if (text.isEmpty()) {
            throw new BadInputException(what + " is missing");
        }
        if (!parts.matches() || !UNIT.matcher(parts.group(2)).matches()) {
            throw new BadInputException(
                    what + " " + Source.quote(text) + " is not a bit rate such as 10G, 2.5 Gbps or 1e10");
        }
        int exponent = parts.group(2).isEmpty() ? bareExponent : unitExponent(parts.group(2));
        return new BigDecimal(parts.group(1)).scaleByPowerOfTen(exponent).doubleValue();
    }

    /** The power of ten of a unit such as {@code Mbps}. */
    public static int unitExponent(String unit) {
        Matcher parts = UNIT.matcher(unit);
        if (BYTES.matcher(unit).matches()) {
            throw new BadInputException(Source.quote(unit) + " may mean bytes; write bits, as in Gbps or Gbit/s");
        }
        if (!parts.matches()) {
            throw new BadInputException(Source.quote(unit) + " is not a unit such as kbps, Mbps or Gbps");
        }
        String prefix = parts.group(1).toLowerCase(Locale.ROOT);
        return prefix.isEmpty() ? 0 : 3 * ("kmgt".indexOf(prefix) + 1);
    }

    /** Text that reads back as the same value, without a needless fraction or exponent. */
    public static String plain(double value) {
        if (value == Math.rint(value) && Math.abs(value) < LARGEST_EXACT) {
            return Long.toString((long) value);
        }
        String text = Double.toString(value);
        boolean moderate = Math.abs(value) > 1e-9 && Math.abs(value) < LARGEST_EXACT;
        return moderate && text.contains("E")
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text;
    }
}
