package io.byway.metrics.prometheus;

import io.prometheus.client.Collector.MetricFamilySamples;
import io.prometheus.client.GaugeMetricFamily;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The gauges that describe networks. Each has the label {@code network}, then those listed. */
enum Series {
    NETWORK_REVISION("network_revision", "The newest revision that was accepted"),
    NETWORK_ROUTERS("network_routers", "Routers in the network"),
    NETWORK_LINKS("network_links", "Links in the network"),
    REPORT_REVISION("report_revision", "The revision of the newest complete report"),
    REPORT_AGE("report_age_seconds", "Time since the reported revision was accepted"),
    REPORT_LAG("report_lag_seconds", "How long the oldest change that is not in the report has waited"),
    REPORT_STALE(
            "report_stale",
            "1 if Kafka is away, an older engine made the report, a newer revision failed or waits too long, or telemetry is overdue"),
    REPORT_FAILED("report_failed", "1 if the newest revision that the workers were given has failed"),
    REPORT_INCOMPLETE("report_incomplete", "1 if the report is of a part of the network, as from a truncated dump"),
    TELEMETRY_AGE("telemetry_age_seconds", "Time since a live source last confirmed the network, changed or not"),
    ESTIMATE_AGE(
            "traffic_estimate_age_seconds",
            "Time since a live source gave the counters that the traffic is estimated from"),
    ESTIMATE_ERROR("traffic_estimate_error_ratio", "How far the estimated traffic's link loads are from the counters"),
    JOBS_PENDING("jobs_pending", "Jobs that the workers have yet to finish"),
    VERDICT(
            "verdict",
            "0 for ok, 2 for warning, 3 for critical; the labels name the table judged",
            "scheme",
            "protect"),
    FINDINGS("findings", "How many findings there are of each kind", "kind", "severity"),
    FINDING_INFO("finding_info", "1 for each of the worst findings", "kind", "severity", "message"),
    UNREACHABLE_PAIRS("unreachable_pairs", "Pairs of working routers that cannot reach each other"),
    VERDICT_PEAK_MLU("verdict_peak_mlu_ratio", "The peak MLU of the table that the verdict is of"),
    BASE_MLU("base_mlu_ratio", "Maximum link utilisation with nothing failed"),
    RECONVERGED_MLU("reconverged_worst_mlu_ratio", "The worst MLU over link failures once the IGP has converged"),
    COVERAGE("coverage_ratio", "The share of pairs that are protected", "scheme", "protect"),
    PROTECTABLE_COVERAGE(
            "protectable_coverage_ratio", "Coverage of the pairs that any scheme could protect", "scheme", "protect"),
    TRAFFIC_COVERAGE("traffic_coverage_ratio", "Coverage weighted by traffic", "scheme", "protect"),
    UNPROTECTED_PAIRS("unprotected_pairs", "Pairs with a case that is not protected", "scheme", "protect"),
    PROTECTION_RATE(
            "protection_rate_ratio", "The share of failed paths that work in both directions", "scheme", "protect"),
    MEAN_STRETCH("mean_stretch_ratio", "Mean repair cost over post-convergence cost", "scheme", "protect"),
    WORST_MLU("worst_mlu_ratio", "The worst MLU over single failures during repair", "scheme", "protect"),
    PEAK_MLU(
            "peak_mlu_ratio",
            "The highest MLU now and in both phases of every failure that the mode covers",
            "scheme",
            "protect"),
    WORST_DROPPED(
            "worst_dropped_bits_per_second", "The most traffic that one of those failures drops", "scheme", "protect"),
    LINK_COVERAGE(
            "link_coverage_ratio",
            "The share of cases protected, for the least protected links",
            "scheme",
            "protect",
            "link",
            "from"),
    ROUTER_COVERAGE(
            "router_coverage_ratio",
            "The share of pairs protected, for the least protected routers",
            "scheme",
            "protect",
            "router"),
    FAILURE_MLU("failure_mlu_ratio", "The MLU under each of the worst failures", "scheme", "protect", "failure"),
    FAILURE_DROPPED(
            "failure_dropped_bits_per_second",
            "Traffic without a repair, for the failures that drop the most",
            "scheme",
            "protect",
            "failure");

    private final String name;
    private final String help;

    @SuppressWarnings("ImmutableEnumChecker") // Stream.toList is immutable.
    private final List<String> labels;

    Series(String name, String help, String... labels) {
        this.name = "byway_" + name;
        this.help = help;
        this.labels = Stream.concat(Stream.of("network"), Stream.of(labels)).toList();
    }

    /** The samples of one scrape. */
    static final class Samples {
        private final Map<Series, GaugeMetricFamily> families = new TreeMap<>();

        /** A figure that was not computed has no sample. */
        void add(Series series, @Nullable Number value, String... labels) {
            if (value != null) {
                families.computeIfAbsent(series, key -> new GaugeMetricFamily(key.name, key.help, key.labels))
                        .addMetric(List.of(labels), value.doubleValue());
            }
        }

        List<MetricFamilySamples> families() {
            return List.copyOf(families.values());
        }
    }
}
