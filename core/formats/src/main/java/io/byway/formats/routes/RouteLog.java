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
        speakers.put(0, routerOf(source.name()));
    }

    /** None if it holds no routes. */
    public static List<RouteTable> read(Source source) {
        return source.whole(() -> new RouteLog(source).read(new TerminalLog(source)));
    }

    /** What a router is called whose output has no prompt. */
    public static String routerOf(String file) {
        return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1)
                .replaceFirst("(?i)(\\.(txt|json|log|out|raw|gz))+$", "");
    }

    private List<RouteTable> read(TerminalLog log) {
        List<TerminalLog.Line> output = new ArrayList<>();
        String command = "";
        for (TerminalLog.Line line : log.lines()) {
            Matcher prompt = mayBePrompt(line) ? PROMPT.matcher(line.text()) : null;
            if (prompt != null && prompt.matches() && TerminalLog.isPrompt(line.text())) {
                readOutput(command, output, log);
                output = new ArrayList<>();
                command = prompt.group(2);
                // A shell's prompt names the machine that vtysh was run on, and so the router too.
                speakers.put(line.number(), prompt.group(1));
            } else {
                output.add(line);
            }
        }
        readOutput(command, output, log);
        if (log.stopsAtPager() && !output.isEmpty()) {
            sinkAt(output.get(0).number()).fault = TerminalLog.AT_PAGER;
        }
        for (JsonBlock document : log.documents()) {
            if (document.mentions("\"nexthops\"")) {
                source.at(
                        document.firstLine(),
                        () -> FrrJsonRoutes.read(document.parse(), source, sinkAt(document.firstLine())));
            }
        }
        return routers.entrySet().stream()
                .map(each -> each.getValue().table(each.getKey(), source.name()))
                .filter(table -> !table.routes().isEmpty())
                .toList();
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
    private void readOutput(String command, List<TerminalLog.Line> output, TerminalLog log) {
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
        TerminalLog.Line last = output.get(output.size() - 1);
        if (!log.hasBlankAfter(last)) {
            readers.get(0).stopsAbruptly();
        }
        source.at(last.number(), () -> readers.forEach(RouteReader::finish));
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
