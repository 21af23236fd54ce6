package io.byway.cli.server;

import io.byway.cli.output.ExitCode;
import io.byway.cli.remote.ServiceClient;
import io.byway.model.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code byway up}. The services run in this JVM, so that one signal stops everything and nothing is left behind. */
@Command(
        name = "up",
        description = {
            "Runs Byway with its console and API, until Ctrl-C.",
            "That is Kafka and the three services, in one process."
        },
        footer = {"  byway up --demo", "  byway up --port 9000 --data /var/lib/byway", "  byway up --kafka kafka-1:9092"
        })
public final class UpCommand implements Callable<Integer> {
    private static final String LOOPBACK = "127.0.0.1";
    private static final int DEFAULT_PORT = 8080;
    private static final int USUAL_KAFKA_PORT = 9092;
    private static final Duration READY_POLL = Duration.ofMillis(100);

    @Option(names = "--port", paramLabel = "PORT", description = "The HTTP port; 0 takes any free one. Default: 8080.")
    private int port = DEFAULT_PORT;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "${env:BYWAY_DATA:-${sys:user.home}/.byway}",
            description = "Where the built-in Kafka keeps its data. Default: BYWAY_DATA, or ~/.byway.")
    private Path data = Path.of("");

    @Option(names = "--demo", description = "Load an example backbone as 'demo', and play failures and recoveries.")
    private boolean demo;

    @Option(names = "--kafka", paramLabel = "HOST:PORT", description = "Use this Kafka instead of the built-in one.")
    private @Nullable String kafka;

    @Option(
            names = "--kafka-port",
            paramLabel = "PORT",
            description = "The built-in Kafka's port. Default: 9092 beside HTTP port 8080 if it is free, else any.")
    private @Nullable Integer kafkaPort;

    @Mixin
    private AccessOptions access = new AccessOptions();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws IOException, ReflectiveOperationException {
        String host = access.host();
        if (kafka != null) {
            if (!kafka.matches("[^,\\s]+:\\d{1,5}(,[^,\\s]+:\\d{1,5})*")) {
                throw new BadInputException("--kafka takes HOST:PORT, not '" + kafka + "'");
            }
            Stream.of("--data", "--kafka-port")
                    .filter(spec.commandLine().getParseResult()::hasMatchedOption)
                    .forEach(option -> err().println(
                                    "warning: " + option + " is for the built-in Kafka, and is ignored with --kafka"));
            serve(Ports.claim(host, port, "--port"), kafka, Map.of(), "");
            return ExitCode.DONE;
        }
        try (DataFolder folder = DataFolder.open(data)) {
            int http = Ports.claim(host, port, "--port");
            int broker = Ports.claim(LOOPBACK, brokerPort(), "--kafka-port");
            Map<String, String> embedded =
                    Map.of("byway.broker.data", folder.kafka().toString(), "byway.broker.port", String.valueOf(broker));
            serve(http, LOOPBACK + ":" + broker, embedded, ", data in " + folder.path());
        }
        return ExitCode.DONE;
    }

    private int brokerPort() {
        if (kafkaPort != null) {
            return kafkaPort;
        }
        return port == DEFAULT_PORT && Ports.free(LOOPBACK, USUAL_KAFKA_PORT) ? USUAL_KAFKA_PORT : 0;
    }

    private void serve(int http, String bootstrap, Map<String, String> broker, String whereDataIs)
            throws IOException, ReflectiveOperationException {
        Standalone services = Standalone.find();
        Map<String, String> settings = new HashMap<>(broker);
        settings.putAll(access.settings());
        settings.put("quarkus.http.port", String.valueOf(http));
        settings.put("kafka.bootstrap.servers", bootstrap);
        ServiceClient client = access.client(http);
        Thread host = new Thread(() -> welcome(client, bootstrap + whereDataIs), "byway-up");
        host.setDaemon(true);
        host.start();
        err().println("Starting Byway" + (kafka == null ? "" : " on the Kafka at " + kafka) + " ...");
        services.run(settings);
    }

    private void welcome(ServiceClient client, String kafkaLine) {
        try {
            while (!client.ready()) {
                Thread.sleep(READY_POLL.toMillis());
            }
            Demo show = demo ? Demo.load(client, err()) : null;
            PrintWriter out = spec.commandLine().getOut();
            out.println("Byway is up. Ctrl-C stops it.");
            out.println("  Console     " + client.url() + "/");
            out.println("  Reports     " + client.url() + "/api/v1/reports" + (demo ? "/" + Demo.NAME : ""));
            out.println("  OpenAPI     " + client.url() + "/q/openapi");
            out.println("  Prometheus  " + client.url() + "/q/metrics");
            out.println("  Kafka       " + kafkaLine);
            out.println("  Access      " + access.describe());
            out.flush();
            if (show != null) {
                show.play();
            }
        } catch (IOException | BadInputException fault) {
            err().println("byway: the demo could not be loaded: " + fault.getMessage());
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    private PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
