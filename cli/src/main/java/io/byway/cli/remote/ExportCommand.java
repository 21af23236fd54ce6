package io.byway.cli.remote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.byway.cli.output.ExitCode;
import io.byway.model.BadInputException;
import java.io.IOException;
import java.io.Writer;
import java.net.http.HttpResponse;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code byway export}. It only reads, by routes that every release has, so it also works while Kafka is away. */
@Command(
        name = "export",
        description = {
            "Saves every network in one file.",
            "It needs a running Byway, and includes demands, settings and inventories."
        },
        footer = {"  byway export backup.jsonl", "  byway export --url https://byway | gzip > backup.jsonl.gz"})
public final class ExportCommand implements Callable<Integer> {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final byte[] NO_BODY = new byte[0];

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "Replaced only by a whole backup. Default: standard output.")
    private @Nullable Path file;

    @Mixin
    private BackupOptions options = new BackupOptions();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws IOException, InterruptedException {
        ServiceClient client = options.client();
        List<String> names = JSON.readTree(client.accepted(client.send("GET", "/api/v1/networks", NO_BODY)))
                .valueStream()
                .filter(network -> !network.has("forkOf"))
                .map(network -> network.path("name").asText())
                .toList();
        List<BackupFile.Item> items = new ArrayList<>();
        for (String name : options.chosen(names, client.url())) {
            fetch(client, name).ifPresent(items::add);
        }
        if (file == null || file.toString().equals("-")) {
            BackupFile.write(items, spec.commandLine().getOut());
        } else {
            save(items, file);
        }
        spec.commandLine()
                .getErr()
                .println("Exported " + items.size() + (items.size() == 1 ? " network" : " networks"));
        return ExitCode.DONE;
    }

    /** Empty if it has been deleted meanwhile. */
    private static Optional<BackupFile.Item> fetch(ServiceClient client, String name)
            throws IOException, InterruptedException {
        String path = ServiceClient.networkPath(name);
        HttpResponse<byte[]> network = client.send("GET", path + "?inventory=false", NO_BODY);
        if (network.statusCode() == 400) {
            // A release without inventories.
            network = client.send("GET", path, NO_BODY);
        }
        HttpResponse<byte[]> inventory = client.send("GET", path + "/inventory", NO_BODY);
        HttpResponse<byte[]> settings = client.send("GET", path + "/settings", NO_BODY);
        if (network.statusCode() == 404 || settings.statusCode() == 404) {
            return Optional.empty();
        }
        ObjectNode beside = JSON.createObjectNode().put("name", name);
        beside.set("settings", JSON.readTree(client.accepted(settings)));
        if (inventory.statusCode() != 404) {
            JsonNode rows = JSON.readTree(client.accepted(inventory)).required("rows");
            beside.putObject("inventory").set("rows", rows);
        }
        return Optional.of(new BackupFile.Item(beside, new String(client.accepted(network), UTF_8)));
    }

    private static void save(List<BackupFile.Item> items, Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new BadInputException(file + " is not a regular file; leave it out to write to standard output");
        }
        if (items.isEmpty() && Files.exists(file) && Files.size(file) > 0) {
            throw new BadInputException("Byway has no networks, so " + file + " is left as it is");
        }
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        Path folder = requireNonNull(target.getParent());
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(folder + ": no such folder");
        }
        Path draft = Files.createTempFile(folder, ".byway-export", "");
        try {
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE);
                    Writer out = Channels.newWriter(channel, UTF_8)) {
                BackupFile.write(items, out);
                channel.force(true);
            }
            Files.move(draft, target, ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
