package io.byway.topology.kubernetes;

import static org.assertj.core.api.Assertions.assertThat;

import io.byway.messages.ChunkKey;
import io.byway.messages.DocumentStore;
import io.byway.messages.LogEntry;
import io.byway.messages.NetworkSize;
import io.byway.messages.Settings;
import io.fabric8.kubernetes.api.model.ConfigMapBuilder;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Version 1 of a declaration must stay readable. Never regenerate this record: add one for each new version. */
class StoredDeclarationTest {
    private static final String KEY = "v1/declaration/4/#ecd6e8c36899a19e.0.1";
    private static final String VALUE =
            "AXsidmVyc2lvbiI6MSwiZGlnZXN0IjoiMmExNDQwNzktYTU2Yi0zZjk3LTllMzMtZDNmZDUyZGFlYzZjIiwiZGVtYW5kcyI6dHJ1ZX0=";

    /** With another digest an upgrade would apply every ConfigMap again, and undo the live changes. */
    @Test
    void anUnchangedConfigMapIsRecognised() {
        NetworkMap map = new NetworkMap(new ConfigMapBuilder()
                .withNewMetadata()
                .addToAnnotations("byway.io/format", "csv")
                .addToAnnotations("byway.io/area", "0")
                .endMetadata()
                .addToData("links.csv", "a,b,metric\nA,B,1\n")
                .addToBinaryData("demands.csv", "QSxCLDE=")
                .build());
        LogEntry head = new LogEntry(
                "v1",
                5,
                0,
                LogEntry.Action.CHANGE,
                "api",
                "[]",
                List.of(),
                1,
                0,
                NetworkSize.NOTHING,
                Settings.DEFAULT,
                null);
        DocumentStore documents = new DocumentStore();

        documents.accept(ChunkKey.parse(KEY), Base64.getDecoder().decode(VALUE));

        assertThat(Declaration.of(head, documents)).contains(new Declaration(map.digest(), true));
    }
}
