package io.byway.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import io.byway.cli.options.NetworkInput;
import io.byway.cli.output.ExitCode;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code byway push}. The file is read here, so that errors name it, and goes with its demands as one revision. */
@Command(
        name = "push",
        description = {
            "Loads a network, or replaces it.",
            "It needs a running Byway. An unchanged file makes no new revision."
        },
        footer = {
            "  byway push links.csv --network core",
            "  byway push isis.txt --demands matrix.csv --network core --url https://byway"
        })
public final class PushCommand implements Callable<Integer> {
    @Mixin
    private NetworkInput input = new NetworkInput();

    @Mixin
    private ServiceOptions target = new ServiceOptions();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws IOException, InterruptedException {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        ServiceClient client = target.client();
        NetworkInput.Apart given = input.loadApart(err);
        JsonNode reply = client.put(target.network(), given.network());
        reply.path("notes").forEach(note -> err.println("  " + note.asText()));
        boolean changed = reply.path("changed").asBoolean();
        if (!given.inventory().isEmpty()) {
            reply = new RemoteNetwork(client, target.network(), null).putInventory(given.inventory());
            changed |= reply.path("changed").asBoolean();
        }
        out.println(
                target.network() + ": revision " + reply.path("revision").asLong() + (changed ? "" : " (unchanged)"));
        err.println("Report: " + client.url() + "/api/v1/reports/" + target.network());
        return ExitCode.DONE;
    }
}
