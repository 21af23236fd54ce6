package io.byway.optimizer.exact;

import com.google.ortools.Loader;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Loads OR-Tools' native libraries, which only the exact method and the MLU bound need. */
public final class OrTools {
    private OrTools() {}

    public static void load() {
        try {
            Loader.loadNativeLibraries();
        } catch (RuntimeException | LinkageError unavailable) {
            String message = "cannot load OR-Tools on " + System.getProperty("os.name") + " "
                    + System.getProperty("os.arch") + "; it must unpack and run its libraries in "
                    + System.getProperty("java.io.tmpdir") + " (" + unavailable + ")";
            throw new UncheckedIOException(message, new IOException(unavailable));
        }
    }
}
