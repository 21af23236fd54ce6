package io.byway.cli.remote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.byway.formats.NetworkJson;
import io.byway.model.BadInputException;
import io.byway.model.Demand;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Version 1 must stay readable. Never regenerate {@code backup-version-1.jsonl}: add a file for each new version. */
class BackupFileTest {
    @TempDir
    private Path folder;

    @Test
    void versionOneOpensWholeAlsoGzippedOrAsWindowsSavesIt() throws IOException {
        List<BackupFile.Item> items = read(stored());

        assertThat(items).extracting(BackupFile.Item::name).containsExactly("core", "lab");
        assertThat(items.get(0).beside().at("/settings/schemes/0").asText()).isEqualTo("lfa");
        assertThat(items.get(0).beside().at("/inventory/rows")).hasSize(1);
        assertThat(NetworkJson.read("core", items.get(0).network().getBytes(UTF_8))
                        .demands())
                .containsExactly(new Demand("A", "Zürich", 2e9));

        ByteArrayOutputStream gzipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(gzipped)) {
            out.write(new String(stored(), UTF_8).replace("\n", "\r\n").getBytes(UTF_8));
        }
        assertThat(read(gzipped.toByteArray())).isEqualTo(items);

        for (Charset charset : List.of(UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            assertThat(read(("\uFEFF" + new String(stored(), UTF_8)).getBytes(charset)))
                    .isEqualTo(items);
        }

        StringWriter again = new StringWriter();
        BackupFile.write(items, again);
        assertThat(read(again.toString().getBytes(UTF_8))).isEqualTo(items);
    }

    @Test
    void aCutOrAFlippedBitAnywhereIsRefused() throws IOException {
        byte[] whole = stored();
        for (int at = 0; at < whole.length - 1; at++) {
            byte[] cut = Arrays.copyOf(whole, at);
            byte[] flipped = whole.clone();
            flipped[at] ^= 1;
            for (byte[] damaged : List.of(cut, flipped)) {
                assertThatThrownBy(() -> read(damaged))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContaining("nothing was imported");
            }
        }
    }

    @Test
    void aLaterVersionAndAnotherKindOfFileAreCalledWhatTheyAre() {
        assertThatThrownBy(() -> read("{\"format\":\"byway-backup\",\"version\":2}\n".getBytes(UTF_8)))
                .hasMessageContaining("version 2 is unknown");
        assertThatThrownBy(() -> read("a,b,metric\nA,B,1\n".getBytes(UTF_8))).hasMessageContaining("'byway push'");
    }

    private List<BackupFile.Item> read(byte[] bytes) throws IOException {
        return BackupFile.read(Files.write(folder.resolve("backup"), bytes));
    }

    private static byte[] stored() throws IOException {
        try (InputStream file = BackupFileTest.class.getResourceAsStream("/backup-version-1.jsonl")) {
            return file.readAllBytes();
        }
    }
}
