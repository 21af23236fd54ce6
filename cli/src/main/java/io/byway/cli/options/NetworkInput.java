package io.byway.cli.options;

import io.byway.engine.Finding;
import io.byway.formats.Contents;
import io.byway.formats.DemandFiles;
import io.byway.formats.Imported;
import io.byway.formats.ImportedDemands;
import io.byway.formats.NetworkFiles;
import io.byway.formats.ReadOptions;
import io.byway.formats.inventory.Inventory;
import io.byway.formats.source.Numbers;
import io.byway.model.Assumptions;
import io.byway.model.BadInputException;
import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.MetricRule;
import io.byway.model.Network;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of every command that reads a network: a picocli {@code @Mixin}. */
public final class NetworkInput {
    private static final Path STANDARD_INPUT = Path.of("-");
    private static final String ALL_AREAS = "all";

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "A router's IS-IS or OSPF database, or a network in any other format; - is standard input.")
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
            description = "The area, level, instance or topology of a router's database, such as 0 or level-2,"
                    + " or all. Default: the largest; for check, audit and inventory, all.")
    private @Nullable String area;

    @Mixin
    private OperatorData data = new OperatorData();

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
            description = "The metrics to use: actual (the default), uniform or inverse-capacity.")
    private String metrics = MetricRule.ACTUAL.id();

    /** A network, with what had to be assumed or left out in reading it, and all the areas that its file holds. */
    public record Loaded(Network network, List<Finding> assumed, List<String> areas) {}

    /** A network and the one that it is compared with, under the same options. */
    public record Compared(Loaded loaded, Network baseline) {}

    /** For a service, which keeps the inventory beside the network and applies it itself. */
    public record Apart(Network network, Inventory inventory) {}

    /** What the files say, before any traffic is estimated or assumed. */
    private record Given(Imported imported, Inventory inventory, Network network, List<String> assumed) {}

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

    /** Counters were taken on only one of the two, and a fit to each would hide how the traffic moves. */
    public Compared readWith(Path baseline, PrintWriter err) {
        if (baseline.equals(STANDARD_INPUT) && file.equals(STANDARD_INPUT)) {
            throw new BadInputException("the network and the baseline cannot both come from standard input");
        }
        Given after = given(file, Objects.requireNonNullElse(area, ALL_AREAS), err);
        Given before = given(baseline, Objects.requireNonNullElse(area, ALL_AREAS), err);
        UnaryOperator<Network> traffic = data.estimate(List.of(before.network(), after.network()), this::content, err);
        return new Compared(
                assume(after, traffic, err), assume(before, traffic, err).network());
    }

    /** As {@link #load}, but the network has none of the inventory's values. */
    public Apart loadApart(PrintWriter err) {
        Given given = given(file, area, err);
        Network whole = assume(given, data.estimate(List.of(given.network()), this::content, err), err)
                .network();
        if (given.inventory().isEmpty()) {
            return new Apart(whole, given.inventory());
        }
        Network bare = withCapacity(given.imported().network(), note -> {});
        return new Apart(
                withMetricsOf(whole, bare)
                        .withTraffic(whole.demands(), whole.caveats().estimate()),
                given.inventory());
    }

    private Loaded read(Path file, @Nullable String area, PrintWriter err) {
        Given given = given(file, area, err);
        return assume(given, data.estimate(List.of(given.network()), this::content, err), err);
    }

    private Given given(Path file, @Nullable String area, PrintWriter err) {
        checkOptions(file);
        Imported imported = NetworkFiles.read(sourceName(file), content(file), ReadOptions.parse(format, area));
        tell(err, file, imported.summary(), imported.messages());
        List<String> assumed = new ArrayList<>(leftOut(imported));
        Inventory inventory = data.inventory(this::content, err);
        Network network = data.describe(imported.network(), inventory, err);
        if (demands != null) {
            ImportedDemands traffic = DemandFiles.read(sourceName(demands), content(demands), network);
            tell(err, demands, traffic.summary(), traffic.messages());
            traffic.skipped().forEach(skipped -> assumed.add("Of the demands, Byway " + skipped.message()));
            network = network.withTraffic(traffic.demands(), traffic.estimate());
        }
        return new Given(imported, inventory, withCapacity(network, noting(assumed, err)), assumed);
    }

    /** The traffic comes first: counters were measured under the real metrics. */
    private Loaded assume(Given given, UnaryOperator<Network> traffic, PrintWriter err) {
        List<String> assumed = new ArrayList<>(given.assumed());
        Network network = assumptions().apply(traffic.apply(given.network()), noting(assumed, err));
        return new Loaded(
                network,
                assumed.stream().map(Finding::assumed).toList(),
                given.imported().areas());
    }

    private void checkOptions(Path file) {
        assumptions();
        if (demands != null && data.counters().isPresent()) {
            throw new BadInputException("--demands and --counters both give the traffic; choose one");
        }
        List<@Nullable Path> others = new ArrayList<>(data.files());
        others.add(demands);
        if (file.equals(STANDARD_INPUT) && file.equals(demands)) {
            throw new BadInputException("the network and the demands cannot both come from standard input");
        }
        if (Collections.frequency(others, STANDARD_INPUT) > (file.equals(STANDARD_INPUT) ? 0 : 1)) {
            throw new BadInputException("only one file can come from standard input");
        }
    }

    private Assumptions assumptions() {
        return new Assumptions(null, MetricRule.parse(metrics), gravity, scale);
    }

    private Network withCapacity(Network network, Consumer<String> notes) {
        return capacity == null
                ? network
                : new Assumptions(Numbers.rate("--capacity", capacity, 0), MetricRule.ACTUAL, false, 1)
                        .apply(network, notes);
    }

    /** Metrics by inverse capacity depend on the inventory. Both networks list their links in the same order. */
    private Network withMetricsOf(Network whole, Network bare) {
        if (assumptions().metrics() == MetricRule.ACTUAL) {
            return bare;
        }
        Iterator<Link> links = whole.links().iterator();
        Iterator<Lan.Member> members =
                whole.lans().stream().flatMap(lan -> lan.members().stream()).iterator();
        return bare.withLinks(bare.links().stream()
                        .map(link -> {
                            Link other = links.next();
                            return link.withMetrics(other.metric(), other.reverseMetric());
                        })
                        .toList())
                .withLans(bare.lans().stream()
                        .map(lan -> lan.withMembers(lan.members().stream()
                                .map(member -> member.withMetric(members.next().metric()))
                                .toList()))
                        .toList());
    }

    private static Consumer<String> noting(List<String> assumed, PrintWriter err) {
        return note -> {
            err.println("  " + note);
            assumed.add("Byway " + note);
        };
    }

    private static List<String> leftOut(Imported imported) {
        List<String> notes = new ArrayList<>();
        if (imported.areas().size()
                > Math.max(1, imported.network().igp().areas().size())) {
            notes.add(
                    "Only " + imported.area() + " was judged; the input holds " + String.join(", ", imported.areas()));
        }
        imported.unseen().forEach(note -> notes.add(Character.toUpperCase(note.charAt(0)) + note.substring(1)));
        imported.skipped().forEach(skipped -> notes.add("Byway " + skipped.message()));
        return notes;
    }

    /** Whether the network's metrics are a rule's, and not the input's own. */
    public boolean replacesMetrics() {
        return MetricRule.parse(metrics) != MetricRule.ACTUAL;
    }

    /** What reports call the network: the file's name without folder or extension. */
    public String name() {
        if (file.equals(STANDARD_INPUT)) {
            return "stdin";
        }
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.\\w+(\\.gz)?$", "");
    }

    static String sourceName(Path path) {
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
