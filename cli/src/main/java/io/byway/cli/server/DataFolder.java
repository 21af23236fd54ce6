package io.byway.cli.server;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** The folder of {@code byway up}, locked for as long as it is open. The lock goes with the process, however it ends. */
final class DataFolder implements AutoCloseable {
    private static final String FORMAT = "byway-data 1";

    private final Path path;
    private final FileChannel lock;

    private DataFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    static DataFolder open(Path given) throws IOException {
        Path path = given.toAbsolutePath().normalize();
        FileChannel lock;
        try {
            Files.createDirectories(path);
            lock = FileChannel.open(path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (FileSystemException fault) {
            throw new IOException(path + " is not a folder that can be written to; choose another with --data", fault);
        }
        try {
            acquire(lock, path);
            checkFormat(path.resolve("format"));
            return new DataFolder(path, lock);
        } catch (IOException fault) {
            lock.close();
            throw fault;
        }
    }

    Path path() {
        return path;
    }

    Path kafka() {
        return path.resolve("kafka");
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private static void acquire(FileChannel lock, Path path) throws IOException {
        String inUse = path + " is in use by another 'byway up'; stop that one, or choose another folder with --data";
        try {
            if (lock.tryLock() == null) {
                throw new IOException(inUse);
            }
        } catch (OverlappingFileLockException inThisProcess) {
            throw new IOException(inUse, inThisProcess);
        }
    }

    private static void checkFormat(Path file) throws IOException {
        String found = Files.exists(file) ? Files.readString(file).strip() : "";
        if (found.isEmpty()) {
            Files.writeString(file, FORMAT + "\n");
        } else if (!found.equals(FORMAT)) {
            throw new IOException(file + " says '" + found + "', but this release reads '" + FORMAT + "'");
        }
    }
}
