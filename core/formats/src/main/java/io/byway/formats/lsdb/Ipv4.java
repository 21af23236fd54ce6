package io.byway.formats.lsdb;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dotted quads, parsed without {@code InetAddress}, which would look up whatever is not one. */
public final class Ipv4 {
    public static final String PATTERN = "\\d{1,3}\\.\\d{1,3}\\.\\d{1,3}\\.\\d{1,3}";
    private static final Pattern OCTETS = Pattern.compile("(\\d{1,3})\\.(\\d{1,3})\\.(\\d{1,3})\\.(\\d{1,3})");

    private Ipv4() {}

    public static OptionalInt parse(String text) {
        Matcher octets = OCTETS.matcher(text);
        if (!octets.matches()) {
            return OptionalInt.empty();
        }
        int address = 0;
        for (int i = 1; i <= 4; i++) {
            int octet = Integer.parseInt(octets.group(i));
            if (octet > 0xff) {
                return OptionalInt.empty();
            }
            address = (address << 8) | octet;
        }
        return OptionalInt.of(address);
    }

    /** The length of a mask such as {@code 255.255.255.0}, or -1 if it is none. */
    public static int maskLength(String mask) {
        OptionalInt bits = parse(mask);
        int length = Integer.bitCount(bits.orElse(0));
        return bits.isPresent() && Integer.numberOfLeadingZeros(~bits.getAsInt()) == length ? length : -1;
    }

    public static String format(int address) {
        return (address >>> 24) + "." + ((address >>> 16) & 0xff) + "." + ((address >>> 8) & 0xff) + "."
                + (address & 0xff);
    }

    /** Such as {@code 10.0.1.0/24}; empty where the text is no address or the length is not 1 to 32. */
    public static String subnet(String address, int length) {
        OptionalInt bits = parse(address);
        return bits.isEmpty() || length < 1 || length > 32
                ? ""
                : format(bits.getAsInt() & (-1 << (32 - length))) + "/" + length;
    }
}
