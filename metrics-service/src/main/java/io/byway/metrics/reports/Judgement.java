package io.byway.metrics.reports;

import io.byway.engine.Analysis;
import io.byway.engine.Destinations;
import io.byway.engine.Findings;
import io.byway.engine.Plan;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.model.Network;
import io.byway.service.http.ProblemException;
import java.time.Duration;
import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * The findings of a computed revision, as {@code byway check} would give them. They come from the workers' results where
 * those have the table toward the right destinations, and otherwise from an analysis of that one table. Thread-safe.
 */
public final class Judgement {
    /** Such an analysis takes one of this service's threads, which a larger network would hold for too long. */
    private static final int MOST_ROUTERS = 1_000;

    private final ComputedRevision computed;
    private final CompletableFuture<Findings> usual = new CompletableFuture<>();

    Judgement(ComputedRevision computed) {
        this.computed = computed;
    }

    /** Judges a network in this process. */
    public static Findings analyse(Network network, Table table, double maxMlu, @Nullable Integer maxLabels) {
        if (!isSmall(network)) {
            throw new ProblemException(
                    404,
                    "those findings for " + table + " were not computed, and with over " + MOST_ROUTERS
                            + " routers the network is too large to compute them on request; add the table to its settings,"
                            + " or run byway check on it");
        }
        Plan plan = Findings.plan(network, table).withMaxLabels(maxLabels);
        return Findings.of(network, new Analysis(network, plan, 1).results(), table, maxMlu);
    }

    /**
     * The table that the verdict is of: {@code check}'s, or if the settings leave that out, the nearest that they compute.
     * An ideal scheme does not stand in for what the inventory says is deployed, unless the network is too large.
     */
    public Table table() {
        Table checked = Findings.defaultTable(computed.topology());
        boolean binding = checked.scheme() == Scheme.DEPLOYED && isSmall(computed.topology());
        return computed.results().tables().stream()
                .filter(table -> !binding || table.scheme() == Scheme.DEPLOYED)
                .min(Comparator.comparing((Table table) -> table.scheme() != checked.scheme())
                        .thenComparing(table -> table.protect() != checked.protect()))
                .orElse(checked);
    }

    /** Those of {@link #table} at the default limit, which are worked out once. */
    public Findings usual() {
        synchronized (usual) {
            if (!usual.isDone()) {
                usual.complete(of(table(), Findings.DEFAULT_MAX_MLU));
            }
        }
        return usual.join();
    }

    /** Takes the usual findings from a revision with the same content. */
    public void adopt(Findings findings) {
        usual.complete(findings);
    }

    /** The usual findings, if another thread has them ready in time. An older engine's report is given no verdict. */
    public Optional<Findings> await(Duration patience) {
        try {
            return computed.outdated()
                    ? Optional.empty()
                    : Optional.of(usual.get(patience.toNanos(), TimeUnit.NANOSECONDS));
        } catch (ExecutionException | TimeoutException notYet) {
            return Optional.empty();
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    /** An older engine's results are not used, since they may lack what would show a danger. */
    public boolean needsAnalysis(Table table) {
        return computed.outdated()
                || !computed.results().tables().contains(table)
                || (leavesOutPrefixes() && isSmall(computed.topology()));
    }

    public Findings of(Table table, double maxMlu) {
        if (needsAnalysis(table)) {
            return analyse(computed.network(), table, maxMlu, computed.plan().maxLabels())
                    .with(computed.audit());
        }
        return Findings.of(computed.network(), computed.results(), table, maxMlu)
                .with(computed.audit());
    }

    private boolean leavesOutPrefixes() {
        return computed.topology().igp().hasPrefixes() && computed.plan().destinations() != Destinations.PREFIXES;
    }

    private static boolean isSmall(Network network) {
        return network.routers().size() <= MOST_ROUTERS;
    }
}
