package io.byway.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.management.ThreadMXBean;
import io.byway.formats.NetworkFiles;
import io.byway.formats.NetworkJson;
import io.byway.formats.ReadOptions;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import io.byway.testkit.Mutations;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The long form of the readers' fuzz test. It also blows inputs up, to find work that outgrows the file. */
@Command(
        name = "fuzz",
        description = "Mutate sample files, and look for a reader that crashes, hangs or hoards memory.")
final class FuzzCommand implements Callable<Integer> {
    private static final int LARGE = 500_000;
    private static final int HANG_SECONDS = 60;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    @Parameters(paramLabel = "FOLDER", description = "Where the samples are. Default: the readers' own.")
    private List<Path> folders =
            List.of(Path.of("core/formats/src/test/resources/samples"), Path.of("testing/data/cases/inputs"));

    @Option(names = "--rounds", description = "For each sample. Default: ${DEFAULT-VALUE}.")
    private int rounds = 2000;

    @Option(names = "--seed", description = "Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Option(names = "--keep", description = "Where to save an input that fails. Default: ${DEFAULT-VALUE}.")
    private Path keep = Path.of("target/fuzz");

    private record Outcome(boolean refused, long nanos, long bytes) {}

    @Override
    public Integer call() throws IOException, InterruptedException {
        Markdown table = new Markdown("Sample", "Refused", "Faults", "Slowest read, CPU ms", "Most allocated, MB");
        int faults = 0;
        for (Path sample : samples()) {
            faults += fuzz(sample, table);
        }
        return faults == 0 ? 0 : 1;
    }

    private int fuzz(Path sample, Markdown table) throws IOException, InterruptedException {
        String original = new String(Files.readAllBytes(sample), UTF_8);
        Random random = new Random(seed + sample.getFileName().toString().hashCode());
        List<Outcome> outcomes = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            String text = Mutations.mutate(original, random);
            byte[] content = (round % 50 == 0 ? Mutations.enlarge(text, LARGE, random) : text).getBytes(UTF_8);
            ReadOptions options = new ReadOptions(null, random.nextBoolean() ? "all" : null);
            FutureTask<Outcome> read = new FutureTask<>(() -> read(content, options));
            Thread thread = new Thread(read);
            thread.setDaemon(true);
            thread.start();
            try {
                outcomes.add(read.get(HANG_SECONDS, TimeUnit.SECONDS));
            } catch (ExecutionException | TimeoutException fault) {
                Path saved =
                        Files.write(Files.createDirectories(keep).resolve(round + "-" + sample.getFileName()), content);
                System.err.println(saved + ": " + (fault.getCause() == null ? "no answer" : fault.getCause()));
            }
        }
        table.row(
                sample.getFileName(),
                outcomes.stream().filter(Outcome::refused).count(),
                rounds - outcomes.size(),
                outcomes.stream().mapToLong(Outcome::nanos).max().orElse(0) / 1_000_000,
                outcomes.stream().mapToLong(Outcome::bytes).max().orElse(0) / 1_000_000);
        return rounds - outcomes.size();
    }

    /** On a thread of its own, whose totals are then those of the read. */
    private static Outcome read(byte[] content, ReadOptions options) {
        Network network;
        try {
            network = NetworkFiles.read("in", content, options).network();
        } catch (BadInputException refused) {
            return outcome(true);
        }
        Outcome outcome = outcome(false);
        if (!NetworkJson.read("again", NetworkJson.bytes(network)).equals(network)) {
            throw new IllegalStateException("native JSON does not hold what was read");
        }
        return outcome;
    }

    private static Outcome outcome(boolean refused) {
        return new Outcome(refused, THREADS.getCurrentThreadCpuTime(), THREADS.getCurrentThreadAllocatedBytes());
    }

    private List<Path> samples() throws IOException {
        List<Path> samples = new ArrayList<>();
        for (Path folder : folders) {
            try (Stream<Path> files = Files.walk(folder)) {
                files.filter(Files::isRegularFile).sorted().forEach(samples::add);
            }
        }
        return samples;
    }
}
