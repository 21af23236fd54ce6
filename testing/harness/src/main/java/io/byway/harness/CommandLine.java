package io.byway.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One finished run of a command. */
public record CommandLine(int exitCode, String out, String err) {
    /** The packaged command line, with these JVM options. */
    public static CommandLine byway(List<String> jvmOptions, Object... args) {
        List<String> command = new ArrayList<>(List.of(Checkout.java()));
        command.addAll(jvmOptions);
        command.addAll(List.of("-jar", Checkout.cli().toString()));
        Arrays.stream(args).map(String::valueOf).forEach(command::add);
        return run(command);
    }

    public static CommandLine byway(Object... args) {
        return byway(List.of("-XX:TieredStopAtLevel=1"), args);
    }

    public static CommandLine run(List<String> command) {
        try {
            Path err = Files.createTempFile("byway", ".err");
            try {
                Process process = Child.withoutSettings(command)
                        .redirectError(err.toFile())
                        .start();
                process.getOutputStream().close();
                String out = new String(process.getInputStream().readAllBytes(), UTF_8);
                return new CommandLine(process.onExit().join().exitValue(), out, Files.readString(err));
            } finally {
                Files.delete(err);
            }
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    public CommandLine requireSuccess() {
        if (exitCode != 0) {
            throw new AssertionError("the command ended with " + exitCode + ": " + err);
        }
        return this;
    }

    public JsonNode json() {
        return Api.parse(requireSuccess().out);
    }

    public List<JsonNode> jsonLines() {
        return requireSuccess().out.lines().map(Api::parse).toList();
    }
}
