package io.byway.topology.kubernetes;

import io.byway.messages.LogEntry;
import io.byway.messages.NetworkName;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import io.byway.service.Loop;
import io.byway.service.http.ProblemException;
import io.byway.service.kafka.DeadLetters;
import io.byway.topology.store.Catalog;
import io.byway.topology.store.NetworkState;
import io.byway.topology.write.Batch;
import io.byway.topology.write.Writer;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.client.informers.SharedIndexInformer;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * Keeps networks in step with the labelled ConfigMaps of this namespace, while this replica writes.
 *
 * <p>Invariant: a ConfigMap's content is applied once, whatever restarts. Applying it again would undo the live changes
 * since, and show a link that is down as up.
 */
@Singleton
final class DeclaredNetworks {
    private static final Logger LOG = Logger.getLogger(DeclaredNetworks.class);
    private static final String SOURCE = "configmap";
    private static final Duration PERIOD = Duration.ofMillis(500);

    /** A paged list is a current one. An unpaged one may come from a cache that lacks a ConfigMap, whose network would go. */
    private static final long PAGE = 100;

    private final Cluster cluster;
    private final Catalog catalog;
    private final Writer writer;
    private final boolean enabled;
    private final Loop loop = new Loop("configmaps", this::follow);

    /** By network, what was refused last, so that each fault is parked once. */
    private final Map<String, Refusal> refused = new HashMap<>();

    DeclaredNetworks(
            Cluster cluster,
            Catalog catalog,
            Writer writer,
            @ConfigProperty(name = "byway.kubernetes.config-maps", defaultValue = "false") boolean enabled) {
        this.cluster = cluster;
        this.catalog = catalog;
        this.writer = writer;
        this.enabled = enabled;
    }

    void start(@Observes StartupEvent event) {
        if (enabled) {
            LOG.infof(
                    "Networks are taken from the ConfigMaps of %s",
                    cluster.client().getNamespace());
            loop.start();
        }
    }

    void stop(@Observes ShutdownEvent event) {
        loop.close();
    }

    /** Each term begins with a fresh list, so that a new leader never acts on an older view than the last one did. */
    private void follow() throws InterruptedException, ExecutionException {
        Thread.sleep(PERIOD.toMillis());
        if (!writer.writing()) {
            return;
        }
        try (SharedIndexInformer<ConfigMap> maps = cluster.client()
                .configMaps()
                .withLabel(NetworkMap.LABEL)
                .withLimit(PAGE)
                .runnableInformer(0)) {
            maps.start().toCompletableFuture().get();
            while (writer.writing() && !maps.stopped().toCompletableFuture().isDone()) {
                reconcile(maps.getStore().list());
                Thread.sleep(PERIOD.toMillis());
            }
        }
    }

    private void reconcile(List<ConfigMap> maps) throws InterruptedException, ExecutionException {
        Map<String, List<NetworkMap>> wanted = maps.stream()
                .map(NetworkMap::new)
                .collect(Collectors.groupingBy(NetworkMap::network, TreeMap::new, Collectors.toList()));
        refused.keySet().retainAll(wanted.keySet());
        for (Map.Entry<String, List<NetworkMap>> network : wanted.entrySet()) {
            declare(network.getKey(), network.getValue());
        }
        for (LogEntry head : catalog.heads()) {
            if (!wanted.containsKey(head.network()) && declared(head.network()).isPresent()) {
                writer.submit(batch -> batch.delete(head.network(), SOURCE)).get();
                LOG.infof("Deleted the network %s, whose ConfigMap has gone", head.network());
            }
        }
    }

    private void declare(String name, List<NetworkMap> claims) throws InterruptedException, ExecutionException {
        String digest = claims.stream().map(NetworkMap::digest).sorted().collect(Collectors.joining("+"));
        if (digest.equals(declared(name).map(Declaration::digest).orElse(""))) {
            refused.remove(name);
            return;
        }
        Refusal last = refused.get(name);
        if (last == null || last.mayHaveGone(digest, revision(name), Instant.now())) {
            Refusal now = attempt(name, claims, digest).orElse(null);
            if (now == null) {
                return;
            }
            if (last == null || !last.digest().equals(digest)) {
                String maps = claims.stream().map(NetworkMap::name).sorted().collect(Collectors.joining(" and "));
                park(name, "ConfigMap " + maps + ": " + now.reason());
            }
            refused.put(name, now);
        }
    }

    /** Returns why the declaration cannot be applied, if it cannot. Kafka's faults are thrown, and tried again. */
    private Optional<Refusal> attempt(String name, List<NetworkMap> claims, String digest)
            throws InterruptedException, ExecutionException {
        long revision = revision(name);
        try {
            if (claims.size() > 1) {
                throw new BadInputException("each declares the network '" + name + "'; keep one");
            }
            NetworkName.checked(name);
            Network network = claims.get(0).read(note -> LOG.infof("Network %s: %s", name, note));
            writer.submit(batch -> apply(name, network, digest, batch)).get();
            return Optional.empty();
        } catch (RuntimeException | OutOfMemoryError fault) {
            return Optional.of(new Refusal(
                    digest, revision, Instant.now(), DeadLetters.reason(fault), fault instanceof BadInputException));
        } catch (ExecutionException fault) {
            Throwable cause = Objects.requireNonNullElse(fault.getCause(), fault);
            if (cause instanceof ProblemException problem && problem.status() == 503) {
                throw fault;
            }
            return Optional.of(new Refusal(digest, revision, Instant.now(), DeadLetters.reason(cause), false));
        }
    }

    private long revision(String name) {
        return catalog.head(name).map(LogEntry::revision).orElse(0L);
    }

    private long apply(String name, Network file, String digest, Batch batch) {
        Optional<NetworkState> before = batch.find(name);
        // A matrix that came through the API outlives a new topology. One that the ConfigMap had goes with its key.
        boolean hadDemands = declared(name).filter(Declaration::demands).isPresent();
        Network network = before.filter(state -> !hadDemands)
                .map(state -> state.replacedBy(file, new ArrayList<>()))
                .orElse(file);
        long revision = batch.replace(name, network, SOURCE);
        if (before.isPresent() && before.get().revision() == revision) {
            // A declaration is keyed by its revision, so each needs its own.
            revision = batch.recompute(name, SOURCE);
        }
        batch.store(new Declaration(digest, !file.demands().isEmpty()).toDocument(name, revision));
        return revision;
    }

    private void park(String name, String reason) throws InterruptedException, ExecutionException {
        // Dead letters are told apart by their offsets, for which the time stands in.
        ConsumerRecord<String, byte[]> origin = new ConsumerRecord<>(SOURCE, 0, System.currentTimeMillis(), name, null);
        writer.submit(batch -> {
                    batch.send(DeadLetters.of(origin, reason));
                    return name;
                })
                .get();
    }

    private Optional<Declaration> declared(String name) {
        return catalog.head(name).flatMap(head -> Declaration.of(head, catalog.documents()));
    }
}
