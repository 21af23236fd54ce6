package io.byway.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A process that can be stopped and started again with the same command. Its output is appended to a log file. */
public final class Child implements AutoCloseable {
    private static final Set<Integer> PORTS_GIVEN = ConcurrentHashMap.newKeySet();

    private final ProcessBuilder builder;
    private final Path log;
    private final int port;
    private volatile @Nullable Process process;

    /** @param port where it will listen */
    public Child(List<String> command, Map<String, String> environment, Path log, int port) {
        this.log = log;
        this.port = port;
        builder = withoutSettings(command)
                .directory(requireNonNull(log.toAbsolutePath().getParent()).toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        builder.environment().putAll(environment);
        Runtime.getRuntime().addShutdownHook(new Thread(this::kill));
    }

    /** A developer's own {@code BYWAY_TOKEN} and the like must not reach what a test starts. */
    static ProcessBuilder withoutSettings(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().keySet().removeIf(name -> name.startsWith("BYWAY_"));
        return builder;
    }

    /** A free port below the range that outgoing connections use, so that it is still free after a restart. */
    public static int freePort() {
        Random random = new Random();
        while (true) {
            int port = 20_000 + random.nextInt(10_000);
            try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
                if (PORTS_GIVEN.add(port)) {
                    return socket.getLocalPort();
                }
            } catch (IOException taken) {
                // Try another.
            }
        }
    }

    public int port() {
        return port;
    }

    public Api api() {
        return new Api(port);
    }

    public long pid() {
        return running().pid();
    }

    /** From the next start on, the command's last word, which names the jar, is this. */
    Child runs(Path jar) {
        List<String> command = new ArrayList<>(builder.command());
        command.set(command.size() - 1, jar.toString());
        builder.command(command);
        return this;
    }

    public Child start() {
        try {
            process = builder.start();
            return this;
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** Waits for its readiness probe. */
    public Child awaitReady() {
        Wait.until(log + " shows a ready service", () -> {
            if (!alive()) {
                throw new AssertionError("it has exited:\n" + log());
            }
            return api().ready();
        });
        return this;
    }

    public boolean alive() {
        Process now = process;
        return now != null && now.isAlive();
    }

    /** SIGKILL. */
    public void kill() {
        if (alive()) {
            running().destroyForcibly().onExit().join();
        }
    }

    /** Sends a signal such as {@code STOP} or {@code CONT}. */
    public void signal(String name) {
        CommandLine.run(List.of("sh", "-c", "kill -" + name + " " + pid())).requireSuccess();
    }

    /** SIGTERM, and a wait for it to end. */
    public void stop() {
        running().destroy();
        Wait.until(log + " shows a stopped process", () -> !alive());
    }

    public String log() {
        try {
            return new String(Files.readAllBytes(log), UTF_8);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    @Override
    public void close() {
        kill();
    }

    private Process running() {
        return requireNonNull(process, "it has not been started");
    }
}
