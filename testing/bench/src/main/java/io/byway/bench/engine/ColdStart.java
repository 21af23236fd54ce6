package io.byway.bench.engine;

import static io.byway.bench.Markdown.number;

import io.byway.bench.Markdown;
import io.byway.formats.NetworkJson;
import io.byway.harness.Checkout;
import io.byway.model.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Times {@code ./byway analyze} as a process, with the launcher's JVM settings and with the JVM's own. Needs Linux. */
final class ColdStart {
    private record Run(double milliseconds, double residentMegabytes) {}

    private static final String JVM_DEFAULT = "-XX:+UseG1GC -XX:FreqInlineSize=325";
    private static final Pattern HIGH_WATER = Pattern.compile("VmHWM:\\s+(\\d+) kB");

    private ColdStart() {}

    static void report(Network network, double baselineMilliseconds, int runs)
            throws IOException, InterruptedException {
        Path file = Files.write(Files.createTempFile("byway-cold-", ".json"), NetworkJson.bytes(network));
        try {
            // The first run may build, and makes the class archive.
            run("", "convert", file.toString());
            System.out.println(
                    "1.00 is JGraphT's Dijkstra from every router: " + number(baselineMilliseconds, 0) + " ms");
            Markdown table = new Markdown("Threads", "Settings", "Time", "Resident, MB");
            for (String threads : List.of("1", "2")) {
                for (String options : List.of("", JVM_DEFAULT)) {
                    List<Run> all = new ArrayList<>();
                    for (int i = 0; i < runs; i++) {
                        all.add(run(
                                options,
                                "analyze",
                                file.toString(),
                                "--scheme",
                                "tilfa",
                                "--protect",
                                "link",
                                "--threads",
                                threads));
                    }
                    all.sort(Comparator.comparingDouble(Run::milliseconds));
                    Run median = all.get(runs / 2);
                    table.row(
                            threads,
                            options.isEmpty() ? "the launcher's" : "the JVM's",
                            number(median.milliseconds() / baselineMilliseconds, 2),
                            number(median.residentMegabytes(), 0));
                }
            }
        } finally {
            Files.delete(file);
        }
    }

    private static Run run(String javaOptions, String... arguments) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of(Checkout.root().resolve("byway").toString()), Stream.of(arguments))
                                .toList())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("JAVA_OPTS", javaOptions);
        long start = System.nanoTime();
        Process process = builder.start();
        double resident = 0;
        while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
            resident = Math.max(resident, residentMegabytes(process));
        }
        if (process.exitValue() != 0) {
            throw new IllegalStateException(builder.command() + " exited with " + process.exitValue());
        }
        return new Run((System.nanoTime() - start) / 1e6, resident);
    }

    /** The launcher becomes the JVM, so they share a process id. */
    private static double residentMegabytes(Process process) {
        try {
            Matcher found =
                    HIGH_WATER.matcher(Files.readString(Path.of("/proc", String.valueOf(process.pid()), "status")));
            return found.find() ? Long.parseLong(found.group(1)) / 1024.0 : 0;
        } catch (IOException ended) {
            return 0;
        }
    }
}
