package io.byway.cli.study;

import io.byway.cli.output.ExitCode;
import io.byway.cli.output.JsonOutput;
import io.byway.engine.Protect;
import io.byway.formats.NetworkJson;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import io.byway.optimizer.Optimizer;
import io.byway.optimizer.StudyRequest;
import io.byway.optimizer.StudyResult;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** What {@code optimize} and {@code extend} share: a picocli {@code @Mixin} that runs a study and delivers it. */
final class StudyOptions {
    private enum Output {
        TABLE,
        JSON
    }

    @Option(names = "--protect", paramLabel = "MODE", description = "link (the default) or node.")
    private String protect = Protect.LINK.id();

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    private @Nullable Integer threads;

    @Option(names = "--output", paramLabel = "FORM", description = "table (the default) or json.")
    private Output output = Output.TABLE;

    @Option(names = "--write", paramLabel = "FILE", description = "Write the changed network there, as native JSON.")
    private @Nullable Path write;

    StudyRequest.Builder request() {
        return StudyRequest.builder().protect(Protect.parse(protect)).threads(threads);
    }

    /** Returns the exit code. */
    int run(Network network, StudyRequest request, CommandLine command) throws IOException {
        PrintWriter out = command.getOut();
        PrintWriter err = command.getErr();
        if (write != null) {
            requireWritable(write);
        }
        StudyResult result;
        try (StopSignal stop = new StopSignal();
                ProgressBar bar = new ProgressBar(err, onTerminal())) {
            result = Optimizer.run(network, request, bar::show, stop::received);
        }
        if (output == Output.JSON) {
            JsonOutput.print(out, result);
            result.notes().forEach(err::println);
        } else {
            new StudyText(network, result, out).print();
        }
        out.flush();
        if (write != null && result.withinLimit()) {
            Files.write(write, NetworkJson.bytes(result.applyTo(network)));
            err.println("Wrote " + write);
        }
        return result.withinLimit() ? ExitCode.DONE : ExitCode.GATE_NOT_MET;
    }

    @SuppressWarnings("SystemConsoleNull") // JDK 22 to 24 always have a console; the bar is then redrawn in logs too.
    private static boolean onTerminal() {
        return System.console() != null;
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
