package io.byway.compute;

import io.byway.engine.Analysis;
import io.byway.engine.EngineVersion;
import io.byway.engine.Partial;
import io.byway.engine.Shard;
import io.byway.engine.Table;
import io.byway.messages.Document;
import io.byway.messages.Job;
import io.byway.messages.JobInput;
import io.byway.messages.ShardResult;
import io.byway.model.Network;
import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.Map;

/** Runs the engine for a job, keeping the last revision's distances for its other jobs. For one thread. */
final class Calculator {
    private record Prepared(Document topology, Analysis analysis) {}

    private final int threads;
    private final HeapGuard heap;
    private SoftReference<Prepared> last = new SoftReference<>(null);

    Calculator(int threads, long heapBytes) {
        this.threads = threads;
        this.heap = new HeapGuard(heapBytes);
    }

    Document run(Job job, JobInput input) {
        Map<Table, Map<String, byte[]>> tables = new HashMap<>();
        Analysis.TableSink sink = (table, router, bytes) ->
                tables.computeIfAbsent(table, absent -> new HashMap<>()).put(router, bytes);
        Shard shard = new Shard(job.shard(), input.dispatch().shards());
        Partial partial =
                input.dispatch().earlierTables(EngineVersion.current()).isPresent()
                        ? analysis(input).runTraffic(shard, sink)
                        : analysis(input).run(shard, sink);
        return ShardResult.toDocument(job, EngineVersion.current(), System.currentTimeMillis(), partial, tables);
    }

    private Analysis analysis(JobInput input) {
        Prepared prepared = last.get();
        if (prepared != null && prepared.topology().equals(input.topology())) {
            return prepared.analysis();
        }
        last.clear();
        return prepare(input);
    }

    private Analysis prepare(JobInput input) {
        heap.admit(input.dispatch().size());
        Network network = input.network();
        heap.admit(network);
        Analysis analysis = new Analysis(network, input.dispatch().plan(), threads);
        last = new SoftReference<>(new Prepared(input.topology(), analysis));
        return analysis;
    }
}
