package io.byway.system;

import static org.assertj.core.api.Assertions.assertThat;

import io.byway.harness.AllInOne;
import io.byway.harness.Api;
import io.byway.harness.Checkout;
import io.byway.harness.Child;
import io.byway.harness.CommandLine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code up} and {@code push} say when they cannot go on. */
class UpIT {
    @TempDir
    Path folder;

    @Test
    void aDataFolderInUseIsRefused() {
        CommandLine second = CommandLine.run(AllInOne.command(
                List.of(), "--port", 0, "--data", SharedByway.get().data()));

        assertThat(second.exitCode()).isEqualTo(3);
        assertThat(second.err()).contains("is in use by another 'byway up'").hasLineCount(1);
    }

    @Test
    void aPortInUseIsRefused() {
        int taken = SharedByway.get().process().port();

        CommandLine second = CommandLine.run(AllInOne.command(List.of(), "--port", taken, "--data", folder));

        assertThat(second.exitCode()).isEqualTo(3);
        assertThat(second.err())
                .contains("cannot listen on port " + taken, "--port")
                .hasLineCount(1);
    }

    @Test
    void aDataFolderOfALaterReleaseIsLeftAlone() throws IOException {
        Files.writeString(folder.resolve("format"), "byway-data 2\n");

        CommandLine up = CommandLine.run(AllInOne.command(List.of(), "--port", 0, "--data", folder));

        assertThat(up.err()).contains("this release reads 'byway-data 1'");
        assertThat(folder.resolve("kafka")).doesNotExist();
    }

    @Test
    void pushTellsBadInputFromAnAbsentService() {
        Path file = Checkout.root().resolve("examples/backbone.json");

        CommandLine badName = CommandLine.byway(
                "push", file, "--network", "a b", "--url", SharedByway.api().url());
        CommandLine absent =
                CommandLine.byway("push", file, "--network", "a", "--url", new Api(Child.freePort()).url());

        assertThat(badName.exitCode()).isEqualTo(2);
        assertThat(badName.err()).contains("not a plain identifier");
        assertThat(absent.exitCode()).isEqualTo(3);
        assertThat(absent.err()).contains("cannot connect");
    }
}
