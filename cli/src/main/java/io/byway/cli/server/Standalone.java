package io.byway.cli.server;

import java.io.IOException;
import java.util.Map;

/**
 * The all-in-one application. The {@code byway} script puts it on the class path only for {@code up}, so that the other
 * commands neither build nor load it.
 */
final class Standalone {
    private static final String ENTRY_POINT = "io.quarkus.bootstrap.runner.QuarkusEntryPoint";

    private final Class<?> entryPoint;

    private Standalone(Class<?> entryPoint) {
        this.entryPoint = entryPoint;
    }

    static Standalone find() throws IOException {
        try {
            return new Standalone(Class.forName(ENTRY_POINT));
        } catch (ClassNotFoundException absent) {
            throw new IOException("the services are not on the class path; start them with the byway script", absent);
        }
    }

    /** Runs it with these configuration properties. It ends the JVM when it stops. */
    void run(Map<String, String> settings) throws ReflectiveOperationException {
        settings.forEach(System::setProperty);
        entryPoint.getMethod("main", String[].class).invoke(null, (Object) new String[0]);
    }
}
