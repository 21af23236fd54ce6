package io.byway.topology.bgpls;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.byway.broker.EmbeddedBroker;
import io.byway.formats.ChangeJson;
import io.byway.model.Change;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Router;
import io.byway.service.kafka.KafkaClients;
import io.byway.testkit.Beans;
import io.byway.testkit.TestData;
import io.byway.topology.store.Catalog;
import io.byway.topology.write.TestService;
import io.byway.topology.write.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Two real brokers: Byway's, and gobmp's, which wants a password and does not allow the prefixes to be read. */
@Timeout(180)
class GobmpKafkaTest {
    private static final String NETWORK = "bgpls-isis-l2-d3";
    private static final String LOGIN =
            "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"bmp\" password=\"test\"";

    private record Settings(
            boolean enabled,
            Map<String, String> kafka,
            String topicPrefix,
            String network,
            Duration interval,
            Duration warmUp,
            Optional<Duration> silence)
            implements BgpLsSettings {}

    @Test
    void theNetworkFollowsGobmpsOwnKafkaAndKeepsAnEditMadeMeanwhile(@TempDir Path folder) throws Exception {
        Logger.getLogger("").setLevel(Level.SEVERE);
        String[] parts = Files.readString(TestData.path("cases/inputs/bgpls-same-addresses.txt"))
                .split("sleep .*\n", -1);
        int ownPort = EmbeddedBroker.freePort();
        int gobmpPort = EmbeddedBroker.freePort();
        BgpLsSettings settings = settings(gobmpPort);
        GobmpFeed feed = new GobmpFeed(settings);
        try (EmbeddedBroker own = EmbeddedBroker.start(folder.resolve("own"), ownPort);
                EmbeddedBroker gobmps = withPassword(folder.resolve("gobmp"), gobmpPort);
                KafkaProducer<String, byte[]> gobmp =
                        KafkaClients.ofOtherCluster(settings.kafka()).producer("gobmp", Map.of());
                Beans byway = TestService.beans(ownPort)
                        .with(BgpLsSettings.class, settings)
                        .with(GobmpFeed.class, feed)
                        .with(List.class, List.of(feed))) {
            denyPrefixes(settings);
            publish(gobmp, parts[0]);
            byway.get(BgpLsNetworks.class);
            byway.start();
            Catalog catalog = byway.get(Catalog.class);
            await(catalog, network -> network.links().size() == 5);

            Change edit = new Change.RouterAdd(Router.of("planned").withUp(false));
            byway.get(Writer.class)
                    .submit(batch -> batch.change(NETWORK, List.of(new ChangeJson.Entry(null, edit)), "api"))
                    .get();
            publish(gobmp, parts[1]);

            Network after = await(catalog, network -> !network.links().stream().allMatch(Link::up));
            assertThat(after.links()).hasSize(5).filteredOn(Link::up).hasSize(4);
            assertThat(after.routers()).extracting(Router::id).contains("planned");
        }
    }

    private static BgpLsSettings settings(int port) {
        Map<String, String> kafka = Map.of(
                "bootstrap.servers",
                "127.0.0.1:" + port,
                "security.protocol",
                "SASL_PLAINTEXT",
                "sasl.mechanism",
                "PLAIN",
                "sasl.jaas.config",
                LOGIN + ";");
        return new Settings(
                true, kafka, "gobmp.parsed", "bgpls", Duration.ofMillis(50), Duration.ZERO, Optional.empty());
    }

    private static EmbeddedBroker withPassword(Path folder, int port) throws Exception {
        return EmbeddedBroker.start(
                folder,
                port,
                Map.of(
                        "listener.security.protocol.map",
                        "PLAINTEXT:SASL_PLAINTEXT,CONTROLLER:PLAINTEXT",
                        "inter.broker.listener.name",
                        "PLAINTEXT",
                        "sasl.enabled.mechanisms",
                        "PLAIN",
                        "sasl.mechanism.inter.broker.protocol",
                        "PLAIN",
                        "listener.name.plaintext.plain.sasl.jaas.config",
                        LOGIN + " user_bmp=\"test\";",
                        "authorizer.class.name",
                        "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
                        "allow.everyone.if.no.acl.found",
                        "true",
                        "auto.create.topics.enable",
                        "true"));
    }

    private static void denyPrefixes(BgpLsSettings settings) throws Exception {
        try (Admin admin = Admin.create(Map.<String, Object>copyOf(settings.kafka()))) {
            admin.createAcls(List.of(new AclBinding(
                            new ResourcePattern(ResourceType.TOPIC, "gobmp.parsed.ls_prefix", PatternType.LITERAL),
                            new AccessControlEntry("User:bmp", "*", AclOperation.ALL, AclPermissionType.DENY))))
                    .all()
                    .get();
        }
    }

    private static void publish(KafkaProducer<String, byte[]> gobmp, String lines) throws Exception {
        for (String line : lines.lines().toList()) {
            String[] message = line.split(" ", 2);
            gobmp.send(new ProducerRecord<>("gobmp.parsed." + message[0], message[1].getBytes(UTF_8)))
                    .get();
        }
    }

    private static Network await(Catalog catalog, Predicate<Network> condition) throws InterruptedException {
        while (true) {
            Network network = catalog.find(NETWORK)
                    .map(state -> state.topology())
                    .filter(condition)
                    .orElse(null);
            if (network != null) {
                return network;
            }
            Thread.sleep(20);
        }
    }
}
