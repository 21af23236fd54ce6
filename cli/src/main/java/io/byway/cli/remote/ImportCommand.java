package io.byway.cli.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.byway.cli.output.ExitCode;
import io.byway.formats.NetworkJson;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code byway import}. The whole file is checked before anything is sent, and each network goes in one transaction. */
@Command(
        name = "import",
        description = {
            "Restores the networks of an export.",
            "Each replaces the one of its name in a running Byway, and others stay."
        },
        footer = {"  byway import backup.jsonl", "  byway import backup.jsonl.gz --network core --url https://byway"})
public final class ImportCommand implements Callable<Integer> {
    private static final ObjectMapper JSON = new ObjectMapper();

    @Parameters(paramLabel = "FILE", description = "What 'byway export' wrote, gzipped or not.")
    private Path file = Path.of("");

    @Mixin
    private BackupOptions options = new BackupOptions();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws IOException, InterruptedException {
        PrintWriter out = spec.commandLine().getOut();
        ServiceClient client = options.client();
        List<BackupFile.Item> all = BackupFile.read(file);
        List<String> names =
                options.chosen(all.stream().map(BackupFile.Item::name).toList(), file.toString());
        List<BackupFile.Item> items =
                all.stream().filter(item -> names.contains(item.name())).toList();
        // A later release may have written networks that this one cannot read.
        items.forEach(item -> NetworkJson.read(
                file + ", network " + item.name(), item.network().getBytes(UTF_8)));
        for (BackupFile.Item item : items) {
            byte[] body = String.join("\n", item.lines()).getBytes(UTF_8);
            HttpResponse<byte[]> answer = client.send("PUT", ServiceClient.networkPath(item.name()) + "/backup", body);
            if (answer.statusCode() == 404) {
                throw new IOException(client.url() + " is not a Byway that can import; upgrade it first");
            }
            JsonNode reply = JSON.readTree(client.accepted(answer));
            out.println(item.name() + ": revision " + reply.path("revision").asLong()
                    + (reply.path("changed").asBoolean() ? "" : " (unchanged)"));
            out.flush();
        }
        return ExitCode.DONE;
    }
}
