package io.byway.topology.write;

import io.byway.engine.Plan;
import io.byway.messages.Dispatch;
import io.byway.messages.NetworkSize;
import io.byway.messages.TopicNames;
import java.time.Duration;

/** How much work a revision is, and so how to split it. The unit is one router's look at one link for one table. */
public record Workload(NetworkSize size, Plan plan) {
    /** Roughly a third of a second on one core. */
    private static final long PER_JOB = 3_000_000;

    /** Simulating every failure's loads costs several times as much as the tables. */
    private static final int TRAFFIC_FACTOR = 8;

    private static final int PER_DEMAND = 5;

    /** Each job's tallies must be stored and merged, so more jobs than this only add overhead. */
    private static final int JOBS_PER_PARTITION = 4;

    /** About 50 MB of results, which every metrics replica holds in memory. */
    private static final long ROWS_KEPT = 100_000_000;

    private static final int MOST_STATES_KEPT = 8;

    private static final Duration REST_PER_ELEMENT = Duration.ofNanos(50_000);

    public static Workload of(Dispatch dispatch) {
        return new Workload(dispatch.size(), dispatch.plan());
    }

    public String topic() {
        return work() <= PER_JOB ? TopicNames.JOBS : TopicNames.LARGE_JOBS;
    }

    /** Once there are more jobs than partitions, each partition gets the same number. */
    int shards(int partitions) {
        long wanted = Math.min(work() / PER_JOB, (long) JOBS_PER_PARTITION * partitions);
        long even = wanted > partitions ? wanted - wanted % partitions : wanted;
        return (int) Math.max(1, Math.min(even, size.routers()));
    }

    /** For how many earlier states of the network the results are kept. */
    int statesKept() {
        long rows = Math.max(
                1, (long) size.routers() * size.routers() * plan.tables().size());
        return (int) Math.max(1, Math.min(MOST_STATES_KEPT, ROWS_KEPT / rows));
    }

    /** Several times what it takes to store the topology and assemble a report, which a revision costs even without jobs. */
    Duration rest() {
        return REST_PER_ELEMENT.multipliedBy((long) size.routers() + size.links() + size.lans());
    }

    private long work() {
        long elements = (long) size.links() + size.routers() + size.lans();
        long perTable = size.routers() * elements * (size.demands() == 0 ? 1 : TRAFFIC_FACTOR);
        return perTable * plan.tables().size() + (long) PER_DEMAND * size.demands();
    }
}
