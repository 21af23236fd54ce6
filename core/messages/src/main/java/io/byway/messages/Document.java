package io.byway.messages;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Bytes of any length under a key. On Kafka it travels as one or more {@link Chunk}s. */
@SuppressWarnings("ArrayRecordComponent") // Documents run to many megabytes and are never compared or copied.
public record Document(DocumentKey key, byte[] bytes) {
    /** Half of Kafka's default record limit. */
    private static final int CHUNK_BYTES = 512 * 1024;

    /** A document whose key's part is its digest, so that writers who agree write one and the same. */
    public static Document namedByContent(String network, DocumentKey.Kind kind, long revision, byte[] bytes) {
        return new Document(new DocumentKey(network, kind, revision, digest(bytes)), bytes);
    }

    public List<Chunk> chunks() {
        String digest = digest(bytes);
        int count = Math.max(1, (bytes.length + CHUNK_BYTES - 1) / CHUNK_BYTES);
        List<Chunk> chunks = new ArrayList<>(count);
        for (int index = 0; index < count; index++) {
            int from = index * CHUNK_BYTES;
            int length = Math.min(CHUNK_BYTES, bytes.length - from);
            byte[] value = new byte[1 + length];
            value[0] = (byte) RecordFormat.CHUNK.version();
            System.arraycopy(bytes, from, value, 1, length);
            chunks.add(new Chunk(new ChunkKey(key, digest, index, count), value));
        }
        return chunks;
    }

    /** That of its bytes, as in its chunks' keys. */
    public String digest() {
        return digest(bytes);
    }

    static String digest(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes), 0, 8);
        } catch (NoSuchAlgorithmException impossible) {
            throw new AssertionError("every JDK has SHA-256", impossible);
        }
    }
}
