package io.byway.metrics.rest;

import io.byway.metrics.reports.LiveReports;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Ready once the stored reports can be shown. It stays ready while Kafka is away, and marks them stale. */
@Readiness
@Singleton
final class MetricsReadiness implements HealthCheck {
    private final LiveReports reports;

    MetricsReadiness(LiveReports reports) {
        this.reports = reports;
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("reports").status(reports.ready()).build();
    }
}
