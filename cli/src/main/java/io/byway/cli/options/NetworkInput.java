package io.byway.cli.options;

import io.byway.engine.Finding;
import io.byway.formats.Contents;
import io.byway.formats.DemandFiles;
import io.byway.formats.Imported;
import io.byway.formats.ImportedDemands;
import io.byway.formats.NetworkFiles;
import io.byway.formats.ReadOptions;
import io.byway.formats.source.Numbers;
import io.byway.model.Assumptions;
import io.byway.model.BadInputException;
import io.byway.model.MetricRule;
import io.byway.model.Network;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of every command that reads a network: a picocli {@code @Mixin}. */
public final class NetworkInput {
    private static final Path STANDARD_INPUT = Path.of("-");
    private static final String ALL_AREAS = "all";

    @Parameters(index = "0", paramLabel = "FILE", description = "The network, in any format; - is standard input.")
    private Path file = STANDARD_INPUT;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            completionCandidates = Choices.Formats.class,
            description = "One of ${COMPLETION-CANDIDATES}. Default: detected from the content.")
    private @Nullable String format;

    @Option(
            names = "--area",
            paramLabel = "AREA",
            description = "The area, level, instance or topology of a router's database, such as 0 or level-2."
                    + " Default: the largest.")
    private @Nullable String area;

    @Option(
            names = "--demands",
            paramLabel = "FILE",
            description = "A traffic matrix: JSON, CSV (from,to,rate or square), REPETITA, TOTEM or SNDlib.")
    private @Nullable Path demands;

    @Option(names = "--gravity", description = "Make a gravity traffic matrix if there are no demands.")
    private boolean gravity;

    @Option(names = "--capacity", paramLabel = "RATE", description = "The capacity of links that have none, as in 10G.")
    private @Nullable String capacity;

    @Option(names = "--scale", paramLabel = "X", description = "Multiply every demand by X.")
    private double scale = 1;

    @Option(
            names = "--metrics",
            paramLabel = "RULE",
            description = "actual (the default), uniform or inverse-capacity.")
    private String metrics = MetricRule.ACTUAL.id();

    /** A network, with what had to be assumed or left out in reading it, and all the areas that its file holds. */
    public record Loaded(Network network, List<Finding> assumed, List<String> areas) {}

    /** Standard input can be read only once, and a baseline needs the same files. */
    private byte @Nullable [] standardInput;

    /** Reads the files and applies the options, telling {@code err} what was found, skipped and assumed. */
    public Network load(PrintWriter err) {
        return readOneArea(err).network();
    }

    /** As {@link #load}, with what was assumed. */
    public Loaded readOneArea(PrintWriter err) {
        return read(file, area, err);
    }

    /** As {@link #load}, for the commands that give a verdict. They take every area unless told otherwise. */
    public Loaded read(PrintWriter err) {
        return read(file, Objects.requireNonNullElse(area, ALL_AREAS), err);
    }

    /** Another network, under the same options. */
    public Loaded readBaseline(Path baseline, PrintWriter err) {
        if (baseline.equals(STANDARD_INPUT) && file.equals(STANDARD_INPUT)) {
            throw new BadInputException("the network and the baseline cannot both come from standard input");
        }
        return read(baseline, Objects.requireNonNullElse(area, ALL_AREAS), err);
    }

    private Loaded read(Path file, @Nullable String area, PrintWriter err) {
        Assumptions assumptions = new Assumptions(
                capacity == null ? null : Numbers.rate("--capacity", capacity, 0),
                MetricRule.parse(metrics),
                gravity,
                scale);
        ReadOptions options = ReadOptions.parse(format, area);
        if (file.equals(STANDARD_INPUT) && file.equals(demands)) {
            throw new BadInputException("the network and the demands cannot both come from standard input");
        }
        Imported imported = NetworkFiles.read(sourceName(file), content(file), options);
        tell(err, file, imported.summary(), imported.messages());
        List<String> assumed = new ArrayList<>(leftOut(imported));
        Network network = imported.network();
        if (demands != null) {
            ImportedDemands traffic = DemandFiles.read(sourceName(demands), content(demands), network);
            tell(err, demands, traffic.summary(), traffic.messages());
            traffic.skipped().forEach(skipped -> assumed.add("Of the demands, Byway " + skipped.message()));
            network = network.withDemands(traffic.demands());
        }
        network = assumptions.apply(network, note -> {
            err.println("  " + note);
            assumed.add("Byway " + note);
        });
        return new Loaded(network, assumed.stream().map(Finding::assumed).toList(), imported.areas());
    }

    private static List<String> leftOut(Imported imported) {
        List<String> notes = new ArrayList<>();
        if (imported.areas().size()
                > Math.max(1, imported.network().igp().areas().size())) {
            notes.add(
                    "Only " + imported.area() + " was judged; the input holds " + String.join(", ", imported.areas()));
        }
        imported.skipped().forEach(skipped -> notes.add("Byway " + skipped.message()));
        return notes;
    }

    /** What reports call the network: the file's name without folder or extension. */
    public String name() {
        if (file.equals(STANDARD_INPUT)) {
            return "stdin";
        }
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.\\w+(\\.gz)?$", "");
    }

    private static String sourceName(Path path) {
        return path.equals(STANDARD_INPUT) ? "standard input" : path.toString();
    }

    private byte[] content(Path path) {
        if (!path.equals(STANDARD_INPUT)) {
            return Contents.of(path);
        }
        if (standardInput == null) {
            standardInput = Contents.of(sourceName(path), System.in);
        }
        return standardInput;
    }

    private static void tell(PrintWriter err, Path path, String summary, List<String> messages) {
        err.println(sourceName(path) + ": " + summary);
        messages.forEach(message -> err.println("  " + message));
    }
}
