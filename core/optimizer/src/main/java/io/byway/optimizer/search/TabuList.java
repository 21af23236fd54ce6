package io.byway.optimizer.search;

import io.byway.optimizer.incremental.MetricAssignment;
import java.util.LinkedHashSet;
import java.util.Set;

/** The most recently visited assignments, remembered by a 64-bit hash. */
final class TabuList {
    private final int capacity;
    private final Set<Long> recent = new LinkedHashSet<>();

    TabuList(int capacity) {
        this.capacity = capacity;
    }

    void add(MetricAssignment assignment) {
        recent.add(hash(assignment));
        if (recent.size() > capacity) {
            recent.remove(recent.iterator().next());
        }
    }

    boolean contains(MetricAssignment assignment) {
        return recent.contains(hash(assignment));
    }

    private static long hash(MetricAssignment assignment) {
        long hash = 0;
        for (int metric : assignment.distances.metrics) {
            hash = Long.rotateLeft((hash + metric) * 0x9E3779B97F4A7C15L, 29);
        }
        return hash;
    }
}
