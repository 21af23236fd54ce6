package io.byway.harness;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** A broker and any number of services, each a process of its own, with their data and logs in one folder. */
public final class Cluster implements AutoCloseable {
    private final Path folder;
    private final List<String> jvmOptions;
    private final List<Child> children = new ArrayList<>();
    private final Child broker;

    /** Starts the broker. The options go to every JVM, and can hold configuration as {@code -Dname=value}. */
    public Cluster(Path folder, List<String> jvmOptions) {
        this.folder = folder.toAbsolutePath();
        this.jvmOptions = jvmOptions;
        Path libraries = Checkout.application("runtime/standalone").resolveSibling("lib");
        String classPath = libraries.resolve("main") + "/*" + File.pathSeparator + libraries.resolve("boot") + "/*";
        int port = Child.freePort();
        List<String> arguments = List.of(
                "-cp", classPath, "io.byway.broker.EmbeddedBroker", brokerData().toString(), String.valueOf(port));
        broker = launch("broker", List.of(), arguments, Map.of(), port);
    }

    public Child broker() {
        return broker;
    }

    public Records kafka() {
        return new Records(broker.port());
    }

    public Child topology() {
        return service("topology-service", List.of(), Map.of());
    }

    public Child worker() {
        return service("compute-service", List.of(), Map.of());
    }

    /** A worker that may use only this core. Needs {@code taskset}. */
    public Child workerOnCore(int core) {
        return service("compute-service", List.of("taskset", "-c", String.valueOf(core)), Map.of());
    }

    public Child metrics() {
        return service("metrics-service", List.of(), Map.of());
    }

    /** Starts a service on a free port, without waiting for it. {@code prefix} goes before the Java command. */
    public Child service(String module, List<String> prefix, Map<String, String> environment) {
        return service(module, Checkout.application(module), prefix, environment);
    }

    /** The same, from any build. */
    Child service(String module, Path jar, List<String> prefix, Map<String, String> environment) {
        int port = Child.freePort();
        Map<String, String> all = new HashMap<>(environment);
        all.put("KAFKA_BOOTSTRAP_SERVERS", "127.0.0.1:" + broker.port());
        all.put("QUARKUS_HTTP_HOST", "127.0.0.1");
        all.put("QUARKUS_HTTP_PORT", String.valueOf(port));
        return launch(module, prefix, List.of("-jar", jar.toString()), all, port);
    }

    /** The bytes of records that the broker holds in the topics whose names start with this. */
    public long storedBytes(String topicPrefix) {
        File[] partitions = brokerData().toFile().listFiles((parent, name) -> name.startsWith(topicPrefix));
        return Arrays.stream(requireNonNull(partitions))
                .flatMap(partition -> Arrays.stream(Objects.requireNonNullElse(partition.listFiles(), new File[0])))
                .filter(segment -> segment.getName().endsWith(".log"))
                .mapToLong(File::length)
                .sum();
    }

    @Override
    public void close() {
        children.forEach(Child::close);
    }

    private Path brokerData() {
        return folder.resolve("kafka");
    }

    private Child launch(
            String name, List<String> prefix, List<String> arguments, Map<String, String> environment, int port) {
        List<String> command = Stream.of(prefix, List.of(Checkout.java()), jvmOptions, arguments)
                .flatMap(List::stream)
                .toList();
        Child child = new Child(command, environment, folder.resolve(name + "-" + children.size() + ".log"), port);
        children.add(child);
        return child.start();
    }
}
