package io.byway.metrics.history;

import io.byway.messages.Document;
import io.byway.messages.TopicNames;
import io.byway.messages.history.HistoryIndex;
import io.byway.messages.history.Moment;
import io.byway.service.Loop;
import io.byway.service.history.Archive;
import io.byway.service.kafka.Publisher;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;

/** Writes judged revisions to the history topic. Every replica does so; they agree, and a repeated record is harmless. */
@Singleton
final class Recorder {
    private static final Logger LOG = Logger.getLogger(Recorder.class);
    private static final int MOST_WAITING = 2_000;
    private static final Duration CATCH_UP = Duration.ofSeconds(10);

    private final Archive archive;
    private final Publisher publisher;
    private final BlockingQueue<Recording> waiting = new LinkedBlockingQueue<>(MOST_WAITING);
    private final List<Recording> unsent = new ArrayList<>();
    private final Loop loop = new Loop("recorder", this::record);

    Recorder(Archive archive, Publisher publisher) {
        this.archive = archive;
        this.publisher = publisher;
    }

    void start(@Observes StartupEvent event) {
        archive.start();
        loop.start();
    }

    void stop(@Observes @Priority(0) ShutdownEvent event) {
        loop.close();
    }

    void add(Recording recording) {
        if (!waiting.offer(recording)) {
            LOG.warnf(
                    "Revision %d of %s is left out of the history, since %s cannot be written",
                    recording.moment().revision(), recording.moment().network(), TopicNames.HISTORY);
        }
    }

    private void record() throws InterruptedException, ExecutionException, TimeoutException {
        if (unsent.isEmpty()) {
            unsent.add(waiting.take());
            waiting.drainTo(unsent);
        }
        if (!archive.follower().sync(CATCH_UP)) {
            throw new TimeoutException("the history has not been read to its end yet");
        }
        publisher.send(missing(archive.index(), unsent).stream()
                .flatMap(document -> Publisher.records(document).stream())
                .toList());
        unsent.clear();
    }

    /**
     * What the topic lacks of these, each moment after its attachments. An attachment that no moment refers to is written
     * again, because its tombstone may be on its way.
     */
    static List<Document> missing(HistoryIndex index, List<Recording> recordings) {
        List<Document> documents = new ArrayList<>();
        Map<String, Set<String>> stored = new HashMap<>();
        for (Recording recording : recordings) {
            Moment moment = recording.moment();
            if (index.moment(moment.network(), moment.revision())
                    .filter(kept -> kept.engine() >= moment.engine())
                    .isEmpty()) {
                Set<String> digests = stored.computeIfAbsent(moment.network(), network -> inUse(index, network));
                recording.attachments().stream()
                        .filter(each -> digests.add(each.key().part()))
                        .forEach(documents::add);
                documents.add(moment.toDocument());
            }
        }
        return documents;
    }

    private static Set<String> inUse(HistoryIndex index, String network) {
        return index.moments(network, 0).stream()
                .flatMap(moment -> moment.attachments().digests())
                .distinct()
                .filter(digest -> index.attachment(network, digest).isPresent())
                .collect(Collectors.toCollection(HashSet::new));
    }
}
