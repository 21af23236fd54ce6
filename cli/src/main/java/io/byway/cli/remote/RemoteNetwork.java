package io.byway.cli.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.byway.formats.ChangeJson;
import io.byway.formats.NetworkJson;
import io.byway.formats.inventory.Inventory;
import io.byway.model.Change;
import io.byway.model.Network;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A watched network's copy in Byway. */
record RemoteNetwork(
        ServiceClient client, String name, @Nullable Duration staleAfter) {
    private static final ObjectMapper JSON = new ObjectMapper();

    record Stored(Network topology, long revision) {}

    Optional<Stored> fetch() throws IOException, InterruptedException {
        HttpResponse<byte[]> reply =
                client.send("GET", ServiceClient.networkPath(name) + "?demands=false&inventory=false", new byte[0]);
        return reply.statusCode() == 404
                ? Optional.empty()
                : Optional.of(new Stored(
                        NetworkJson.read(client.url(), client.accepted(reply)),
                        reply.headers().firstValueAsLong("Byway-Revision").orElse(0)));
    }

    /** Returns its revision, or nothing if somebody else has just created it. */
    OptionalLong create(Network network) throws IOException, InterruptedException {
        return write("PUT", "", NetworkJson.bytes(network), "If-None-Match", "*");
    }

    /** Returns the new revision, or nothing if the copy is no longer as it was fetched. Stored demands stay. */
    OptionalLong replace(Stored fetched, Network network) throws IOException, InterruptedException {
        return write("PUT", "", NetworkJson.bytes(network), "If-Match", "\"" + fetched.revision() + "\"");
    }

    /** Returns the new revision, or nothing if the copy is no longer as it was fetched. */
    OptionalLong change(Stored fetched, List<Change> changes) throws IOException, InterruptedException {
        String body = ChangeJson.write(changes.stream()
                .map(change -> new ChangeJson.Entry(null, change))
                .toList());
        return write("POST", "/changes", body.getBytes(UTF_8), "If-Match", "\"" + fetched.revision() + "\"");
    }

    JsonNode putInventory(Inventory inventory) throws IOException, InterruptedException {
        return put("/inventory", inventory.toJson().getBytes(UTF_8));
    }

    JsonNode putCounters(byte[] file, String query) throws IOException, InterruptedException {
        return put("/counters" + query, file);
    }

    private JsonNode put(String route, byte[] body) throws IOException, InterruptedException {
        return JSON.readTree(client.accepted(client.send("PUT", ServiceClient.networkPath(name) + route, body)));
    }

    private OptionalLong write(String method, String route, byte[] body, String... condition)
            throws IOException, InterruptedException {
        HttpResponse<byte[]> reply = client.send(method, ServiceClient.networkPath(name) + route, body, condition);
        return reply.statusCode() == 412
                ? OptionalLong.empty()
                : OptionalLong.of(
                        JSON.readTree(client.accepted(reply)).path("revision").asLong());
    }

    /** Says that the copy is current. Returns its revision, or -1 if it has been deleted. */
    long confirm() throws IOException, InterruptedException {
        ObjectNode body = JSON.createObjectNode().put("source", "watch");
        if (staleAfter != null) {
            body.put("staleAfterSeconds", Math.max(1, staleAfter.toSeconds()));
        }
        HttpResponse<byte[]> reply =
                client.send("POST", ServiceClient.networkPath(name) + "/heartbeat", JSON.writeValueAsBytes(body));
        return reply.statusCode() == 404
                ? -1
                : JSON.readTree(client.accepted(reply)).path("revision").asLong();
    }
}
