package io.byway.topology.scaling;

import io.byway.messages.DispatchProgress;
import io.byway.messages.TopicNames;
import io.byway.topology.write.Workload;
import java.util.List;

/**
 * The jobs that wait or run. It is counted from receipts, because consumer lag counts transactions' markers too.
 *
 * @param total in long jobs: a short job counts for a tenth, and a study for one
 */
public record Backlog(long shortJobs, long longJobs, long studies, double total) {
    private static final double SHORT_JOBS_PER_LONG = 10;

    static Backlog of(List<DispatchProgress> dispatches, long studies) {
        long shortJobs = open(dispatches, TopicNames.JOBS);
        long longJobs = open(dispatches, TopicNames.LARGE_JOBS);
        return new Backlog(shortJobs, longJobs, studies, shortJobs / SHORT_JOBS_PER_LONG + longJobs + studies);
    }

    private static long open(List<DispatchProgress> dispatches, String topic) {
        return dispatches.stream()
                .filter(progress -> progress.failure().isEmpty())
                .filter(progress -> Workload.of(progress.dispatch()).topic().equals(topic))
                .mapToLong(progress -> progress.open().size())
                .sum();
    }
}
