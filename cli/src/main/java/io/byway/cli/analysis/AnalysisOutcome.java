package io.byway.cli.analysis;

import io.byway.engine.Protect;
import io.byway.engine.Report;
import io.byway.engine.Results;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What {@code analyze} has to show, in any output form.
 *
 * @param bounds for each mode and failure, the least MLU of any local repair; empty unless asked for
 */
record AnalysisOutcome(Report report, Results results, Set<Detail> details, Map<Protect, Map<String, Double>> bounds) {
    enum Detail {
        ROUTERS,
        LINKS,
        FAILURES
    }

    @Nullable
    Double bound(Protect protect, String failure) {
        return bounds.getOrDefault(protect, Map.of()).get(failure);
    }

    @Nullable
    Double worstBound(Protect protect) {
        return bounds.getOrDefault(protect, Map.of()).values().stream()
                .max(Double::compare)
                .orElse(null);
    }
}
