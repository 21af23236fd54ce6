package io.byway.topology.kubernetes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.byway.messages.RecordFormat;
import io.byway.messages.Wire;
import io.byway.model.BadInputException;
import io.fabric8.kubernetes.api.model.ConfigMapBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class NetworkMapTest {
    private static final String LINKS = "a,b,metric\nA,B,1\n";

    @Test
    void aFileMayBeGzipped() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(bytes)) {
            gzip.write(LINKS.getBytes(UTF_8));
        }
        NetworkMap map = new NetworkMap(map(Map.of())
                .addToBinaryData("links.csv.gz", Base64.getEncoder().encodeToString(bytes.toByteArray()))
                .build());

        assertThat(map.read(note -> {}).links()).hasSize(1);
    }

    @Test
    void twoTopologiesAreRefusedRatherThanOneChosen() {
        NetworkMap map =
                new NetworkMap(map(Map.of("new.csv", LINKS, "old.csv", LINKS)).build());

        assertThatThrownBy(() -> map.read(note -> {}))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("[new.csv, old.csv]");
    }

    @Test
    void onlyWhatIsDeclaredChangesTheDigest() {
        assertThat(digest("team", "noc")).isEqualTo(digest("team", "ops")).isNotEqualTo(digest("byway.io/area", "1"));
    }

    /** If the digest changed, an upgrade would apply every ConfigMap again and undo the live changes. */
    @Test
    void aDeclarationOfVersion1StillMatchesItsConfigMap() {
        byte[] stored =
                "{\"version\":1,\"digest\":\"be6d8a75-2c23-3d5d-8b6a-ca2f6ed016b4\",\"demands\":false}".getBytes(UTF_8);

        assertThat(Wire.fromJson(RecordFormat.DECLARATION, stored, Declaration.class))
                .isEqualTo(new Declaration(digest("team", "noc"), false));
    }

    private static String digest(String annotation, String value) {
        return new NetworkMap(map(Map.of("links.csv", LINKS))
                        .editMetadata()
                        .addToAnnotations(annotation, value)
                        .endMetadata()
                        .build())
                .digest();
    }

    private static ConfigMapBuilder map(Map<String, String> files) {
        return new ConfigMapBuilder()
                .withNewMetadata()
                .withName("core")
                .endMetadata()
                .withData(files);
    }
}
