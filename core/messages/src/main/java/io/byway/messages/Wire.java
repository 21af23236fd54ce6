package io.byway.messages;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** The two encodings of Byway's records: versioned JSON for small ones, and versioned deflated data for large ones. */
public final class Wire {

    /** Unknown fields pass, so that a field can be added without a new version. */
    static final ObjectMapper JSON = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .build();

    private static final int BUFFER_BYTES = 16 * 1024;

    interface Encoder {
        void write(DataOutputStream out) throws IOException;
    }

    interface Decoder<T> {
        T read(DataInputStream in, int version) throws IOException;
    }

    private Wire() {}

    /** The value's fields as a JSON object, after {@code "version"}. */
    public static byte[] toJson(RecordFormat format, Object value) {
        ObjectNode fields = toTree(value);
        try {
            return JSON.writeValueAsBytes(
                    JSON.createObjectNode().put("version", format.version()).setAll(fields));
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    public static ObjectNode toTree(Object value) {
        return JSON.valueToTree(value);
    }

    /** For a format whose earlier versions only lack fields, which the type's constructor fills in. */
    public static <T> T fromJson(RecordFormat format, byte[] bytes, Class<T> type) {
        try {
            JsonNode tree = JSON.readTree(bytes);
            format.readable(tree.path("version").asInt());
            return JSON.treeToValue(tree, type);
        } catch (IOException fault) {
            throw new UnreadableRecordException("not a " + type.getSimpleName(), fault);
        }
    }

    /** For JSON that is large, or is held in memory for long. */
    public static byte[] toDeflatedJson(RecordFormat format, Object value) {
        return deflate(format, out -> JSON.writeValue((OutputStream) out, value));
    }

    public static <T> T fromDeflatedJson(RecordFormat format, byte[] bytes, Class<T> type) {
        return inflate(format, ByteBuffer.wrap(bytes), (in, version) -> JSON.readValue((InputStream) in, type));
    }

    /** A record without an engine's version was written by the first engine, which did not give one. */
    static int engineOrFirst(int engine) {
        return Math.max(1, engine);
    }

    static byte[] deflate(RecordFormat format, Encoder encoder) {
        return deflate(format.version(), encoder);
    }

    static byte[] deflate(int version, Encoder encoder) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(version);
        Deflater fast = new Deflater(Deflater.BEST_SPEED);
        try (DataOutputStream out = new DataOutputStream(
                new BufferedOutputStream(new DeflaterOutputStream(bytes, fast, BUFFER_BYTES), BUFFER_BYTES))) {
            encoder.write(out);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        } finally {
            fast.end();
        }
        return bytes.toByteArray();
    }

    static <T> T inflate(RecordFormat format, ByteBuffer bytes, Decoder<T> decoder) {
        InputStream raw =
                new ByteArrayInputStream(bytes.array(), bytes.arrayOffset() + bytes.position(), bytes.remaining());
        try (DataInputStream in =
                new DataInputStream(new BufferedInputStream(new InflaterInputStream(raw), BUFFER_BYTES))) {
            return decoder.read(in, format.readable(raw.read()));
        } catch (IOException fault) {
            throw new UnreadableRecordException("damaged data", fault);
        }
    }
}
