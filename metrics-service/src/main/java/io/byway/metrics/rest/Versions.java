package io.byway.metrics.rest;

import static java.util.Objects.requireNonNull;

import io.byway.engine.Findings;
import io.byway.engine.Table;
import io.byway.messages.history.Moment;
import io.byway.metrics.history.History;
import io.byway.metrics.reports.ComputedRevision;
import io.byway.metrics.reports.Judgement;
import io.byway.metrics.reports.ReportState;
import io.byway.model.Network;
import io.byway.service.history.Archive;
import io.byway.service.http.ProblemException;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Finds a network at a revision, among the reports or else in the history, and judges it by any table. */
@Singleton
final class Versions {
    private static final Duration QUEUE_TIME = Duration.ofSeconds(30);

    /** A network at one revision, whose parts are decoded or fetched on first use. */
    interface Version {
        String name();

        long revision();

        /** Without demands. */
        Network topology();

        Network network();

        Table judgedTable();

        /** Whether they take an analysis that is not made anyway. */
        boolean needsAnalysis(Table table, double maxMlu);

        Findings findings(Table table, double maxMlu);
    }

    private record Computed(ComputedRevision computed) implements Version {
        @Override
        public String name() {
            return computed.name();
        }

        @Override
        public long revision() {
            return computed.revision();
        }

        @Override
        public Network topology() {
            return computed.topology();
        }

        @Override
        public Network network() {
            return computed.network();
        }

        @Override
        public Table judgedTable() {
            return computed.judgement().table();
        }

        @Override
        public boolean needsAnalysis(Table table, double maxMlu) {
            return !isUsual(table, maxMlu, this) && computed.judgement().needsAnalysis(table);
        }

        @Override
        public Findings findings(Table table, double maxMlu) {
            return isUsual(table, maxMlu, this)
                    ? computed.judgement().usual()
                    : computed.judgement().of(table, maxMlu);
        }
    }

    private record Archived(Archive archive, Moment moment) implements Version {
        @Override
        public String name() {
            return moment.network();
        }

        @Override
        public long revision() {
            return moment.revision();
        }

        @Override
        public Network topology() {
            return archive.topology(moment);
        }

        @Override
        public Network network() {
            return archive.network(moment);
        }

        @Override
        public Table judgedTable() {
            return moment.summary().table();
        }

        @Override
        public boolean needsAnalysis(Table table, double maxMlu) {
            return !isUsual(table, maxMlu, this);
        }

        @Override
        public Findings findings(Table table, double maxMlu) {
            return isUsual(table, maxMlu, this)
                    ? archive.findings(moment)
                    : Judgement.analyse(network(), table, maxMlu, null)
                            .with(archive.storedTopology(moment).audit());
        }
    }

    private final Revisions revisions;
    private final History history;
    private final Archive archive;
    private final Semaphore analyses = new Semaphore(1, true);

    Versions(Revisions revisions, History history, Archive archive) {
        this.revisions = revisions;
        this.history = history;
        this.archive = archive;
    }

    /** The newest computed revision for null. */
    Version find(ReportState state, @Nullable Long revision) {
        return revisions
                .find(state, revision)
                .<Version>map(found -> new Computed(found.computed()))
                .orElseGet(() -> new Archived(archive, history.moment(state, requireNonNull(revision))));
    }

    /** Analyses on request run one at a time, so that they cannot take the service's cores or its heap. */
    Findings findings(Version version, Table table, double maxMlu) {
        if (!version.needsAnalysis(table, maxMlu)) {
            return version.findings(table, maxMlu);
        }
        try {
            if (!analyses.tryAcquire(QUEUE_TIME.toSeconds(), TimeUnit.SECONDS)) {
                throw ProblemException.unavailable("other tables are being computed on request");
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw ProblemException.unavailable("the service is stopping");
        }
        try {
            return version.findings(table, maxMlu);
        } finally {
            analyses.release();
        }
    }

    private static boolean isUsual(Table table, double maxMlu, Version version) {
        return maxMlu == Findings.DEFAULT_MAX_MLU && table.equals(version.judgedTable());
    }
}
