package io.byway.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Help;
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
            new Group("Capacities and traffic", "--inventory --counters --demands --gravity --capacity --scale"),
            new Group("What if", "--baseline --fail --drain --set-metric --changes"),
            new Group("Seldom needed", "--top --format --area --metrics --seed --threads --help --version"));

    private HelpLayout() {}

    static void applyTo(CommandLine command) {
        command.getCommandSpec().usageMessage().abbreviateSynopsis(true);
        Map<String, CommandLine.IHelpSectionRenderer> sections = command.getHelpSectionMap();
        sections.put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING, help -> "");
        sections.put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST, HelpLayout::commands);
        sections.put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, HelpLayout::options);
        command.getSubcommands().values().forEach(HelpLayout::applyTo);
    }

    private static String commands(Help help) {
        List<Group> inOrder = Stream.concat(COMMANDS.stream().skip(1), Stream.of(COMMANDS.get(0)))
                .toList();
        StringBuilder text = new StringBuilder();
        for (Group group : inOrder) {
            Map<String, Help> commands = new LinkedHashMap<>();
            members(group, COMMANDS, help.subcommands().keySet())
                    .forEach(name -> commands.put(name, help.subcommands().get(name)));
            if (!commands.isEmpty()) {
                text.append(heading(help, group)).append(help.commandList(commands));
            }
        }
        return text.toString();
    }

    private static String options(Help help) {
        if (!help.subcommands().isEmpty()) {
            return help.optionList();
        }
        Map<String, OptionSpec> options = new LinkedHashMap<>();
        help.commandSpec().options().stream()
                .filter(option -> option.group() == null && !option.hidden())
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
        return text.append(help.optionListGroupSections()).toString();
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
