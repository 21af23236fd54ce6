package io.byway.optimizer;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;

/** What a study looks for. */
public enum Goal {
    /** The metrics with the highest LFA coverage. */
    LFA,
    /** The metrics with the least congestion, by Fortz and Thorup's cost. */
    TRAFFIC,
    /** The new links that raise LFA coverage most. */
    EXTEND,
    /** The few metric changes that lower the peak most: the highest utilisation in any phase of any failure. */
    FAILURES;

    @JsonValue
    public String id() {
        return Names.of(this);
    }

    @JsonCreator
    public static Goal parse(String id) {
        return Names.parse("goal", id, values());
    }
}
