package io.byway.formats;

import static io.byway.formats.Samples.read;
import static io.byway.formats.Samples.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.byway.model.BadInputException;
import io.byway.model.Network;
import io.byway.testkit.Mutations;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded mutations of every sample: each reader either succeeds or gives a one-line error that names the input. */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 150);
    private static final List<Format> FORMATS = List.of(Format.values());

    private final Network network = read(text("links.csv")).network();

    @ParameterizedTest
    @MethodSource("io.byway.formats.Samples#names")
    void onlyClearErrorsComeOut(String name) {
        Random random = new Random(name.hashCode());
        String sample = text(name);
        // Each sample gets about the same time.
        int rounds = (int) Math.min(ROUNDS, ROUNDS * 3000L / sample.length());
        int refused = 0;
        for (int round = 0; round < rounds; round++) {
            String text = Mutations.mutate(sample, random);
            byte[] content = text.getBytes(UTF_8);
            if (round % 10 == 0 && content.length > 0) {
                content[random.nextInt(content.length)] = (byte) random.nextInt();
            }
            try {
                parse(name, content, random);
            } catch (BadInputException clear) {
                assertThat(clear.getMessage())
                        .as(text)
                        .matches("in(:\\d+)?: \\P{Cc}+")
                        .doesNotContain("Exception", "java.");
                refused++;
            } catch (RuntimeException | StackOverflowError crash) {
                throw new AssertionError("round " + round + " of:\n" + text, crash);
            }
        }
        assertThat(refused).as("the mutations reach both outcomes").isBetween(1, rounds - 1);
    }

    private void parse(String name, byte[] content, Random random) {
        if (name.startsWith("changes")) {
            ChangeJson.read("in", content);
        } else if (name.startsWith("demands")) {
            DemandFiles.read("in", content, network);
        } else {
            Format forced = random.nextInt(8) == 0 ? FORMATS.get(random.nextInt(FORMATS.size())) : null;
            Network parsed = NetworkFiles.read(
                            "in", content, new ReadOptions(forced, random.nextBoolean() ? "all" : null))
                    .network();
            assertThat(NetworkJson.read("again", NetworkJson.bytes(parsed))).isEqualTo(parsed);
        }
    }
}
