package io.byway.metrics.history;

import static java.util.Objects.requireNonNull;

import io.byway.engine.Findings;
import io.byway.engine.Report;
import io.byway.messages.LogEntry;
import io.byway.metrics.reports.CompleteResults;
import io.byway.metrics.reports.ComputedRevision;
import io.byway.metrics.reports.LiveReports;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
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
 * revisions are judged in order, one at a time.
 */
@Singleton
public final class Judge {
    private static final Logger LOG = Logger.getLogger(Judge.class);

    /** More than one, so that small networks do not wait for a large one. */
    private static final int THREADS = 2;

    /** With more revisions of a network waiting than this, only the newest and the worst are judged. */
    private static final int MOST_WAITING = 32;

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

    private void judgeWaiting(String name) {
        try {
            List<CompleteResults> revisions = take(name);
            (revisions.size() > MOST_WAITING ? newestAndWorst(revisions) : revisions)
                    .forEach(revision -> judge(name, revision));
            latest.keySet().removeIf(network -> reports.head(network).isEmpty());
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

    private void judge(String name, CompleteResults revision) {
        try {
            ComputedRevision computed = revision.assemble();
            LogEntry head = reports.head(name)
                    .filter(found -> found.born() <= revision.revision())
                    .orElse(null);
            if (head == null) {
                return;
            }
            if (!computed.canJudge(computed.judgedTable())) {
                latest.remove(name);
                return;
            }
            latest.put(name, new Judged(revision.revision(), computed.findings()));
            if (head.fork() == null) {
                recorder.add(Recording.of(revision));
            }
        } catch (RuntimeException | OutOfMemoryError fault) {
            // An earlier revision's verdict must not stand in for good.
            latest.remove(name);
            LOG.errorf(fault, "Revision %d of %s cannot be judged", revision.revision(), name);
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
