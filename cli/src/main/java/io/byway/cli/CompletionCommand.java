package io.byway.cli;

import io.byway.cli.output.ExitCode;
import io.byway.engine.Destinations;
import io.byway.engine.Protect;
import io.byway.engine.Scheme;
import io.byway.formats.Format;
import io.byway.model.MetricRule;
import io.byway.optimizer.Goal;
import io.byway.optimizer.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Function;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Spec;

/** {@code byway generate-completion}. Picocli's own would offer enums in upper case, and no scheme or format. */
@Command(
        name = "generate-completion",
        description = "Prints a completion script for bash and zsh.",
        footer = "  source <(byway generate-completion)")
final class CompletionCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() {
        CommandSpec root = spec.root();
        CommandSpec completed = withChoices(root);
        root.subcommands()
                .forEach((name, command) -> completed.addSubcommand(name, withChoices(command.getCommandSpec())));
        spec.commandLine().getOut().print(AutoComplete.bash(root.name(), new CommandLine(completed)));
        return ExitCode.DONE;
    }

    /** A copy of the command's arguments, each with the words that it takes. */
    private static CommandSpec withChoices(CommandSpec command) {
        CommandSpec copy = CommandSpec.create().name(command.name());
        for (OptionSpec option : command.options()) {
            // The script keeps an option's words under its label, so no two may share one.
            OptionSpec.Builder builder =
                    OptionSpec.builder(option.names()).type(option.type()).paramLabel(option.longestName());
            List<String> words = choices(option.longestName(), option);
            copy.addOption((words.isEmpty() ? builder : builder.completionCandidates(words)).build());
        }
        for (PositionalParamSpec parameter : command.positionalParameters()) {
            PositionalParamSpec.Builder builder = PositionalParamSpec.builder(parameter);
            List<String> words = choices("", parameter);
            copy.addPositional((words.isEmpty() ? builder : builder.completionCandidates(words)).build());
        }
        return copy;
    }

    private static List<String> choices(String option, ArgSpec argument) {
        return switch (option) {
            case "--scheme" -> ids(Scheme.values(), Scheme::id);
            case "--protect" -> ids(Protect.values(), Protect::id);
            case "--format" -> ids(Format.values(), Format::id);
            case "--metrics" -> ids(MetricRule.values(), MetricRule::id);
            case "--method" -> ids(Method.values(), Method::id);
            case "--destinations" -> ids(Destinations.values(), Destinations::id);
            case "--goal" ->
                Arrays.stream(Goal.values())
                        .filter(goal -> goal != Goal.EXTEND)
                        .map(Goal::id)
                        .toList();
            default ->
                argument.typeInfo().getEnumConstantNames().stream()
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .toList();
        };
    }

    private static <T> List<String> ids(T[] constants, Function<T, String> id) {
        return Arrays.stream(constants).map(id).toList();
    }
}
