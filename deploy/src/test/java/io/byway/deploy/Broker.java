package io.byway.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.byway.harness.Child;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import io.vertx.core.net.SelfSignedCertificate;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import kafka.tools.StorageTool;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.apache.kafka.common.utils.Time;

/**
 * A real broker, formatted and configured as the chart's trial Kafka is. Two more listeners stand in for the other modes:
 * SCRAM over TLS as Strimzi sets it up, and the same with client certificates. Their users have the KafkaUser's ACLs.
 */
final class Broker implements AutoCloseable {
    private static final List<String> USERS = List.of("byway", "byway-services");
    private static final String PASSWORD = "kafka-password-7c1f";

    final String trial = "127.0.0.1:" + Child.freePort();
    final String strimzi = "localhost:" + Child.freePort();
    final String external = "localhost:" + Child.freePort();
    final Admin admin;

    private final String certificate;
    private final String key;
    private final KafkaRaftServer server;

    Broker(Release chart, JsonNode kafkaUser, Path folder)
            throws IOException, ExecutionException, InterruptedException {
        SelfSignedCertificate identity = SelfSignedCertificate.create("localhost");
        certificate = Files.readString(Path.of(identity.certificatePath()));
        key = Files.readString(Path.of(identity.privateKeyPath()));
        Properties settings = trialSettings(chart, folder);
        secure(settings);
        format(chart, settings, folder.resolve("server.properties"));
        server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
        server.startup();
        admin = Admin.create(Map.of("bootstrap.servers", trial));
        admin.createAcls(acls(kafkaUser)).all().get();
    }

    /** What any of the Secrets that Strimzi or an operator would make holds. */
    Map<String, String> credentials() {
        return Map.of("ca.crt", certificate, "tls.crt", certificate, "tls.key", key, "password", PASSWORD);
    }

    @Override
    public void close() {
        admin.close();
        server.shutdown();
        server.awaitShutdown();
    }

    private Properties trialSettings(Release chart, Path folder) throws IOException {
        Properties settings = new Properties();
        settings.load(new StringReader(chart.get(ConfigMap.class, "byway-kafka")
                .getData()
                .get("server.properties")
                .replace("byway-kafka.noc.svc:9092", trial)
                .replace("//:9092", "//" + trial)
                .replace(":9093", ":" + Child.freePort())
                .replace(":9094", ":" + Child.freePort())
                .replace("/var/lib/kafka", folder.toString())));
        return settings;
    }

    private void secure(Properties settings) {
        String listeners = ",STRIMZI://" + strimzi + ",EXTERNAL://" + external;
        Map.of(
                        "listeners", listeners,
                        "advertised.listeners", listeners,
                        "listener.security.protocol.map", ",STRIMZI:SASL_SSL,EXTERNAL:SASL_SSL")
                .forEach((name, more) -> settings.put(name, settings.get(name) + more));
        String scram = "org.apache.kafka.common.security.scram.ScramLoginModule required;";
        settings.put("sasl.enabled.mechanisms", "SCRAM-SHA-512");
        settings.put("listener.name.strimzi.scram-sha-512.sasl.jaas.config", scram);
        settings.put("listener.name.external.scram-sha-512.sasl.jaas.config", scram);
        settings.put("listener.name.external.ssl.client.auth", "required");
        settings.put("ssl.keystore.type", "PEM");
        settings.put("ssl.keystore.key", key);
        settings.put("ssl.keystore.certificate.chain", certificate);
        settings.put("ssl.truststore.type", "PEM");
        settings.put("ssl.truststore.certificates", certificate);
        settings.put("authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer");
        settings.put("super.users", "User:ANONYMOUS");
    }

    /** Runs the first line of the StatefulSet's script twice, as a restarted pod would. */
    private static void format(Release chart, Properties settings, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            settings.store(out, null);
        }
        String script = chart.get(StatefulSet.class, "byway-kafka")
                .getSpec()
                .getTemplate()
                .getSpec()
                .getContainers()
                .get(0)
                .getCommand()
                .get(2);
        List<String> arguments =
                new ArrayList<>(List.of(script.lines().findFirst().orElseThrow().split(" ", -1)));
        arguments.remove(0);
        arguments.replaceAll(argument -> argument.replace("/config/server.properties", file.toString()));
        USERS.forEach(user -> arguments.addAll(
                List.of("--add-scram", "SCRAM-SHA-512=[name=" + user + ",password=" + PASSWORD + "]")));
        PrintStream quiet = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
        for (int start = 0; start < 2; start++) {
            assertThat(StorageTool.execute(arguments.toArray(String[]::new), quiet))
                    .isZero();
        }
    }

    private static List<AclBinding> acls(JsonNode kafkaUser) {
        List<AclBinding> acls = new ArrayList<>();
        for (JsonNode rule : kafkaUser.at("/spec/authorization/acls")) {
            ResourcePattern resource = new ResourcePattern(
                    ResourceType.fromString(kafkaName(rule.at("/resource/type"))),
                    rule.at("/resource/name").asText(),
                    rule.at("/resource/patternType").asText().equals("prefix")
                            ? PatternType.PREFIXED
                            : PatternType.LITERAL);
            for (JsonNode operation : rule.get("operations")) {
                USERS.forEach(user -> acls.add(new AclBinding(
                        resource,
                        new AccessControlEntry(
                                "User:" + user,
                                "*",
                                AclOperation.fromString(kafkaName(operation)),
                                AclPermissionType.ALLOW))));
            }
        }
        return acls;
    }

    /** Strimzi's DescribeConfigs is Kafka's DESCRIBE_CONFIGS. */
    private static String kafkaName(JsonNode strimziName) {
        return strimziName.asText().replaceAll("(?<=[a-z])(?=[A-Z])", "_");
    }
}
