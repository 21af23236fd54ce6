package io.byway.service.kafka;

import static java.util.Objects.requireNonNull;

import io.byway.service.kafka.TopicProblem.Severity;
import io.byway.service.kafka.TopicSpec.Setting;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.CreateTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.jboss.logging.Logger;

/** Creates topics with as many of their preferred settings as the cluster allows. */
record TopicCreation(Admin admin, Optional<Short> replication) {
    private static final Logger LOG = Logger.getLogger(TopicCreation.class);

    /** Returns a problem for each topic that Kafka refuses, with the command that creates it. */
    List<TopicProblem> create(List<TopicSpec> missing) throws InterruptedException, ExecutionException {
        Map<String, KafkaFuture<Void>> creations = admin.createTopics(
                        missing.stream().map(spec -> topic(spec, best(spec))).toList())
                .values();
        List<TopicProblem> problems = new ArrayList<>();
        for (TopicSpec spec : missing) {
            Optional<Throwable> refusal = refusal(requireNonNull(creations.get(spec.name())));
            if (refusal.isPresent() && !(refusal.get() instanceof AuthorizationException)) {
                refusal = createWithWhatIsAllowed(spec);
            }
            refusal.ifPresent(why -> problems.add(new TopicProblem(
                    Severity.UNSAFE,
                    spec.name(),
                    "exists",
                    "the topic " + spec.name() + " is missing, and Kafka does not let Byway create it ("
                            + why.getMessage() + "). Create it: " + command(spec))));
        }
        return problems;
    }

    /** A policy's refusal has no fixed form, so each setting is tried by itself. */
    private Optional<Throwable> createWithWhatIsAllowed(TopicSpec spec)
            throws InterruptedException, ExecutionException {
        Setting policy = spec.cleanupPolicy();
        Map<String, String> allowed =
                new LinkedHashMap<>(Map.of(policy.name(), policy.values().get(0)));
        for (Setting setting : spec.tuning()) {
            for (String value : setting.values()) {
                allowed.put(setting.name(), value);
                if (attempt(spec, allowed, true).isEmpty()) {
                    break;
                }
                allowed.remove(setting.name());
            }
        }
        Optional<Throwable> refusal = attempt(spec, allowed, false);
        if (refusal.isEmpty()) {
            LOG.infof("Kafka refused the preferred settings of %s, which has %s instead", spec.name(), allowed);
        }
        return refusal;
    }

    private Optional<Throwable> attempt(TopicSpec spec, Map<String, String> configs, boolean validateOnly)
            throws InterruptedException, ExecutionException {
        return refusal(
                admin.createTopics(List.of(topic(spec, configs)), new CreateTopicsOptions().validateOnly(validateOnly))
                        .all());
    }

    /** Another service may have been first. */
    private static Optional<Throwable> refusal(KafkaFuture<Void> creation)
            throws InterruptedException, ExecutionException {
        return KafkaAdmin.refusal(creation).filter(why -> !(why instanceof TopicExistsException));
    }

    private NewTopic topic(TopicSpec spec, Map<String, String> configs) {
        return new NewTopic(spec.name(), Optional.of(spec.partitions()), replication).configs(Map.copyOf(configs));
    }

    private static Map<String, String> best(TopicSpec spec) {
        return spec.settings().stream()
                .collect(Collectors.toMap(
                        Setting::name, setting -> setting.values().get(0)));
    }

    /** Without the settings that only save disk, since a managed service may refuse them. */
    private String command(TopicSpec spec) {
        return "kafka-topics.sh --bootstrap-server $BROKERS --create --topic " + spec.name() + " --partitions "
                + spec.partitions()
                + replication.map(count -> " --replication-factor " + count).orElse("")
                + spec.settings().stream()
                        .filter(setting ->
                                setting.need() != null || setting.name().startsWith("retention."))
                        .map(setting -> " --config " + setting.name() + "="
                                + setting.values().get(0))
                        .collect(Collectors.joining());
    }
}
