package io.byway.cli;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Arranges every help text so that it leads with what most people need. */
final class HelpLayout {
    /** The first group takes whatever no group names. */
    private record Group(String heading, List<String> names) {
        Group(String heading, String names) {
            this(heading, List.of(names.split(" ", -1)));
        }
    }

    private static final List<Group> COMMANDS = List.of(
            new Group("Other commands", ""),
            new Group("Start here", "check up"),
            new Group("Look closer", "analyze repairs explain audit verify overhead"),
            new Group("Improve the network", "optimize extend"),
            new Group("Files", "inventory convert generate"),
            new Group("A running Byway", "push watch export import"));

    private static final List<Group> OPTIONS = List.of(
            new Group("Options", ""),
            new Group("What if", "--fail --drain --set-metric --changes --baseline"),
            new Group("Capacities and traffic", "--inventory --counters --demands --gravity --capacity --scale"),
            new Group(
                    "Traffic from Prometheus",
                    "--prometheus --peak --prometheus-every --prometheus-query --router-label --interface-label"
                            + " --prometheus-token-file"),
            new Group("Scope", "--area --destinations --max-labels"),
            new Group("What may change", "--pin --max-metric --asymmetric --allow-overload"),
            new Group("The routers' commands", "--config --protocol --igp-area --igp-instance"),
            new Group(
                    "Seldom needed",
                    "--method --iterations --kafka-port --top --format --metrics --seed --threads --help --version"),
            new Group(
                    "To vary --method greedy or textbook",
                    "--neighbour --acceptance --temperature --tabu --restart-after --tunnel-after"));

    private HelpLayout() {}

    static void applyTo(CommandLine command) {
        Map<String, CommandLine.IHelpSectionRenderer> sections = command.getHelpSectionMap();
        sections.put(UsageMessageSpec.SECTION_KEY_SYNOPSIS, HelpLayout::synopsis);
        sections.put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING, help -> "");
        sections.put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST, HelpLayout::commands);
        sections.put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, HelpLayout::options);
        command.getSubcommands().values().forEach(HelpLayout::applyTo);
    }

    /** Names what is required, and no other option. */
    private static String synopsis(Help help) {
        CommandSpec command = help.commandSpec();
        if (command.usageMessage().customSynopsis().length > 0) {
            return help.customSynopsis();
        }
        Stream<String> required = Stream.<ArgSpec>concat(
                        command.positionalParameters().stream(),
                        command.options().stream().filter(OptionSpec::required))
                .map(argument -> (argument instanceof OptionSpec option ? option.longestName() : "")
                        + help.parameterLabelRenderer().renderParameterLabel(argument, help.ansi(), List.of()));
        String name = command.qualifiedName() + (help.subcommands().isEmpty() ? "" : " COMMAND");
        return Stream.concat(Stream.of(name), required)
                .collect(Collectors.joining(" ", "", " [OPTIONS]%n".formatted()));
    }

    private static String commands(Help help) {
        List<Group> inOrder = Stream.concat(COMMANDS.stream().skip(1), Stream.of(COMMANDS.get(0)))
                .toList();
        StringBuilder text = new StringBuilder();
        for (Group group : inOrder) {
            List<String> names = members(group, COMMANDS, help.subcommands().keySet());
            if (!names.isEmpty()) {
                text.append(heading(help, group));
                names.forEach(name -> text.append("  %-9s  %s%n".formatted(name, summary(help, name))));
            }
        }
        return text.toString();
    }

    /** The first line of a command's description, which must stand alone. Picocli's {@code help} has a header for that. */
    private static String summary(Help help, String command) {
        UsageMessageSpec usage =
                requireNonNull(help.subcommands().get(command)).commandSpec().usageMessage();
        return (usage.header().length > 0 ? usage.header() : usage.description())[0];
    }

    private static String options(Help help) {
        if (!help.subcommands().isEmpty()) {
            return help.optionList();
        }
        Map<String, OptionSpec> options = new LinkedHashMap<>();
        help.commandSpec().options().stream()
                .filter(option -> !option.hidden())
                .forEach(option -> options.put(option.longestName(), option));
        StringBuilder text = new StringBuilder();
        for (Group group : OPTIONS) {
            List<String> names = members(group, OPTIONS, options.keySet());
            if (!names.isEmpty()) {
                text.append(heading(help, group))
                        .append(help.optionListExcludingGroups(
                                names.stream().map(options::get).toList(),
                                help.createDefaultLayout(),
                                null,
                                help.parameterLabelRenderer()));
            }
        }
        return text.toString();
    }

    private static List<String> members(Group group, List<Group> groups, Set<String> present) {
        if (!group.equals(groups.get(0))) {
            return group.names().stream().filter(present::contains).toList();
        }
        return present.stream()
                .filter(name -> groups.stream().noneMatch(other -> other.names().contains(name)))
                .toList();
    }

    private static String heading(Help help, Group group) {
        return help.createHeading("%n" + group.heading() + ":%n");
    }
}
