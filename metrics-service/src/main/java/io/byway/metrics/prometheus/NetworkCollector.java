package io.byway.metrics.prometheus;

import io.byway.engine.Coverage;
import io.byway.engine.FailureImpact;
import io.byway.engine.Finding;
import io.byway.engine.Findings;
import io.byway.engine.Report;
import io.byway.engine.Table;
import io.byway.metrics.history.Judge;
import io.byway.metrics.reports.ComputedRevision;
import io.byway.metrics.reports.LiveReports;
import io.byway.metrics.reports.ParkedRecords;
import io.byway.metrics.reports.ReportState;
import io.byway.metrics.reports.Status;
import io.byway.model.Estimate;
import io.micrometer.prometheus.PrometheusMeterRegistry;
import io.prometheus.client.Collector;
import io.prometheus.client.Collector.MetricFamilySamples;
import io.prometheus.client.CounterMetricFamily;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Reads the reports at each scrape, so a deleted network's series are simply not there. Forks have none. Links, routers and
 * failures appear only as the few worst of each table, so the number of series does not grow with a network's size.
 */
@Singleton
final class NetworkCollector extends Collector {
    private static final int FINDINGS_NAMED = 10;
    private static final int MESSAGE_CHARACTERS = 300;

    private final LiveReports reports;
    private final Judge judge;
    private final ParkedRecords parked;
    private final int worst;

    NetworkCollector(
            LiveReports reports,
            Judge judge,
            ParkedRecords parked,
            @ConfigProperty(name = "byway.metrics.worst", defaultValue = "5") int worst) {
        this.reports = reports;
        this.judge = judge;
        this.parked = parked;
        this.worst = worst;
    }

    void start(@Observes StartupEvent event, PrometheusMeterRegistry meters) {
        meters.getPrometheusRegistry().register(this);
    }

    @Override
    public List<MetricFamilySamples> collect() {
        Series.Samples samples = new Series.Samples();
        if (reports.ready()) {
            reports.states().stream()
                    .filter(state -> state.head().fork() == null)
                    .forEach(state -> addNetwork(state, samples));
        }
        List<MetricFamilySamples> families = new ArrayList<>(samples.families());
        if (parked.ready()) {
            families.add(new CounterMetricFamily(
                    "byway_dead_letters_total", "Records and jobs that were parked", (double) parked.total()));
        }
        return families;
    }

    private void addNetwork(ReportState state, Series.Samples samples) {
        String name = state.head().network();
        Status status = state.status();
        samples.add(Series.NETWORK_REVISION, status.latestRevision(), name);
        samples.add(Series.NETWORK_ROUTERS, state.head().size().routers(), name);
        samples.add(Series.NETWORK_LINKS, state.head().size().links(), name);
        samples.add(Series.REPORT_LAG, status.lagSeconds(), name);
        samples.add(Series.REPORT_STALE, status.stale() ? 1 : 0, name);
        samples.add(Series.REPORT_FAILED, status.failure() == null ? 0 : 1, name);
        samples.add(Series.JOBS_PENDING, status.pendingJobs(), name);
        if (status.telemetry() != null) {
            samples.add(Series.TELEMETRY_AGE, status.telemetry().ageSeconds(), name);
        }
        ComputedRevision computed = state.computed();
        if (computed == null) {
            return;
        }
        samples.add(Series.REPORT_REVISION, computed.revision(), name);
        samples.add(Series.REPORT_INCOMPLETE, computed.report().incomplete().isEmpty() ? 0 : 1, name);
        samples.add(
                Series.REPORT_AGE,
                Duration.between(computed.changedAt(), Instant.now()).toMillis() / 1000.0,
                name);
        Optional.ofNullable(computed.estimate()).ifPresent(estimate -> addEstimate(name, estimate, samples));
        judge.latest(state.head()).ifPresent(findings -> addFindings(name, findings, samples));
        samples.add(Series.UNREACHABLE_PAIRS, computed.report().unreachablePairs(), name);
        Report.Traffic traffic = computed.report().traffic();
        if (traffic != null) {
            samples.add(Series.BASE_MLU, traffic.baseMlu(), name);
            samples.add(Series.RECONVERGED_MLU, traffic.reconvergedWorstMlu(), name);
        }
        for (Report.SchemeFigures figures : computed.report().schemes()) {
            addTable(
                    figures,
                    samples,
                    name,
                    figures.scheme().id(),
                    figures.protect().id());
            addWorst(computed, figures.table(), samples);
        }
    }

