package io.byway.harness;

import io.byway.model.Link;
import io.byway.model.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** FRRouting routers that run IS-IS in network namespaces of their own, by way of {@code testing/frr-lab}. Needs root. */
public final class FrrLab implements AutoCloseable {
    /** One router's route to another's loopback, with the next hops by name. */
    public record Route(String router, String destination, List<String> primaries, List<String> backups) {}

    /** One router's route to a prefix. */
    public record PrefixRoute(
            String router, String prefix, long metric, List<String> primaries, List<String> backups) {}

    private final Path folder;
    private final Thread cleanUp = new Thread(this::stopRouters);

    private FrrLab(Path folder) {
        this.folder = folder;
    }

    /** Starts the routers and waits until they have converged. The mode is {@code none}, {@code lfa} and so on. */
    public static FrrLab up(Network network, String mode) throws IOException {
        List<String> rows = new ArrayList<>(List.of("a,b,metric,reverse_metric"));
        network.links()
                .forEach(
                        link -> rows.add(link.a() + "," + link.b() + "," + link.metric() + "," + link.reverseMetric()));
        return up(String.join("\n", rows) + "\n", Map.of(), mode);
    }

    /** The same from the lab's own three CSV files, which can give levels and further prefixes. */
    public static FrrLab up(String links, String routers, String prefixes, String mode) throws IOException {
        return up(links, Map.of("routers", routers, "prefixes", prefixes), mode);
    }

    private static FrrLab up(String links, Map<String, String> files, String mode) throws IOException {
        // In the temporary folder, because the paths of the routers' sockets must be short.
        FrrLab lab = new FrrLab(Files.createTempDirectory("byway-frr"));
        Runtime.getRuntime().addShutdownHook(lab.cleanUp);
        List<String> arguments = new ArrayList<>(List.of("up", lab.write("links", links), "--mode", mode));
        for (Map.Entry<String, String> file : files.entrySet()) {
            arguments.addAll(List.of("--" + file.getKey(), lab.write(file.getKey(), file.getValue())));
        }
        try {
            lab.run(arguments.toArray(String[]::new));
            return lab;
        } catch (AssertionError failed) {
            lab.close();
            throw failed;
        }
    }

    private String write(String name, String csv) throws IOException {
        return Files.writeString(folder.resolve(name + ".csv"), csv).toString();
    }

    /** The command that runs these vtysh commands on a router. */
    public List<String> vtyshCommand(String router, String... commands) {
        return command(
                Stream.concat(Stream.of("vtysh", router), Stream.of(commands)).toArray(String[]::new));
    }

    public String vtysh(String router, String... commands) {
        return CommandLine.run(vtyshCommand(router, commands)).requireSuccess().out();
    }

    public void fail(Link link) {
        run("link-down", link.a(), link.b());
    }

    /** Ends its daemons without warning, so that its LSP lingers. */
    public void kill(String router) {
        run("kill", router);
    }

    public void setMetric(Link link, int metric) {
        run("metric", link.a(), link.b(), String.valueOf(metric));
    }

    /** Every router's own routes, once they have stopped changing. */
    public List<Route> routes() throws IOException {
        run("record", folder.resolve("recorded").toString(), "--no-raw");
        return Files.readAllLines(folder.resolve("recorded/expected.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> new Route(cells[0], cells[1], hops(cells[2]), hops(cells[3])))
                .toList();
    }

    /** The same toward every prefix. */
    public List<PrefixRoute> prefixRoutes() throws IOException {
        run("record", folder.resolve("prefixes").toString(), "--no-raw", "--per-prefix");
        return Files.readAllLines(folder.resolve("prefixes/expected.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells ->
                        new PrefixRoute(cells[0], cells[1], Long.parseLong(cells[2]), hops(cells[3]), hops(cells[4])))
                .toList();
    }

    @Override
    public void close() throws IOException {
        Runtime.getRuntime().removeShutdownHook(cleanUp);
        stopRouters();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    private void stopRouters() {
        if (Files.exists(folder.resolve("lab/lab.json"))) {
            run("down");
        }
    }

    private void run(String... arguments) {
        CommandLine.run(command(arguments)).requireSuccess();
    }

    private List<String> command(String... arguments) {
        return Stream.concat(
                        Stream.of(
                                Checkout.frrLab().toString(),
                                "--dir",
                                folder.resolve("lab").toString()),
                        Stream.of(arguments))
                .toList();
    }

    private static List<String> hops(String cell) {
        return cell.isEmpty() ? List.of() : List.of(cell.split("\\|", -1));
    }
}
