package io.byway.formats;

import static io.byway.formats.Samples.read;
import static io.byway.formats.Samples.refusalOf;
import static io.byway.formats.Samples.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.byway.formats.source.Limits;
import io.byway.model.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** However a file was saved, it gives the same network. */
class SavedFilesTest {
    static Stream<String> networks() {
        return Samples.names().stream().filter(name -> !name.startsWith("demands") && !name.startsWith("changes"));
    }

    @ParameterizedTest
    @MethodSource("networks")
    void encodingsLineEndsAndGzipChangeNothing(String name) throws IOException {
        String text = text(name);
        List<byte[]> saved = List.of(
                ("\ufeff" + text).getBytes(UTF_8),
                ("\ufeff" + text).getBytes(Charset.forName("UTF-16LE")),
                text.getBytes(Charset.forName("UTF-16BE")),
                text.getBytes(Charset.forName("windows-1252")),
                ("\n\n" + text).replace("\n", "\r\n").getBytes(UTF_8),
                text.replace('\n', '\r').getBytes(UTF_8),
                gzip(text.getBytes(UTF_8)));

        for (byte[] content : saved) {
            assertThat(NetworkFiles.read(name, content, ReadOptions.DEFAULT).network())
                    .isEqualTo(read(text).network());
        }
        // A dump without its last line break may have been cut there, and is marked.
        assertThat(read(text.replace('\n', '\r').strip()).network().withIncomplete(List.of()))
                .isEqualTo(read(text).network());
    }

    @Test
    void anAccentIsTheSameHoweverItIsComposed() {
        String decomposed = Normalizer.normalize("Köln", Normalizer.Form.NFD);

        assertThat(read("a,b,metric\nKöln,A,1\n" + decomposed + ",B,1")
                        .network()
                        .routers())
                .hasSize(3);
    }

    @Test
    void aStrayByteDoesNotTurnUtf8IntoWindows1252() {
        byte[] content = "a,b,metric\nKöln,Zürich,1\nBonn,?,1".getBytes(UTF_8);
        content[content.length - 3] = (byte) 0xe9;

        refusal(content, "in: line 3 is not UTF-8");
    }

    @Test
    void damagedAndOversizedFilesAreRefused() throws IOException {
        byte[] packed = gzip(text("links.csv").getBytes(UTF_8));
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        byte[] megabyte = gzip(new byte[1 << 20]);
        IntStream.rangeClosed(0, Limits.BYTES >> 20).forEach(i -> bomb.writeBytes(megabyte));

        refusal(Arrays.copyOf(packed, packed.length - 9), "in: the gzip data is damaged");
        refusal(bomb.toByteArray(), "in: larger than 256 MiB");
        refusal(new byte[] {'P', 'K', 3, 4, 0}, "in: the workbook or zip archive is damaged");
        refusal(new byte[0], "in: the file is empty");
    }

    @Test
    void deepNestingIsRefused() {
        refusalOf("{\"routers\": [" + "[".repeat(100_000)).withMessageContaining("nesting");
        refusalOf("<graphml>" + "<a>".repeat(100_000)).withMessageContaining("nesting");
        refusalOf("graph [ " + "a [ ".repeat(100_000)).withMessageContaining("nesting");
    }

    @Test
    void xmlReadsNoOtherFile(@TempDir Path folder) throws IOException {
        Path entity = Files.writeString(folder.resolve("name.txt"), "Bonn");
        Path dtd = Files.writeString(folder.resolve("names.dtd"), "<!ENTITY name 'Bonn'>");
        String body = text("map.graphml").replaceFirst("<\\?.*", "").replace("Bonn", "&name;");

        refusalOf("<!DOCTYPE graphml [<!ENTITY name SYSTEM '" + entity.toUri() + "'>]>" + body)
                .withMessageContaining("not allowed");
        refusalOf("<!DOCTYPE graphml SYSTEM '" + dtd.toUri() + "'>" + body).withMessageContaining("name");
    }

    private static void refusal(byte[] content, String message) {
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> NetworkFiles.read("in", content, ReadOptions.DEFAULT))
                .withMessageStartingWith(message);
    }

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }
}
