package io.byway.formats.live;

import static org.assertj.core.api.Assertions.assertThat;

import io.byway.formats.Imported;
import io.byway.formats.NetworkFiles;
import io.byway.formats.ReadOptions;
import io.byway.model.BadInputException;
import io.byway.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Wherever a router's output is cut, the read is refused, is marked incomplete, or changes nothing. */
class TruncatedReadTest {
    private static final int STRIDE = 61;

    @ParameterizedTest
    @CsvSource({
        "parallel/show-isis-database-detail.txt",
        "lan/show-isis-database-detail.txt",
        "parallel/show-ip-ospf-database-router.txt"
    })
    void aCutDumpTakesNothingDown(String file) throws IOException {
        byte[] dump = Files.readAllBytes(TestData.path("frr/" + file));
        Imported whole = NetworkFiles.read(file, dump, ReadOptions.DEFAULT);
        ReadOptions pinned = new ReadOptions(whole.format(), whole.area());
        int noticed = 0;

        for (int length = 0; length < dump.length; length += STRIDE) {
            try {
                Imported cut = NetworkFiles.read(file, Arrays.copyOf(dump, length), pinned);
                noticed += cut.complete() ? 0 : 1;
                assertThat(cut.complete() ? Reconciliation.changes(whole.network(), cut.network(), null) : List.of())
                        .as("the first %d bytes", length)
                        .isEmpty();
            } catch (BadInputException refused) {
                assertThat(refused).hasMessageContaining(file);
            }
        }
        assertThat(noticed).isPositive();
    }
}
