package io.byway.service.kafka;

import static java.util.Objects.requireNonNull;

import io.byway.service.kafka.TopicProblem.Severity;
import io.byway.service.kafka.TopicSpec.Need;
import io.byway.service.kafka.TopicSpec.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.InvalidPartitionsException;
import org.jboss.logging.Logger;

/** One look at whether existing topics can keep Byway's promises. It mends what it may, and lists the rest. */
final class TopicAudit {
    private static final Logger LOG = Logger.getLogger(TopicAudit.class);

    private final Admin admin;
    private final int brokers;
    private final List<TopicProblem> problems = new ArrayList<>();

    private TopicAudit(Admin admin, int brokers) {
        this.admin = admin;
        this.brokers = brokers;
    }

    static List<TopicProblem> of(Admin admin, Map<TopicSpec, TopicDescription> topics)
            throws InterruptedException, ExecutionException {
        Map<ConfigResource, KafkaFuture<Config>> configs = admin.describeConfigs(
                        topics.keySet().stream().map(TopicAudit::resource).toList())
                .values();
        TopicAudit audit =
                new TopicAudit(admin, admin.describeCluster().nodes().get().size());
        for (Map.Entry<TopicSpec, TopicDescription> topic : topics.entrySet()) {
            TopicSpec spec = topic.getKey();
            int replicas = topic.getValue().partitions().stream()
                    .mapToInt(partition -> partition.replicas().size())
                    .min()
                    .orElse(0);
            audit.partitions(spec, topic.getValue().partitions().size());
            audit.replicas(spec, replicas);
            audit.settings(spec, replicas, requireNonNull(configs.get(resource(spec))));
        }
        return audit.problems;
    }

    private void partitions(TopicSpec spec, int partitions) throws InterruptedException, ExecutionException {
        if (spec.ordered() && partitions != 1) {
            add(
                    Severity.UNSAFE,
                    spec,
                    "partitions",
                    "has " + partitions + " partitions, but needs 1 to keep its records in order. Kafka cannot remove"
                            + " partitions: run 'byway export', delete Byway's topics, restart it and import");
        } else if (Topics.OF_JOBS.contains(spec.name()) && partitions < spec.partitions()) {
            KafkaAdmin.refusal(admin.createPartitions(Map.of(spec.name(), NewPartitions.increaseTo(spec.partitions())))
                            .all())
                    // Another service may have been first.
                    .filter(why -> !(why instanceof InvalidPartitionsException))
                    .ifPresent(why -> add(
                            Severity.UNCHECKED,
                            spec,
                            "partitions",
                            "has " + partitions + " partitions, so no more workers than that get jobs, and Byway may"
                                    + " not raise them to " + spec.partitions() + " (" + why.getMessage() + ")"));
        }
    }

    private void replicas(TopicSpec spec, int replicas) {
        if (spec.stores() && brokers > 1 && replicas == 1) {
            add(
                    Severity.FRAGILE,
                    spec,
                    "replication.factor",
                    "has one replica in a cluster of " + brokers + " brokers, so its data goes with that broker. Add"
                            + " replicas with kafka-reassign-partitions.sh");
        }
    }

    private void settings(TopicSpec spec, int replicas, KafkaFuture<Config> description)
            throws InterruptedException, ExecutionException {
        if (KafkaAdmin.refusal(description).isPresent()) {
            add(
                    Severity.UNCHECKED,
                    spec,
                    "configs",
                    "may have any cleanup.policy, delete.retention.ms, max.message.bytes and min.insync.replicas:"
                            + " Byway cannot check them without the right DescribeConfigs");
            return;
        }
        Config config = description.get();
        for (Setting setting : spec.settings()) {
            Need need = setting.need();
            Optional<String> value = value(config, setting.name());
            if (need != null && value.isPresent() && !need.test().test(value.get())) {
                mend(spec, setting, need, value.get());
            }
        }
        if (spec.stores() && replicas > 1) {
            fragileIf(spec, config, "min.insync.replicas", "1", "a write can be acknowledged by one broker. Set 2");
            fragileIf(
                    spec,
                    config,
                    "unclean.leader.election.enable",
                    "true",
                    "a replica that lacks acknowledged writes can lead. Set false");
        }
    }

    private void mend(TopicSpec spec, Setting setting, Need need, String found)
            throws InterruptedException, ExecutionException {
        String refusal = "";
        for (String value : setting.values()) {
            AlterConfigOp set = new AlterConfigOp(new ConfigEntry(setting.name(), value), AlterConfigOp.OpType.SET);
            Optional<Throwable> why =
                    KafkaAdmin.refusal(admin.incrementalAlterConfigs(Map.of(resource(spec), List.of(set)))
                            .all());
            if (why.isEmpty()) {
                LOG.warnf(
                        "Changed %s of the topic %s from %s, with which %s, to %s",
                        setting.name(), spec.name(), found, need.otherwise(), value);
                return;
            }
            refusal = String.valueOf(why.get().getMessage());
        }
        add(
                Severity.UNSAFE,
                spec,
                setting.name(),
                "has " + setting.name() + "=" + found + ", so " + need.otherwise() + ". Set it to " + need.words()
                        + "; Byway may not (" + refusal + ")");
    }

    private void fragileIf(TopicSpec spec, Config config, String setting, String value, String consequence) {
        if (value(config, setting).filter(value::equals).isPresent()) {
            add(Severity.FRAGILE, spec, setting, "has " + setting + "=" + value + ", so " + consequence);
        }
    }

    private void add(Severity severity, TopicSpec spec, String setting, String what) {
        problems.add(new TopicProblem(severity, spec.name(), setting, "the topic " + spec.name() + " " + what));
    }

    /** Services that only speak Kafka's protocol leave out the settings that they lack. */
    private static Optional<String> value(Config config, String name) {
        return Optional.ofNullable(config.get(name)).map(ConfigEntry::value);
    }

    private static ConfigResource resource(TopicSpec spec) {
        return new ConfigResource(ConfigResource.Type.TOPIC, spec.name());
    }
}
