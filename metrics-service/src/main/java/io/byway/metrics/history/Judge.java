package io.byway.metrics.history;

import static java.util.Objects.requireNonNull;

import io.byway.engine.Findings;
import io.byway.engine.Report;
import io.byway.messages.Dispatch;
import io.byway.messages.KnownResults;
import io.byway.messages.LogEntry;
import io.byway.metrics.reports.CompleteResults;
import io.byway.metrics.reports.ComputedRevision;
import io.byway.metrics.reports.LiveReports;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/**
 * Works out each computed revision's findings once its report is shown, so that no report waits for them. A network's
 * revisions are judged one at a time.
 */
@Singleton
public final class Judge {
    private static final Logger LOG = Logger.getLogger(Judge.class);

    /** More than one, so that small networks do not wait for a large one. */
    private static final int THREADS = 2;

    /** With more revisions of a network waiting than this, only the newest and the worst are judged. */
    private static final int MOST_WAITING = 32;

    /** Likewise if judging them all would take longer than this. */
    private static final Duration LONGEST_ROUND = Duration.ofSeconds(15);

    private static final int MOST_REMEMBERED = 32;

    private record Judged(long revision, Findings findings) {}

    private final LiveReports reports;
    private final Recorder recorder;
    private final ExecutorService threads = new ThreadPoolExecutor(
            THREADS,
            THREADS,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            task -> new Thread(task, "byway-judge"),
            new ThreadPoolExecutor.DiscardPolicy());

    /** A network has an entry for as long as a task for it is queued or running. */
    private final Map<String, List<CompleteResults>> waiting = new HashMap<>();

    private final Map<String, Judged> latest = new ConcurrentHashMap<>();

    /** So that a state that comes back is not judged again. */
    private final Map<String, Findings> byContent = Collections.synchronizedMap(new LinkedHashMap<>(16, 0.75f, true));

    Judge(LiveReports reports, Recorder recorder) {
        this.reports = reports;
        this.recorder = recorder;
    }

    void start(@Observes @Priority(0) StartupEvent event) {
        reports.onComputed(this::add);
    }

    void stop(@Observes @Priority(0) ShutdownEvent event) {
        threads.shutdownNow();
    }

    /** The findings of the newest revision that has been judged, so that a series has no gap while the next is. */
    public Optional<Findings> latest(LogEntry head) {
        return Optional.ofNullable(latest.get(head.network()))
                .filter(judged -> judged.revision() >= head.born())
                .map(Judged::findings);
    }

    private synchronized void add(CompleteResults revision) {
        String name = revision.input().dispatch().network();
        if (waiting.putIfAbsent(name, new ArrayList<>()) == null) {
            threads.execute(() -> judgeWaiting(name));
        }
        requireNonNull(waiting.get(name)).add(revision);
    }

    /** The newest first, since the alerts wait for it, and then all of them in order for the history. */
    private void judgeWaiting(String name) {
        try {
            List<CompleteResults> revisions = take(name);
            CompleteResults newest = revisions.get(revisions.size() - 1);
            long start = System.nanoTime();
            // If it has no verdict, an earlier revision's must not stand in for good.
            judge(newest)
                    .ifPresentOrElse(
                            findings -> latest.put(name, new Judged(newest.revision(), findings)),
                            () -> latest.remove(name));
            boolean behind = revisions.size() > MOST_WAITING
                    || (System.nanoTime() - start) * (revisions.size() - 1) > LONGEST_ROUND.toNanos();
            if (reports.head(name).filter(head -> head.fork() == null).isPresent()) {
                (behind ? newestAndWorst(revisions) : revisions)
                        .stream()
                                .filter(revision -> judge(revision).isPresent())
                                .forEach(revision -> recorder.add(Recording.of(revision)));
            }
            latest.keySet().removeIf(network -> reports.head(network).isEmpty());
        } catch (RuntimeException | OutOfMemoryError fault) {
            LOG.errorf(fault, "Revisions of %s are left out of its history", name);
        } finally {
            goOn(name);
        }
    }

    private synchronized List<CompleteResults> take(String name) {
        return requireNonNull(waiting.put(name, new ArrayList<>()));
    }

    private synchronized void goOn(String name) {
        if (!waiting.remove(name, List.of())) {
            threads.execute(() -> judgeWaiting(name));
        }
    }

    private Optional<Findings> judge(CompleteResults revision) {
        Dispatch dispatch = revision.input().dispatch();
        try {
            ComputedRevision computed = revision.assemble();
            if (computed.outdated()) {
                return Optional.empty();
            }
            Optional<String> content = Optional.ofNullable(dispatch.results()).map(KnownResults::content);
            content.map(byContent::get).ifPresent(computed.judgement()::adopt);
            Findings findings = computed.judgement().usual();
            content.ifPresent(key -> remember(key, findings));
            return Optional.of(findings);
        } catch (RuntimeException | OutOfMemoryError fault) {
            LOG.errorf(fault, "Revision %d of %s cannot be judged", dispatch.revision(), dispatch.network());
            return Optional.empty();
        }
    }

    private void remember(String content, Findings findings) {
        synchronized (byContent) {
            byContent.put(content, findings);
            if (byContent.size() > MOST_REMEMBERED) {
                byContent.remove(byContent.keySet().iterator().next());
            }
        }
    }

    /** By the figures that their reports give without any judging. */
    private static List<CompleteResults> newestAndWorst(List<CompleteResults> revisions) {
        Set<CompleteResults> kept = new HashSet<>(Set.of(revisions.get(revisions.size() - 1)));
        Stream.<ToDoubleFunction<Report>>of(
                        report -> Objects.requireNonNullElse(report.unreachablePairs(), 0L),
                        report -> report.schemes().stream()
                                .mapToDouble(figures -> 1 - figures.coverage())
                                .sum(),
                        report -> report.schemes().stream()
                                .map(Report.SchemeFigures::peakMlu)
                                .filter(Objects::nonNull)
                                .mapToDouble(mlu -> mlu)
                                .sum())
                .forEach(badness -> kept.add(Collections.max(
                        revisions,
                        Comparator.comparingDouble(revision ->
                                badness.applyAsDouble(revision.assemble().report())))));
        return revisions.stream().filter(kept::contains).toList();
    }
}
