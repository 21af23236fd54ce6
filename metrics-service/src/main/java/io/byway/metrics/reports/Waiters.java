package io.byway.metrics.reports;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Requests that wait for a network's report. Thread-safe; conditions are tested outside its lock. */
final class Waiters {
    private record Waiter(BooleanSupplier condition, CompletableFuture<Boolean> met) {}

    private final Map<String, Set<Waiter>> byNetwork = new HashMap<>();

    /** Completes with true once the condition holds, or with false when patience runs out. */
    CompletableFuture<Boolean> add(String network, Duration patience, BooleanSupplier condition) {
        Waiter waiter = new Waiter(condition, new CompletableFuture<>());
        synchronized (this) {
            byNetwork.computeIfAbsent(network, absent -> new HashSet<>()).add(waiter);
        }
        test(waiter);
        return waiter.met()
                .completeOnTimeout(false, patience.toMillis(), TimeUnit.MILLISECONDS)
                .whenComplete((met, fault) -> remove(network, waiter));
    }

    void check(String network) {
        waiting(network).forEach(Waiters::test);
    }

    private static void test(Waiter waiter) {
        if (waiter.condition().getAsBoolean()) {
            waiter.met().complete(true);
        }
    }

    private synchronized List<Waiter> waiting(String network) {
        return List.copyOf(byNetwork.getOrDefault(network, Set.of()));
    }

    private synchronized void remove(String network, Waiter waiter) {
        byNetwork.computeIfPresent(network, (name, set) -> set.remove(waiter) && set.isEmpty() ? null : set);
    }
}
