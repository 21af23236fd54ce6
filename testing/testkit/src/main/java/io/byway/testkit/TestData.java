package io.byway.testkit;

import java.nio.file.Files;
import java.nio.file.Path;

/** This project's own cases and recordings of real routers, under {@code testing/data}. */
public final class TestData {
    private TestData() {}

    /** A file or folder there, such as {@code rfc-figures}. */
    public static Path path(String relative) {
        Path path = Path.of(System.getProperty("byway.root", "."), "testing/data", relative)
                .toAbsolutePath()
                .normalize();
        if (!Files.exists(path)) {
            throw new IllegalArgumentException(path + " is absent");
        }
        return path;
    }
}
