package io.byway.cli.remote;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.byway.model.BadInputException;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The file of {@code export} and {@code import}, in JSON Lines: a header with the version; for each network, a line of
 * what is kept beside it and a line of native JSON; and last the SHA-256 of the lines before.
 */
final class BackupFile {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String FORMAT = "byway-backup";
    private static final int VERSION = 1;
    private static final String DIGEST = "sha256";

    /** @param beside has {@code name}, {@code settings} and perhaps {@code inventory} */
    record Item(JsonNode beside, String network) {
        String name() {
            return beside.path("name").asText();
        }

        /** Line breaks in JSON are only ever white space. */
        List<String> lines() {
            return List.of(beside.toString(), network.replaceAll("[\r\n] *", ""));
        }
    }

    private final MessageDigest digest;
    private int line;

    private BackupFile() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    static void write(List<Item> items, Writer out) throws IOException {
        BackupFile file = new BackupFile();
        file.writeLine(
                JSON.createObjectNode()
                        .put("format", FORMAT)
                        .put("version", VERSION)
                        .toString(),
                out);
        for (Item item : items) {
            for (String text : item.lines()) {
                file.writeLine(text, out);
            }
        }
        out.write(JSON.createObjectNode().put(DIGEST, file.digestSoFar()) + "\n");
        out.flush();
    }

    /** All of the file, which may be gzipped, or an error: never a part. */
    static List<Item> read(Path path) {
        try (InputStream raw = Files.newInputStream(path);
                BufferedReader in = decode(raw)) {
            return new BackupFile().items(in);
        } catch (NoSuchFileException absent) {
            throw new BadInputException(path + ": no such file", absent);
        } catch (IOException | UncheckedIOException | BadInputException fault) {
            throw new BadInputException(path + ": " + fault.getMessage() + "; nothing was imported", fault);
        }
    }

    private List<Item> items(BufferedReader in) throws IOException {
        JsonNode header = parse(next(in, true));
        if (!header.path("format").asText().equals(FORMAT)) {
            throw new BadInputException("this is not a file of 'byway export'; one network goes in with 'byway push'");
        }
        if (header.path("version").asInt() != VERSION) {
            throw new BadInputException(
                    "format version " + header.path("version") + " is unknown; this release reads version " + VERSION);
        }
        List<Item> items = new ArrayList<>();
        while (true) {
            String text = next(in, false);
            JsonNode entry = parse(text);
            if (entry.has(DIGEST)) {
                if (!entry.path(DIGEST).asText().equals(digestSoFar())
                        || !in.lines().allMatch(String::isBlank)) {
                    throw new BadInputException("it does not match its checksum, so it has been damaged or edited");
                }
                return items;
            }
            if (!entry.path("name").isTextual()) {
                throw new BadInputException("line " + line + " is damaged");
            }
            count(text);
            items.add(new Item(entry, next(in, true)));
        }
    }

    private String next(BufferedReader in, boolean counts) throws IOException {
        @Nullable String text = in.readLine();
        if (text == null) {
            throw new BadInputException(line == 0 ? "it is empty" : "it is cut short after line " + line);
        }
        line++;
        if (counts) {
            count(text);
        }
        return text;
    }

    private void writeLine(String text, Writer out) throws IOException {
        count(text);
        out.write(text);
        out.write('\n');
    }

    private void count(String text) {
        digest.update(text.getBytes(UTF_8));
        digest.update((byte) '\n');
    }

    private String digestSoFar() {
        return HexFormat.of().formatHex(digest.digest());
    }

    private static JsonNode parse(String text) {
        try {
            return JSON.readTree(text);
        } catch (JsonProcessingException notJson) {
            return MissingNode.getInstance();
        }
    }

    /** A byte-order mark comes from a Windows shell that took the export from standard output. */
    private static BufferedReader decode(InputStream raw) throws IOException {
        InputStream in = new BufferedInputStream(raw);
        in.mark(2);
        int start = in.read() | in.read() << 8;
        in.reset();
        if (start == GZIPInputStream.GZIP_MAGIC) {
            in = new GZIPInputStream(in);
        }
        BufferedReader text =
                new BufferedReader(new InputStreamReader(in, start == 0xFEFF || start == 0xFFFE ? UTF_16 : UTF_8));
        text.mark(1);
        if (text.read() != '\uFEFF') {
            text.reset();
        }
        return text;
    }
}
