package io.byway.messages;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A record key on a compacted topic: {@code network/kind/revision/part#digest.index.count}.
 *
 * @param digest of the whole document; it exposes damage, and keeps apart the chunks of two workers that ran one job
 */
public record ChunkKey(DocumentKey document, String digest, int index, int count) {
    /** The one other key on those topics: that of the tombstones which only keep compaction going. */
    public static final String TICK = "tick";

    private static final Pattern SHAPE = Pattern.compile("([^#]{1,400})#([0-9a-f]{16})\\.(\\d{1,4})\\.(\\d{1,4})");

    public static ChunkKey parse(@Nullable String text) {
        Matcher fields = SHAPE.matcher(Objects.requireNonNullElse(text, ""));
        if (!fields.matches()) {
            throw new UnreadableRecordException("the key is not network/kind/revision/part#digest.index.count");
        }
        int index = Integer.parseInt(fields.group(3));
        int count = Integer.parseInt(fields.group(4));
        if (index >= count) {
            throw new UnreadableRecordException("the key names chunk " + index + " of " + count);
        }
        return new ChunkKey(DocumentKey.parse(fields.group(1)), fields.group(2), index, count);
    }

    @Override
    public String toString() {
        return document + "#" + digest + "." + index + "." + count;
    }
}
