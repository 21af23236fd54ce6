package io.byway.cli;

import io.byway.cli.analysis.AnalyzeCommand;
import io.byway.cli.analysis.AuditCommand;
import io.byway.cli.analysis.CheckCommand;
import io.byway.cli.analysis.ExplainCommand;
import io.byway.cli.analysis.OverheadCommand;
import io.byway.cli.analysis.RepairsCommand;
import io.byway.cli.analysis.VerifyCommand;
import io.byway.cli.output.ExitCode;
import io.byway.cli.remote.ExportCommand;
import io.byway.cli.remote.ImportCommand;
import io.byway.cli.remote.PushCommand;
import io.byway.cli.remote.WatchCommand;
import io.byway.cli.server.UpCommand;
import io.byway.cli.study.ExtendCommand;
import io.byway.cli.study.OptimizeCommand;
import io.byway.model.BadInputException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code byway} command. */
@Command(
        name = "byway",
        description = "Shows what IP fast reroute leaves unprotected or overloads, and what to change.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        usageHelpAutoWidth = true,
        sortOptions = false,
        versionProvider = Byway.Version.class,
        footerHeading = "%nExamples:%n",
        footer = {
            "  byway check isis-database.txt",
            "  byway check core.json --drain ams1",
            "  byway up --demo",
            "  byway help optimize"
        })
public final class Byway {
    private static final List<Class<?>> COMMANDS = List.of(
            // One per line. HelpLayout gives each its place in the help text.
            CheckCommand.class,
            UpCommand.class,
            PushCommand.class,
            WatchCommand.class,
            ExportCommand.class,
            ImportCommand.class,
            AnalyzeCommand.class,
            RepairsCommand.class,
            ExplainCommand.class,
            AuditCommand.class,
            VerifyCommand.class,
            OverheadCommand.class,
            ConvertCommand.class,
            InventoryCommand.class,
            GenerateCommand.class,
            OptimizeCommand.class,
            ExtendCommand.class,
            CompletionCommand.class,
            CommandLine.HelpCommand.class);

    private Byway() {}

    public static void main(String[] args) {
        PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        System.exit(run(out, err, args));
    }

    /** Runs one command and returns its {@link ExitCode}. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = new CommandLine(new Byway());
        commandsFor(args).forEach(line::addSubcommand);
        HelpLayout.applyTo(line);
        line.setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((fault, given) -> misused(fault, given, err))
                .setExecutionExceptionHandler((fault, command, parsed) -> failed(fault, err));
        try {
            int code = line.execute(args);
            if (out.checkError() && code < ExitCode.BAD_INPUT) {
                err.println("byway: the output could not be written in full");
                return ExitCode.FAILED;
            }
            return code;
        } catch (OutOfMemoryError exhausted) {
            err.println("byway: out of memory; give Java more, as in JAVA_OPTS=-Xmx8g");
            return ExitCode.FAILED;
        } catch (Error fault) {
            // Left to the JVM it would exit with 1, which means that a gate is not met.
            return failed(fault, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Only the named command where there is one, because reading every command's options slows the start. */
    private static List<Class<?>> commandsFor(String[] args) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> args.length > 0
                        && command != CompletionCommand.class
                        && command != CommandLine.HelpCommand.class
                        && command.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        return named.isEmpty() ? COMMANDS : named;
    }

    private static int misused(CommandLine.ParameterException fault, String[] args, PrintWriter err) {
        err.println("byway: "
                + (fault.getCause() instanceof BadInputException cause ? cause.getMessage() : fault.getMessage()));
        CommandLine.UnmatchedArgumentException.printSuggestions(fault, err);
        if (args.length == 0) {
            fault.getCommandLine().usage(err);
        } else {
            err.println("Try '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        }
        return ExitCode.BAD_INPUT;
    }

    private static int failed(Throwable fault, PrintWriter err) {
        boolean expected = fault instanceof BadInputException
                || fault instanceof IOException
                || fault instanceof UncheckedIOException;
        err.println("byway: " + (expected ? fault.getMessage() : "internal error"));
        if (!expected) {
            fault.printStackTrace(err);
        }
        return fault instanceof BadInputException ? ExitCode.BAD_INPUT : ExitCode.FAILED;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "byway " + Objects.requireNonNullElse(Byway.class.getPackage().getImplementationVersion(), "unpackaged")
            };
        }
    }
}
