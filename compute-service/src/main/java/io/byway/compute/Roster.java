package io.byway.compute;

import io.byway.service.kafka.KafkaAdmin;
import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.ConsumerGroupDescription;
import org.apache.kafka.clients.admin.MemberDescription;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The workers that are alive: the members of the long jobs' consumer group, each known by its client id. */
@Singleton
final class Roster implements Worker.Colleagues {
    private final String self = "byway-worker-" + UUID.randomUUID();
    private final KafkaAdmin admin;
    private final String group;

    Roster(KafkaAdmin admin, @ConfigProperty(name = "mp.messaging.incoming.large-jobs.group.id") String group) {
        this.admin = admin;
        this.group = group;
    }

    /** SmallRye adds the map that bears a channel's name to that channel's configuration. */
    @Produces
    @Singleton
    @Identifier("large-jobs")
    Map<String, Object> channelSettings() {
        return Map.of("client.id", self);
    }

    @Override
    public String self() {
        return self;
    }

    /** Without the right to ask, nobody: a job that kills its workers must still be stopped. */
    @Override
    public Set<String> alive() throws InterruptedException, ExecutionException {
        Future<Map<String, ConsumerGroupDescription>> groups =
                admin.client().describeConsumerGroups(List.of(group)).all();
        return KafkaAdmin.refusal(groups).isPresent()
                ? Set.of()
                : groups.get().values().stream()
                        .flatMap(description -> description.members().stream())
                        .map(MemberDescription::clientId)
                        .collect(Collectors.toSet());
    }
}
