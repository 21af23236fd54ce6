package io.byway.engine.table;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * What is stored in place of a router's part of a table by routes. Such a table can have a hundred million rows, while one
 * router's are computed again in milliseconds, by the same engine and so with the same result.
 *
 * <p>Format 3 is one byte for the version, and then the components, big-endian, with -1 for no limit.
 */
public record Recipe(int engine, boolean prefixes, @Nullable Integer maxLabels, long seed) {
    private static final byte VERSION = 3;
    private static final int SIZE = 2 + 2 * Integer.BYTES + Long.BYTES;

    /** Null for any other format. */
    public static @Nullable Recipe read(byte[] encoded) {
        if (encoded.length != SIZE || encoded[0] != VERSION) {
            return null;
        }
        ByteBuffer in = ByteBuffer.wrap(encoded, 1, SIZE - 1);
        int engine = in.getInt();
        boolean prefixes = in.get() != 0;
        int limit = in.getInt();
        return new Recipe(engine, prefixes, limit < 0 ? null : limit, in.getLong());
    }

    public byte[] toBytes() {
        return ByteBuffer.allocate(SIZE)
                .put(VERSION)
                .putInt(engine)
                .put((byte) (prefixes ? 1 : 0))
                .putInt(maxLabels == null ? -1 : maxLabels)
                .putLong(seed)
                .array();
    }
}
