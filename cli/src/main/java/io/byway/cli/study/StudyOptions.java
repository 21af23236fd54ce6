package io.byway.cli.study;

import io.byway.cli.options.Durations;
import io.byway.cli.options.NetworkInput;
import io.byway.cli.output.ExitCode;
import io.byway.cli.output.JsonOutput;
import io.byway.cli.output.ListLength;
import io.byway.cli.output.StatusLine;
import io.byway.engine.Findings;
import io.byway.engine.Protect;
import io.byway.engine.Scheme;
import io.byway.formats.NetworkJson;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import io.byway.optimizer.Goal;
import io.byway.optimizer.Optimizer;
import io.byway.optimizer.StudyRequest;
import io.byway.optimizer.StudyResult;
import io.byway.report.HtmlReport;
import io.byway.report.TextReport;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** What {@code optimize} and {@code extend} share: a picocli {@code @Mixin} that runs a study and delivers it. */
final class StudyOptions {
    private static final double DEFAULT_SECONDS = 30;

    private enum Output {
        TABLE,
        JSON,
        HTML
    }

    @Option(
            names = "--protect",
            paramLabel = "MODE",
            description = "link (the default) or node; for optimize --goal failures also srlg or node+srlg.")
    private String protect = Protect.LINK.id();

    @Option(
            names = "--scheme",
            paramLabel = "SCHEME",
            description =
                    "The scheme that the peak MLU and the findings are of. Default: deployed if the inventory says what"
                            + " routers run, else lfa; for optimize --goal failures, as for check.")
    private @Nullable String scheme;

    @Option(names = "--allow-overload", description = "Let a proposal raise the peak MLU above both today's and 1.")
    private boolean allowOverload;

    @Option(
            names = "--time",
            paramLabel = "TIME",
            description = "For the whole run, as in 500ms, 30s or 5m. Default for optimize: 30s.")
    private @Nullable String time;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    private @Nullable Integer threads;

    @Option(
            names = "--output",
            paramLabel = "FORM",
            description = "table (the default), json, or html for the findings alone.")
    private Output output = Output.TABLE;

    @Option(
            names = "--top",
            converter = ListLength.class,
            paramLabel = "N",
            description = "The table lists N findings of each kind. Default: 3.")
    private int top = 3;

    @Option(names = "--write", paramLabel = "FILE", description = "Write the changed network there, as native JSON.")
    private @Nullable Path write;

    private final long started = System.nanoTime();

    StudyRequest.Builder request() {
        return StudyRequest.builder()
                .protect(Protect.parse(protect))
                .scheme(scheme == null ? null : Scheme.parse(scheme))
                .allowOverload(allowOverload)
                .seconds(time == null ? null : Durations.seconds("--time", time))
                .threads(threads);
    }

    /** Returns the exit code. */
    int run(
            String name,
            NetworkInput.Loaded input,
            StudyRequest.Builder builder,
            ConfigOptions config,
            CommandLine command)
            throws IOException {
        PrintWriter out = command.getOut();
        PrintWriter err = command.getErr();
        Network network = input.network();
        StudyRequest asked = builder.build();
        if (write != null) {
            requireWritable(write);
        }
        config.check(network, asked);
        double limit = timeLimit(asked);
        if (Double.isFinite(limit)) {
            // Reading the network has used some of the time, and ordering the steps will.
            builder.seconds(
                    Math.max(limit / 10, limit - seconds()) * (config.wanted() ? 1 - ConfigOptions.TIME_SHARE : 1));
        }
        StudyResult result;
        try (StopSignal stop = new StopSignal();
                ProgressBar bar = new ProgressBar(err, StatusLine.onTerminal())) {
            result = Optimizer.run(network, builder.build(), bar::show, stop::received)
                    .with(input.assumed());
        }
        Network proposed = result.applyTo(network);
        Findings findings = Objects.requireNonNull(result.findings());
        if (output == Output.TABLE) {
            new StudyText(network, result, out).print();
        } else {
            err.println(result.headline());
            result.notes().forEach(err::println);
        }
        int cores = Objects.requireNonNullElse(threads, Runtime.getRuntime().availableProcessors());
        boolean ready = config.write(input, result, cores, () -> seconds() > limit, output == Output.TABLE ? out : err);
        switch (output) {
            case TABLE -> out.print(System.lineSeparator() + TextReport.of(name, proposed, findings, top));
            case JSON -> JsonOutput.print(out, result);
            case HTML -> out.print(HtmlReport.of(name, proposed, findings));
        }
        out.flush();
        if (write != null && result.withinLimit()) {
            Files.write(write, NetworkJson.bytes(proposed));
            err.println("Wrote " + write);
        }
        return result.withinLimit() && ready ? ExitCode.DONE : ExitCode.GATE_NOT_MET;
    }

    private static double timeLimit(StudyRequest request) {
        boolean endsByItself = request.iterations() != null || request.goal() == Goal.EXTEND;
        return Objects.requireNonNullElse(request.seconds(), endsByItself ? Double.POSITIVE_INFINITY : DEFAULT_SECONDS);
    }

    private double seconds() {
        return (System.nanoTime() - started) / 1e9;
    }

    /** Before the search, so that a mistyped path does not waste it. */
    private static void requireWritable(Path file) {
        if (file.toString().equals("-")) {
            throw new BadInputException("--write takes a file, not -, because standard output has the result");
        }
        Path folder = file.toAbsolutePath().getParent();
        if (Files.isDirectory(file) || folder == null) {
            throw new BadInputException("--write: " + file + " is a folder");
        }
        if (!Files.isDirectory(folder)) {
            throw new BadInputException("--write: there is no folder " + folder);
        }
        if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            throw new BadInputException("--write: no permission to write " + file);
        }
    }
}
