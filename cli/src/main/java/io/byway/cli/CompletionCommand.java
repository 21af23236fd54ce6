package io.byway.cli;

import io.byway.cli.output.ExitCode;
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
        description = "Prints a script that completes commands, options and their values in bash and zsh.",
        footerHeading = "%nExample:%n",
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
            OptionSpec.Builder builder =
                    OptionSpec.builder(option.names()).type(option.type()).paramLabel(option.paramLabel());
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
            case "--goal" -> List.of(Goal.LFA.id(), Goal.TRAFFIC.id());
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
