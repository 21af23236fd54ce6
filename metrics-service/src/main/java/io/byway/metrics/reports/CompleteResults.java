package io.byway.metrics.reports;

import io.byway.messages.Document;
import io.byway.messages.JobInput;
import io.byway.messages.LogEntry;
import io.byway.messages.ShardResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All the results of one revision from one engine, as they are stored. They are decoded once, when first needed. */
public final class CompleteResults {
    private final JobInput input;
    private final List<Document> results;
    private final List<Document> traffic;
    private final List<LogEntry> writes;
    private @Nullable ComputedRevision assembled;

    /** {@code traffic} is empty, unless the results are those of an earlier revision with other traffic. */
    CompleteResults(JobInput input, List<Document> results, List<Document> traffic, List<LogEntry> writes) {
        this.traffic = traffic;
        this.writes = writes;
        this.input = input;
        this.results = results;
    }

    public JobInput input() {
        return input;
    }

    /** Those since the previous computed revision, oldest first. */
    public List<LogEntry> writes() {
        return writes;
    }

    public long revision() {
        return input.dispatch().revision();
    }

    int engine() {
        return ShardResult.engine(results.get(0).key());
    }

    public synchronized ComputedRevision assemble() {
        if (assembled == null) {
            assembled = new ComputedRevision(input, results, traffic);
        }
        return assembled;
    }
}
