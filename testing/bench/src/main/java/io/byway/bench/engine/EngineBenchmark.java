package io.byway.bench.engine;

import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The JMH benchmark: one {@link Task} on one network. */
@State(Scope.Benchmark)
public class EngineBenchmark {
    /** A name that {@link DataSets#named} knows. */
    @Param("1000")
    public String network = "";

    @Param(Task.BASELINE)
    public String task = "";

    private Supplier<Object> work = Object::new;

    @Setup
    public void prepare() {
        work = Task.named(task, DataSets.named(network));
    }

    @Benchmark
    public Object run() {
        return work.get();
    }

    /** The median over the forks of each fork's mean time. The heap is touched first, or page faults would dominate. */
    static double milliseconds(String network, String task, int forks, int warmUpSeconds) throws RunnerException {
        double[] scores = new Runner(new OptionsBuilder()
                        .include(EngineBenchmark.class.getName())
                        .param("network", network)
                        .param("task", task)
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MILLISECONDS)
                        .forks(forks)
                        .warmupIterations(1)
                        .warmupTime(TimeValue.seconds(warmUpSeconds))
                        .measurementIterations(1)
                        .measurementTime(TimeValue.seconds(1))
                        .jvmArgsAppend(
                                "-Xms1200m", "-Xmx1200m", "-Xmn256m", "-XX:+AlwaysPreTouch", "-XX:+UseParallelGC")
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle().getBenchmarkResults().stream()
                        .map(BenchmarkResult::getPrimaryResult)
                        .mapToDouble(result -> result.getScore())
                        .sorted()
                        .toArray();
        return (scores[(forks - 1) / 2] + scores[forks / 2]) / 2;
    }
}
