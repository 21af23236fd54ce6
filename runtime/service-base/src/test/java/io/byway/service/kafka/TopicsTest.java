package io.byway.service.kafka;

import static io.byway.messages.TopicNames.JOBS;
import static io.byway.messages.TopicNames.LINK_STATE;
import static io.byway.messages.TopicNames.NETWORKS;
import static io.byway.messages.TopicNames.RESULTS;
import static io.byway.messages.TopicNames.TELEMETRY;
import static org.apache.kafka.common.acl.AclOperation.ALTER;
import static org.apache.kafka.common.acl.AclOperation.CREATE;
import static org.apache.kafka.common.acl.AclOperation.DESCRIBE;
import static org.apache.kafka.common.acl.AclOperation.DESCRIBE_CONFIGS;
import static org.apache.kafka.common.acl.AclOperation.READ;
import static org.apache.kafka.common.acl.AclOperation.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import io.byway.broker.EmbeddedBroker;
import io.micrometer.prometheus.PrometheusConfig;
import io.micrometer.prometheus.PrometheusMeterRegistry;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewPartitionReassignment;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclBindingFilter;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.apache.kafka.server.policy.CreateTopicPolicy;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The topics on a real broker that somebody else configures. Each test starts without topics, ACLs or a policy. */
@Timeout(120)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class TopicsTest {
    /** Confluent Cloud's limits, while {@link #managed} is set. */
    public static final class ManagedService implements CreateTopicPolicy {
        private static final Map<String, Long> LEAST =
                Map.of("segment.bytes", 52_428_800L, "segment.ms", 14_400_000L, "max.compaction.lag.ms", 21_600_000L);

        @Override
        public void validate(RequestMetadata request) {
            request.configs().forEach((name, value) -> {
                boolean fixed = name.equals("min.cleanable.dirty.ratio") || name.equals("file.delete.delay.ms");
                if (managed && (fixed || (LEAST.containsKey(name) && Long.parseLong(value) < LEAST.get(name)))) {
                    throw new PolicyViolationException("not allowed");
                }
            });
        }

        @Override
        public void configure(Map<String, ?> configs) {}

        @Override
        public void close() {}
    }

    private record Settings(int partitions, Optional<Short> replication, Duration compactAfter, Duration checkEvery)
            implements TopicSettings {}

    private static final Settings SETTINGS = new Settings(1, Optional.empty(), Duration.ofMinutes(5), Duration.ZERO);
    private static final Logger ROOT_LOG = Logger.getLogger("");

    private static volatile boolean managed;
    private static EmbeddedBroker broker;
    private static String controller;
    private static KafkaClients clients;
    private static Admin operator;

    private final PrometheusMeterRegistry meters = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private KafkaAdmin admin;
    private TopicKeeper keeper;

    @BeforeAll
    static void startBroker(@TempDir Path folder) throws Exception {
        ROOT_LOG.setLevel(Level.SEVERE);
        int port = EmbeddedBroker.freePort();
        controller = "127.0.0.1:" + EmbeddedBroker.freePort();
        broker = EmbeddedBroker.start(
                folder,
                port,
                Map.of(
                        "listeners",
                        "PLAINTEXT://127.0.0.1:" + port + ",CONTROLLER://" + controller,
                        "controller.quorum.voters",
                        "1@" + controller,
                        "authorizer.class.name",
                        "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
                        "allow.everyone.if.no.acl.found",
                        "true",
                        "create.topic.policy.class.name",
                        ManagedService.class.getName()));
        clients = new KafkaClients(Map.of("bootstrap.servers", "127.0.0.1:" + port));
        operator = clients.admin();
    }

    @AfterAll
    static void stopBroker() {
        operator.close();
        broker.close();
    }

    @BeforeEach
    void newProcess() {
        admin = new KafkaAdmin(clients);
        keeper = new TopicKeeper(admin, SETTINGS, meters);
    }

    @AfterEach
    void clear() throws Exception {
        managed = false;
        admin.discard();
        allowEverything();
        operator.deleteTopics(operator.listTopics().names().get()).all().get();
        until(() -> operator.listTopics().names().get().isEmpty());
    }

    @Test
    void whatAPromiseRestsOnIsMendedAndWhatIsOnlyPreferredIsLeft() throws Exception {
        lookUntil(keeper::ready);
        assertThat(config(LINK_STATE, "delete.retention.ms"))
                .as("withdrawals outlive a week's absence, though other tombstones go in minutes")
                .isEqualTo("604800000");
        assertThat(config(NETWORKS, "delete.retention.ms")).isEqualTo("300000");

        set(NETWORKS, "cleanup.policy", "compact,delete");
        set(NETWORKS, "segment.ms", "86400000");
        set(TELEMETRY, "cleanup.policy", "compact");
        set(LINK_STATE, "delete.retention.ms", "300000");
        set(RESULTS, "max.message.bytes", "100000");

        lookUntil(() -> config(RESULTS, "max.message.bytes").equals("1048588")
                && config(NETWORKS, "cleanup.policy").equals("compact")
                && config(TELEMETRY, "cleanup.policy").equals("delete")
                && config(LINK_STATE, "delete.retention.ms").equals("604800000"));
        assertThat(config(NETWORKS, "segment.ms")).isEqualTo("86400000");
        assertThat(problems()).isEmpty();
    }

    @Test
    void whatMayNotBeMendedRefusesWritesUntilTheOperatorMendsIt() throws Exception {
        lookUntil(keeper::ready);
        set(NETWORKS, "cleanup.policy", "delete");
        allowOnly(CREATE, DESCRIBE, READ, WRITE, ALTER, DESCRIBE_CONFIGS);

        keeper.look();
        assertThat(keeper.refusal().orElseThrow()).contains("byway.networks has cleanup.policy=delete");
        assertThat(meters.scrape().lines().filter(line -> line.startsWith("byway_topic_problem")))
                .as("the series that BywayTopicUnsafe selects")
                .containsExactly(
                        "byway_topic_problem{setting=\"cleanup.policy\",severity=\"unsafe\",topic=\"byway.networks\",} 1.0");

        allowEverything();
        set(NETWORKS, "cleanup.policy", "compact");
        keeper.look();
        assertThat(keeper.refusal()).isEmpty();
        assertThat(problems()).isEmpty();
    }

    @Test
    void theFirstReleasesRightsAreEnoughToStartAndToSeePartitions() throws Exception {
        allowOnly(CREATE, DESCRIBE, READ, WRITE, ALTER);
        lookUntil(keeper::ready);
        assertThat(keeper.refusal()).isEmpty();
        assertThat(problems()).contains("unchecked byway.networks configs").allMatch(each -> each.startsWith("unch"));

        operator.createPartitions(Map.of(NETWORKS, NewPartitions.increaseTo(3)))
                .all()
                .get();
        lookUntil(() -> keeper.refusal().isPresent());
        assertThat(keeper.refusal().orElseThrow()).contains("byway.networks has 3 partitions");
    }

    @Test
    void aManagedServiceGetsTheNearestSettingsThatItAllows() throws Exception {
        managed = true;
        lookUntil(keeper::ready);

        assertThat(problems()).isEmpty();
        assertThat(config(NETWORKS, "cleanup.policy")).isEqualTo("compact");
        assertThat(config(NETWORKS, "segment.bytes")).isEqualTo("52428800");
        assertThat(config(NETWORKS, "delete.retention.ms")).isEqualTo("300000");
        assertThat(config(TELEMETRY, "retention.ms")).isEqualTo("259200000");
    }

    @Test
    void withoutTheRightToCreateItSaysWhatToCreate() throws Exception {
        allowOnly(DESCRIBE, READ, WRITE);
        keeper.look();

        assertThat(keeper.ready()).isFalse();
        assertThat(problems()).hasSameSizeAs(new Topics(SETTINGS).wanted());
        assertThat(keeper.refusal().orElseThrow())
                .contains("--create --topic byway.networks --partitions 1 --config cleanup.policy=compact");
    }

    @Test
    void aDeletedQueueIsMadeAgainAndADeletedStoreIsALossEvenIfSomebodyMakesIt() throws Exception {
        AtomicInteger told = new AtomicInteger();
        keeper.onRemake(told::incrementAndGet);
        lookUntil(keeper::ready);

        operator.deleteTopics(List.of(JOBS)).all().get();
        lookUntil(() -> keeper.remade(JOBS));
        assertThat(told).hasValue(1);
        assertThat(keeper.refusal()).isEmpty();

        operator.deleteTopics(List.of(NETWORKS)).all().get();
        lookUntil(() -> keeper.loss().isPresent());
        operator.createTopics(List.of(new NewTopic(NETWORKS, 1, (short) 1)))
                .all()
                .get();
        until(() -> operator.listTopics().names().get().contains(NETWORKS));
        keeper.look();
        assertThat(keeper.loss().orElseThrow()).contains("byway.networks has been deleted");
        assertThat(keeper.refusal()).isEqualTo(keeper.loss());
    }

    @Test
    void anAdminClientWhoseThreadHasEndedIsReplaced() throws Exception {
        lookUntil(keeper::ready);
        admin.client().close(Duration.ZERO);
        KafkaLink link = new KafkaLink(admin, keeper, meters);
        link.start(null);
        try {
            assertThat(link.awaitTopics(Duration.ofMinutes(1))).isTrue();
            assertThat(link.refusal()).isEmpty();
        } finally {
            link.stop(null);
        }
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void oneReplicaOrOneAcknowledgementAmongSeveralBrokersIsAWarning(@TempDir Path folder) throws Exception {
        lookUntil(keeper::ready);
        assertThat(problems()).isEmpty();
        Files.writeString(
                folder.resolve("meta.properties"),
                "version=1\nnode.id=2\ncluster.id="
                        + operator.describeCluster().clusterId().get());
        int port = EmbeddedBroker.freePort();
        try (EmbeddedBroker second = EmbeddedBroker.start(
                folder,
                port,
                Map.of(
                        "process.roles",
                        "broker",
                        "node.id",
                        "2",
                        "listeners",
                        "PLAINTEXT://127.0.0.1:" + port,
                        "controller.quorum.voters",
                        "1@" + controller))) {
            lookUntil(() -> problems().contains("fragile byway.networks replication.factor"));

            operator.alterPartitionReassignments(Map.of(
                            new TopicPartition(NETWORKS, 0), Optional.of(new NewPartitionReassignment(List.of(1, 2)))))
                    .all()
                    .get();
            lookUntil(() -> problems().contains("fragile byway.networks min.insync.replicas"));

            set(NETWORKS, "min.insync.replicas", "2");
            lookUntil(() -> problems().stream().noneMatch(problem -> problem.contains(NETWORKS)));
            assertThat(problems())
                    .contains("fragile byway.results replication.factor")
                    .noneMatch(problem -> problem.contains(JOBS));
            assertThat(keeper.refusal()).isEmpty();
        }
    }

    private List<String> problems() {
        return meters.find("byway.topic.problem").gauges().stream()
                .map(gauge -> String.join(
                        " ",
                        Stream.of("severity", "topic", "setting")
                                .map(gauge.getId()::getTag)
                                .toList()))
                .toList();
    }

    private void lookUntil(Callable<Boolean> condition) throws Exception {
        until(() -> {
            keeper.look();
            return condition.call();
        });
    }

    /** The broker learns of each change a moment after the controller has made it. */
    private static void until(Callable<Boolean> condition) throws Exception {
        while (true) {
            try {
                if (condition.call()) {
                    return;
                }
            } catch (ExecutionException notYet) {
                // As good as false.
            }
            Thread.sleep(20);
        }
    }

    private static String config(String topic, String name) throws Exception {
        ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
        return operator.describeConfigs(List.of(resource))
                .all()
                .get()
                .get(resource)
                .get(name)
                .value();
    }

    private static void set(String topic, String name, String value) throws Exception {
        operator.incrementalAlterConfigs(Map.of(
                        new ConfigResource(ConfigResource.Type.TOPIC, topic),
                        List.of(new AlterConfigOp(new ConfigEntry(name, value), AlterConfigOp.OpType.SET))))
                .all()
                .get();
        until(() -> config(topic, name).equals(value));
    }

    private static void allowOnly(AclOperation... onTopics) throws Exception {
        ResourcePattern cluster = new ResourcePattern(ResourceType.CLUSTER, "kafka-cluster", PatternType.LITERAL);
        ResourcePattern topics = new ResourcePattern(ResourceType.TOPIC, "byway.", PatternType.PREFIXED);
        List<AclBinding> acls = new ArrayList<>(List.of(
                acl(cluster, AclOperation.ALL, AclPermissionType.ALLOW), acl(cluster, CREATE, AclPermissionType.DENY)));
        Stream.of(onTopics).forEach(operation -> acls.add(acl(topics, operation, AclPermissionType.ALLOW)));
        operator.createAcls(acls).all().get();
        until(() -> operator.describeAcls(AclBindingFilter.ANY).values().get().size() == acls.size());
    }

    private static void allowEverything() throws Exception {
        operator.deleteAcls(List.of(AclBindingFilter.ANY)).all().get();
        until(() -> operator.describeAcls(AclBindingFilter.ANY).values().get().isEmpty());
    }

    private static AclBinding acl(ResourcePattern resource, AclOperation operation, AclPermissionType permission) {
        return new AclBinding(resource, new AccessControlEntry("User:ANONYMOUS", "*", operation, permission));
    }
}
