package io.byway.metrics.rest;

import static java.util.Objects.requireNonNull;

import io.byway.engine.Finding;
import io.byway.engine.Findings;
import io.byway.engine.Table;
import io.byway.messages.history.Moment;
import io.byway.metrics.history.History;
import io.byway.metrics.reports.ComputedRevision;
import io.byway.metrics.reports.ReportState;
import io.byway.model.Network;
import io.byway.service.history.Archive;
import io.byway.service.http.ProblemException;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Finds a network at a revision, among the reports or else in the history, and judges it by any table. */
@Singleton
final class Versions {
    /** A table that no worker computed is computed here, on one thread, which a larger network would hold for too long. */
    private static final int MOST_ROUTERS = 1_000;

    private static final Duration QUEUE_TIME = Duration.ofSeconds(30);

    /** A network at one revision, whose parts are decoded or fetched on first use. */
    interface Version {
        String name();

        long revision();

        /** Without demands. */
        Network topology();

        Network network();

        Table judgedTable();

        List<Finding> audit();

        /** Empty where they take an analysis. */
        Optional<Findings> readyFindings(Table table, double maxMlu);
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
            return computed.judgedTable();
        }

        @Override
        public List<Finding> audit() {
            return computed.audit();
        }

        @Override
        public Optional<Findings> readyFindings(Table table, double maxMlu) {
            return computed.canJudge(table)
                    ? Optional.of(isUsual(table, maxMlu, this) ? computed.findings() : computed.findings(table, maxMlu))
                    : Optional.empty();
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
        public List<Finding> audit() {
            return archive.storedTopology(moment).audit();
        }

        @Override
        public Optional<Findings> readyFindings(Table table, double maxMlu) {
            return isUsual(table, maxMlu, this) ? Optional.of(archive.findings(moment)) : Optional.empty();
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

    Findings findings(Version version, Table table, double maxMlu) {
        return version.readyFindings(table, maxMlu).orElseGet(() -> analyse(version, table, maxMlu));
    }

    private Findings analyse(Version version, Table table, double maxMlu) {
        if (version.topology().routers().size() > MOST_ROUTERS) {
            throw new ProblemException(
                    404,
                    "revision " + version.revision() + " of '" + version.name() + "' has no findings for " + table
                            + " at that limit, and with over " + MOST_ROUTERS
                            + " routers it is too large to compute them on"
                            + " request; add the table to the network's settings, or run byway check on the network");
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
            return Findings.of(version.network(), table, maxMlu, 1).with(version.audit());
        } finally {
            analyses.release();
        }
    }

    private static boolean isUsual(Table table, double maxMlu, Version version) {
        return maxMlu == Findings.DEFAULT_MAX_MLU && table.equals(version.judgedTable());
    }
}
