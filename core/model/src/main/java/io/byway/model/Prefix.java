package io.byway.model;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * An IPv4 or IPv6 prefix. An address is a prefix of full length. IPv4 sorts first, then by address and by length.
 *
 * @param high the first 64 bits; an IPv4 address fills the first 32 of them
 */
public record Prefix(boolean ipv6, long high, long low, int length) implements Comparable<Prefix> {
    public static final Prefix DEFAULT_IPV4 = new Prefix(false, 0, 0, 0);
    public static final Prefix DEFAULT_IPV6 = new Prefix(true, 0, 0, 0);

    private static final Pattern IPV4 = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}");
    private static final Pattern IPV6 = Pattern.compile("[0-9a-fA-F:.]{2,45}");
    private static final Pattern LENGTH = Pattern.compile("\\d{1,3}");
    private static final Comparator<Prefix> ORDER = Comparator.comparing(Prefix::ipv6)
            .thenComparingLong(prefix -> prefix.high ^ Long.MIN_VALUE)
            .thenComparingLong(prefix -> prefix.low ^ Long.MIN_VALUE)
            .thenComparingInt(Prefix::length);

    /** Bits beyond the length are cleared. */
    public Prefix {
        if (length < 0 || length > bits(ipv6)) {
            throw new BadInputException("prefix length " + length + " is outside 0 to " + bits(ipv6));
        }
        high &= mask(length);
        low &= mask(length - 64);
    }

    /** Reads {@code 10.0.0.0/24}, {@code 2001:db8::/32} or a bare address. Bits beyond the length are cleared. */
    public static Prefix parse(String text) {
        int slash = text.indexOf('/');
        Prefix address = address(slash < 0 ? text : text.substring(0, slash), text);
        if (slash < 0) {
            return address;
        }
        String length = text.substring(slash + 1);
        if (!LENGTH.matcher(length).matches() || Integer.parseInt(length) > address.length) {
            throw malformed(text);
        }
        return address.withLength(Integer.parseInt(length));
    }

    public Prefix withLength(int length) {
        return new Prefix(ipv6, high, low, length);
    }

    /** Whether it is a single address. */
    public boolean isHost() {
        return length == bits(ipv6);
    }

    public boolean contains(Prefix other) {
        return ipv6 == other.ipv6
                && length <= other.length
                && (other.high & mask(length)) == high
                && (other.low & mask(length - 64)) == low;
    }

    /** Without the length; IPv6 as RFC 5952 writes it. */
    public String address() {
        if (!ipv6) {
            return (high >>> 56) + "." + (high >>> 48 & 0xff) + "." + (high >>> 40 & 0xff) + "." + (high >>> 32 & 0xff);
        }
        int gapStart = 0;
        int gapEnd = 0;
        for (int start = 0; start < 8; start++) {
            int end = start;
            while (end < 8 && group(end) == 0) {
                end++;
            }
            if (end - start > Math.max(1, gapEnd - gapStart)) {
                gapStart = start;
                gapEnd = end;
            }
        }
        return gapEnd == 0 ? groups(0, 8) : groups(0, gapStart) + "::" + groups(gapEnd, 8);
    }

    @Override
    public int compareTo(Prefix other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return address() + "/" + length;
    }

    private static Prefix address(String address, String whole) {
        if (IPV4.matcher(address).matches()) {
            long bits = 0;
            for (String octet : address.split("\\.", -1)) {
                int value = Integer.parseInt(octet);
                if (value > 255) {
                    throw malformed(whole);
                }
                bits = bits << 8 | value;
            }
            return new Prefix(false, bits << 32, 0, 32);
        }
        if (!address.contains(":") || !IPV6.matcher(address).matches()) {
            throw malformed(whole);
        }
        try {
            // In brackets it can only be a literal, so nothing is looked up.
            ByteBuffer bytes =
                    ByteBuffer.wrap(InetAddress.getByName("[" + address + "]").getAddress());
            return bytes.remaining() == 4
                    ? new Prefix(true, 0, 0xffffL << 32 | Integer.toUnsignedLong(bytes.getInt()), 128)
                    : new Prefix(true, bytes.getLong(), bytes.getLong(), 128);
        } catch (UnknownHostException invalid) {
            throw malformed(whole);
        }
    }

    private static BadInputException malformed(String text) {
        String shown = text.length() > 60 ? text.substring(0, 60) + "…" : text;
        return new BadInputException("'" + shown.replaceAll("\\p{Cc}", "?") + "' is not an IP prefix or address");
    }

    private int group(int index) {
        return (int) ((index < 4 ? high : low) >>> (48 - 16 * (index % 4))) & 0xffff;
    }

    private String groups(int from, int to) {
        StringJoiner text = new StringJoiner(":");
        for (int i = from; i < to; i++) {
            text.add(Integer.toHexString(group(i)));
        }
        return text.toString();
    }

    private static int bits(boolean ipv6) {
        return ipv6 ? 128 : 32;
    }

    private static long mask(int length) {
        return length <= 0 ? 0 : -1L << (64 - Math.min(64, length));
    }
}
