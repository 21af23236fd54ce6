package io.byway.topology.write;

import io.byway.engine.Plan;
import io.byway.messages.Dispatch;
import io.byway.messages.NetworkSize;
import io.byway.messages.TopicNames;

/** How much work a revision is, and so how to split it. The unit is one router's look at one link for one table. */
public record Workload(NetworkSize size, Plan plan) {
    /** Roughly a third of a second on one core. */
    private static final long PER_JOB = 3_000_000;

    /** Simulating every failure's loads costs several times as much as the tables. */
    private static final int TRAFFIC_FACTOR = 8;

    private static final int PER_DEMAND = 5;

    /** Each job's tallies must be stored and merged, so more jobs than this only add overhead. */
    private static final int JOBS_PER_PARTITION = 4;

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

    private long work() {
        long elements = (long) size.links() + size.routers() + size.lans();
        long perTable = size.routers() * elements * (size.demands() == 0 ? 1 : TRAFFIC_FACTOR);
        return perTable * plan.tables().size() + (long) PER_DEMAND * size.demands();
    }
}
