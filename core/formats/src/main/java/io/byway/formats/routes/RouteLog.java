package io.byway.formats.routes;

import io.byway.formats.lsdb.JsonBlock;
import io.byway.formats.lsdb.TerminalLog;
import io.byway.formats.source.Source;
import io.byway.model.RouteTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a terminal log at its prompts, and gives each command's output to the reader that knows it. */
public final class RouteLog {
    public static final String COMMANDS =
            "run 'show ip route' on FRR, 'show isis fast-reroute detail' or 'show route' on"
                    + " IOS XR, 'show isis rib' or 'show ip ospf rib' on IOS XE, or 'show route extensive' on Junos";

    private static final Pattern PROMPT =
            Pattern.compile("(?:RP/[\\w/]+:|[\\w.-]+@)?([\\w.-]+)(?:\\([\\w-]+\\))?[#>] ?(.*)");

    private static final List<Function<RouteSink, RouteReader>> READERS = List.of(
            FrrRoutes::new,
            FrrIsisRoutes::new,
            CiscoRoutes::new,
            CiscoRoutingEntries::new,
            XrIsisRoutes::new,
            XeRibs::new,
            CiscoCef::new,
            JunosRoutes::new);

    private final Source source;
    private final Map<String, RouteSink> routers = new LinkedHashMap<>();

    /** Whose output starts at each line. */
    private final TreeMap<Integer, String> speakers = new TreeMap<>();

    private RouteLog(Source source) {
        this.source = source;
        String file = source.name()
                .substring(
                        Math.max(source.name().lastIndexOf('/'), source.name().lastIndexOf('\\')) + 1);
        speakers.put(0, file.replaceFirst("(?i)(\\.(txt|json|log|out|raw|gz))+$", ""));
    }

    public static List<RouteTable> read(Source source) {
        return new RouteLog(source).read(new TerminalLog(source));
    }

    private List<RouteTable> read(TerminalLog log) {
        List<TerminalLog.Line> output = new ArrayList<>();
        String command = "";
        for (TerminalLog.Line line : log.lines()) {
            Matcher prompt = mayBePrompt(line) ? PROMPT.matcher(line.text()) : null;
            if (prompt != null && prompt.matches() && TerminalLog.isPrompt(line.text())) {
                readOutput(command, output);
                output = new ArrayList<>();
                command = prompt.group(2);
                // A shell's prompt names the machine that vtysh was run on, and so the router too.
                speakers.put(line.number(), prompt.group(1));
            } else {
                output.add(line);
            }
        }
        readOutput(command, output);
        for (JsonBlock document : log.documents()) {
            if (document.mentions("\"nexthops\"")) {
                source.at(
                        document.firstLine(),
                        () -> FrrJsonRoutes.read(document.parse(), source, sinkAt(document.firstLine())));
            }
        }
        List<RouteTable> tables = routers.entrySet().stream()
                .map(each -> new RouteTable(
                        each.getKey(), source.name(), each.getValue().routes()))
                .filter(table -> !table.routes().isEmpty())
                .toList();
        if (tables.isEmpty()) {
            throw source.error("there are no IS-IS or OSPF routes in it; " + COMMANDS);
        }
        return tables;
    }

    private static boolean mayBePrompt(TerminalLog.Line line) {
        int space = line.text().indexOf(' ');
        int mark = Math.max(line.text().indexOf('#'), line.text().indexOf('>'));
        return mark > 0 && (space < 0 || mark < space) && !FrrRoutes.startsRoute(line.text());
    }

    private RouteSink sinkAt(int line) {
        return routers.computeIfAbsent(
                Objects.requireNonNull(speakers.floorEntry(line)).getValue(), key -> new RouteSink());
    }

    /** A reader keeps the lines for as long as it knows them, so outputs may follow each other without a prompt. */
    private void readOutput(String command, List<TerminalLog.Line> output) {
        if (output.isEmpty() || command.matches(".*\\bvrf (?!default\\b|all\\b).*")) {
            return;
        }
        RouteSink sink = sinkAt(output.get(0).number());
        sink.startOutput(command);
        List<RouteReader> readers = new ArrayList<>(
                READERS.stream().map(reader -> reader.apply(sink)).toList());
        for (TerminalLog.Line line : output) {
            source.at(line.number(), () -> {
                if (!sink.inAnotherVrf(line.text())) {
                    offer(readers, line.text());
                }
            });
        }
        source.at(output.get(output.size() - 1).number(), () -> readers.forEach(RouteReader::finish));
    }

    private static void offer(List<RouteReader> readers, String line) {
        for (int i = 0; i < readers.size(); i++) {
            if (readers.get(i).take(line)) {
                if (i > 0) {
                    readers.get(0).finish();
                    readers.add(0, readers.remove(i));
                }
                return;
            }
        }
    }
}
