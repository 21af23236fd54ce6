package io.byway.optimizer;

import io.byway.engine.Loads;
import io.byway.engine.Protect;
import io.byway.model.BadInputException;
import io.byway.model.Lan;
import io.byway.model.Network;
import io.byway.model.Router;
import io.byway.optimizer.bounds.ReroutingProgram;
import io.byway.optimizer.exact.OrTools;
import io.byway.optimizer.search.CancellableTask;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;

/**
 * Per failure, the least MLU that any local repair could reach: the displaced traffic leaves the repairing routers
 * over any paths, split at will, and all other traffic stays where it is. Where a scheme is near this bound, capacity
 * is to blame. Reconvergence moves traffic at its sources, and may go below it. Safe for several threads.
 */
public final class MluBound {
    private final Loads loads;
    private final Set<String> overloaded;
    private final Set<String> lans;

    /** @throws BadInputException if the network has no demands, or lacks a capacity */
    public MluBound(Network network) {
        loads = new Loads(network);
        String obstacle = loads.obstacle();
        if (obstacle != null) {
            throw new BadInputException("the MLU bound needs demands and capacities, but " + obstacle);
        }
        overloaded = network.routers().stream()
                .filter(Router::overload)
                .map(Router::id)
                .collect(Collectors.toSet());
        lans = network.lans().stream().map(Lan::id).collect(Collectors.toSet());
        OrTools.load();
    }

    /** For one of {@link Loads#failures}: a link or LAN, or under node protection a router. */
    public double of(Protect protect, String failure) {
        return EngineFigures.rounded(
                new ReroutingProgram(loads.displaced(protect, failure), overloaded, lans).leastMlu());
    }

    /** For every failure, by its id, in the order of {@link Loads#failures}. */
    public Map<String, Double> all(Protect protect, int threads) {
        ExecutorService pool = Executors.newFixedThreadPool(threads, CancellableTask::daemon);
        try {
            Map<String, CompletableFuture<Double>> pending = new LinkedHashMap<>();
            for (String failure : loads.failures(protect)) {
                pending.put(failure, CompletableFuture.supplyAsync(() -> of(protect, failure), pool));
            }
            Map<String, Double> bounds = new LinkedHashMap<>();
            pending.forEach((failure, bound) -> bounds.put(failure, bound.join()));
            return Collections.unmodifiableMap(bounds);
        } catch (CompletionException failed) {
            throw CancellableTask.unwrap(failed);
        } finally {
            pool.shutdownNow();
        }
    }
}
