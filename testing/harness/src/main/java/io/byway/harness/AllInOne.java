package io.byway.harness;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** {@code byway up} as a child process, with its data and log in a folder. */
public record AllInOne(Child process, int kafkaPort, Path data) implements AutoCloseable {
    /** Starts it, and waits until it is ready. */
    public static AllInOne start(Path folder, List<String> jvmOptions, String... upOptions) {
        int port = Child.freePort();
        int kafkaPort = Child.freePort();
        Path data = folder.resolve("data");
        List<String> command = command(jvmOptions, "--port", port, "--kafka-port", kafkaPort, "--data", data);
        command.addAll(List.of(upOptions));
        Child process = new Child(command, Map.of(), folder.resolve("up.log"), port);
        return new AllInOne(process.start().awaitReady(), kafkaPort, data);
    }

    /** What the {@code byway} script runs for {@code up}, without its build step. */
    public static List<String> command(List<String> jvmOptions, Object... upOptions) {
        List<String> command = new ArrayList<>(List.of(
                Checkout.java(),
                "-Djava.util.logging.manager=org.jboss.logmanager.LogManager",
                "-XX:FreqInlineSize=100"));
        command.addAll(jvmOptions);
        String classPath = Checkout.application("runtime/standalone") + File.pathSeparator + Checkout.cli();
        command.addAll(List.of("-cp", classPath, "io.byway.cli.Byway", "up"));
        Arrays.stream(upOptions).map(String::valueOf).forEach(command::add);
        return command;
    }

    public Api api() {
        return process.api();
    }

    public Records kafka() {
        return new Records(kafkaPort);
    }

    @Override
    public void close() {
        process.close();
    }
}
