package io.byway.engine.audit;

import io.byway.engine.Finding;
import io.byway.model.Interface;
import org.jspecify.annotations.Nullable;

/**
 * What is wrong with a route's backups for one primary, or why they cannot be judged.
 *
 * @param kind null where they cannot be judged
 * @param port the primary's, where that is known
 * @param what the end of a sentence
 */
record Fault(Finding.@Nullable Kind kind, @Nullable Interface port, String what) {
    static Fault unjudged(String why) {
        return new Fault(null, null, why);
    }
}
