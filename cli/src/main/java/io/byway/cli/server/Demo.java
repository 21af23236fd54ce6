package io.byway.cli.server;

import static java.util.Objects.requireNonNull;

import io.byway.cli.remote.ServiceClient;
import io.byway.formats.ChangeJson;
import io.byway.formats.NetworkJson;
import io.byway.model.BadInputException;
import io.byway.model.Change;
import io.byway.model.Link;
import io.byway.model.LinkRef;
import io.byway.model.Network;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.UUID;

/** Plays incidents into the example backbone for ever, through the public API: each one begins, lasts, and is undone. */
final class Demo {
    static final String NAME = "demo";

    private static final Duration STEP = Duration.ofSeconds(5);

    private record Incident(String begins, Change cause, String ends, Change cure) {}

    private final ServiceClient client;
    private final PrintWriter log;
    private final Network backbone;
    private final Random random = new Random(1);

    private Demo(ServiceClient client, PrintWriter log, Network backbone) {
        this.client = client;
        this.log = log;
        this.backbone = backbone;
    }

    /** Loads the backbone, which also undoes an incident that the last run left open. */
    static Demo load(ServiceClient client, PrintWriter log) throws IOException, InterruptedException {
        try (InputStream file = requireNonNull(Demo.class.getResourceAsStream("/examples/backbone.json"))) {
            Network backbone = NetworkJson.read("backbone.json", file.readAllBytes());
            client.put(NAME, backbone);
            return new Demo(client, log, backbone);
        }
    }

    void play() throws InterruptedException {
        try {
            for (int turn = 0; ; turn++) {
                Incident incident = incident(turn);
                step(incident.begins(), incident.cause());
                step(incident.ends(), incident.cure());
            }
        } catch (BadInputException edited) {
            log.println("demo: stopped playing, because the network was edited: " + edited.getMessage());
        }
    }

    /** Mostly link failures, as in life. */
    private Incident incident(int turn) {
        Link link = backbone.links().get(random.nextInt(backbone.links().size()));
        LinkRef ref = new LinkRef.ById(link.id());
        String router = link.a();
        return switch (turn % 6) {
            case 2 ->
                new Incident(
                        router + " is drained for maintenance",
                        new Change.RouterOverload(router, true),
                        router + " carries transit again",
                        new Change.RouterOverload(router, false));
            case 4 ->
                new Incident(
                        link.id() + " has its metric tripled",
                        new Change.LinkMetric(ref, 3 * link.metric(), null, null),
                        link.id() + " has its usual metric",
                        new Change.LinkMetric(ref, link.metric(), null, null));
            case 5 ->
                new Incident(
                        router + " fails",
                        new Change.RouterDown(router),
                        router + " is back",
                        new Change.RouterUp(router));
            default ->
                new Incident(
                        link.id() + " fails", new Change.LinkDown(ref), link.id() + " is back", new Change.LinkUp(ref));
        };
    }

    private void step(String what, Change change) throws InterruptedException {
        List<ChangeJson.Entry> request =
                List.of(new ChangeJson.Entry(UUID.randomUUID().toString(), change));
        while (true) {
            Thread.sleep(STEP.toMillis());
            try {
                log.println("demo: " + what + " (revision " + client.change(NAME, request) + ")");
                return;
            } catch (IOException away) {
                // The services are stopping, or Kafka is away and they have said so. The id makes a retry harmless.
            }
        }
    }
}
