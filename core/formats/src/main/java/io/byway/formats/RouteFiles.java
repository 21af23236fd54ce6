package io.byway.formats;

import io.byway.formats.routes.RouteLog;
import io.byway.formats.source.Source;
import io.byway.model.BadInputException;
import io.byway.model.RouteTable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads the routes and backups that routers have installed, as FRR, IOS XR, IOS XE and Junos print them. */
public final class RouteFiles {
    private static final int FOLDER_DEPTH = 3;
    private static final String COMMANDS =
            "run 'show ip route' on FRR, 'show isis fast-reroute detail' or 'show route' on"
                    + " IOS XR, 'show isis rib' or 'show ip ospf rib' on IOS XE, or 'show route extensive' on Junos";
    private static final String NO_ROUTES = "there are no IS-IS or OSPF routes in it; " + COMMANDS;

    private RouteFiles() {}

    /**
     * The tables in files and folders. A file in a folder that holds no routes gives a table without any, whose
     * {@link RouteTable#fault} says why, so that an audit can tell whether a router's table has been lost.
     *
     * @throws BadInputException if routes are damaged, or if a file that is named holds none, or a whole folder
     */
    public static List<RouteTable> read(List<Path> paths) {
        List<RouteTable> tables = new ArrayList<>();
        for (Path path : paths) {
            tables.addAll(Files.isDirectory(path) ? readFolder(path) : read(path.toString(), Contents.of(path)));
        }
        return tables;
    }

    /** One table for each router whose prompt is in the content; without prompts, one that is named after the source. */
    public static List<RouteTable> read(String sourceName, byte[] content) {
        Source source = Source.decode(sourceName, content);
        List<RouteTable> tables = RouteLog.read(source);
        if (tables.isEmpty()) {
            throw source.error(NO_ROUTES);
        }
        return tables;
    }

    private static List<RouteTable> readFolder(Path folder) {
        List<RouteTable> tables = filesIn(folder).stream()
                .flatMap(file -> readInFolder(file).stream())
                .toList();
        if (tables.stream().allMatch(table -> table.routes().isEmpty())) {
            throw new BadInputException(folder + ": no file in this folder holds routes; " + COMMANDS);
        }
        return tables;
    }

    private static List<RouteTable> readInFolder(Path file) {
        Source source;
        try {
            source = Source.decode(file.toString(), Contents.of(file));
        } catch (BadInputException noText) {
            return withoutRoutes(file, noText);
        }
        List<RouteTable> tables = RouteLog.read(source);
        return tables.isEmpty() ? withoutRoutes(file, source.error(NO_ROUTES)) : tables;
    }

    private static List<RouteTable> withoutRoutes(Path file, BadInputException why) {
        return List.of(
                new RouteTable(RouteLog.routerOf(file.toString()), file.toString(), List.of(), why.getMessage()));
    }

    private static List<Path> filesIn(Path folder) {
        try (Stream<Path> files = Files.walk(folder, FOLDER_DEPTH)) {
            return files.filter(Files::isRegularFile)
                    .filter(file -> !file.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException fault) {
            throw new BadInputException(folder + ": cannot be listed: " + fault.getMessage());
        }
    }
}
