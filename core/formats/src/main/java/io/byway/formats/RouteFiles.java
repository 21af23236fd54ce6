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
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads the routes and backups that routers have installed, as FRR, IOS XR, IOS XE and Junos print them. */
public final class RouteFiles {
    private static final int FOLDER_DEPTH = 3;

    private RouteFiles() {}

    /**
     * The tables in files and folders. A file in a folder that holds no routes is passed over, and told to {@code skipped}.
     *
     * @throws BadInputException if a file that is named holds none, or a whole folder
     */
    public static List<RouteTable> read(List<Path> paths, Consumer<String> skipped) {
        List<RouteTable> tables = new ArrayList<>();
        for (Path path : paths) {
            tables.addAll(
                    Files.isDirectory(path) ? readFolder(path, skipped) : read(path.toString(), Contents.of(path)));
        }
        return tables;
    }

    /** One table for each router whose prompt is in the content; without prompts, one that is named after the source. */
    public static List<RouteTable> read(String sourceName, byte[] content) {
        Source source = Source.decode(sourceName, content);
        return source.whole(() -> RouteLog.read(source));
    }

    private static List<RouteTable> readFolder(Path folder, Consumer<String> skipped) {
        List<RouteTable> tables = new ArrayList<>();
        for (Path file : filesIn(folder)) {
            try {
                tables.addAll(read(file.toString(), Contents.of(file)));
            } catch (BadInputException unreadable) {
                skipped.accept(String.valueOf(unreadable.getMessage()));
            }
        }
        if (tables.isEmpty()) {
            throw new BadInputException(folder + ": no file in this folder holds routes; " + RouteLog.COMMANDS);
        }
        return tables;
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