    private static void addEstimate(String name, Estimate estimate, Series.Samples samples) {
        samples.add(Series.ESTIMATE_ERROR, estimate.error(), name);
        if (estimate.measuredAt() != null) {
            samples.add(
                    Series.ESTIMATE_AGE,
                    Duration.between(estimate.measuredAt(), Instant.now()).toMillis() / 1000.0,
                    name);
        }
    }

    /** Every kind has a sample, so that none means that the network has not been judged. */
    private static void addFindings(String name, Findings findings, Series.Samples samples) {
        int verdict = switch (findings.verdict()) {
            case OK -> 0;
            case WARNING -> 2;
            case CRITICAL -> 3;
        };
        samples.add(
                Series.VERDICT,
                verdict,
                name,
                findings.scheme().id(),
                findings.protect().id());
        samples.add(Series.VERDICT_PEAK_MLU, findings.peakMlu(), name);
        for (Finding.Kind kind : Finding.Kind.values()) {
            long count = findings.findings().stream()
                    .filter(finding -> finding.kind() == kind)
                    .count();
            samples.add(Series.FINDINGS, count, name, kind.id(), kind.severity().id());
        }
        findings.findings().stream()
                .limit(FINDINGS_NAMED)
                .map(finding ->
                        List.of(name, finding.kind().id(), finding.severity().id(), brief(finding.message())))
                .distinct()
                .forEach(labels -> samples.add(Series.FINDING_INFO, 1, labels.toArray(String[]::new)));
    }

    private static String brief(String message) {
        return message.length() > MESSAGE_CHARACTERS ? message.substring(0, MESSAGE_CHARACTERS) + "…" : message;
    }

    private static void addTable(Report.SchemeFigures figures, Series.Samples samples, String... labels) {
        samples.add(Series.COVERAGE, figures.coverage(), labels);
        samples.add(Series.PROTECTABLE_COVERAGE, figures.protectableCoverage(), labels);
        samples.add(Series.TRAFFIC_COVERAGE, figures.trafficCoverage(), labels);
        samples.add(Series.UNPROTECTED_PAIRS, figures.pairs() - figures.protectedPairs(), labels);
        samples.add(Series.PROTECTION_RATE, figures.protectionRate(), labels);
        samples.add(Series.MEAN_STRETCH, figures.meanStretch(), labels);
        samples.add(Series.WORST_MLU, figures.worstMlu(), labels);
        samples.add(Series.PEAK_MLU, figures.peakMlu(), labels);
        samples.add(Series.WORST_DROPPED, figures.worstDropped(), labels);
    }

    private void addWorst(ComputedRevision computed, Table table, Series.Samples samples) {
        String name = computed.name();
        String scheme = table.scheme().id();
        String protect = table.protect().id();
        Coverage coverage = computed.results().coverage(table);
        List<FailureImpact> failures = computed.results().failures(table);
        coverage.links().stream()
                .limit(worst)
                .forEach(link -> samples.add(
                        Series.LINK_COVERAGE, link.coverage(), name, scheme, protect, link.link(), link.from()));
        coverage.routers().stream()
                .limit(worst)
                .forEach(router ->
                        samples.add(Series.ROUTER_COVERAGE, router.coverage(), name, scheme, protect, router.router()));
        failures.stream()
                .limit(worst)
                .forEach(impact ->
                        samples.add(Series.FAILURE_MLU, impact.mlu(), name, scheme, protect, impact.failure()));
        failures.stream()
                .sorted(Comparator.comparingDouble(FailureImpact::dropped).reversed())
                .limit(worst)
                .forEach(impact ->
                        samples.add(Series.FAILURE_DROPPED, impact.dropped(), name, scheme, protect, impact.failure()));
    }
}
