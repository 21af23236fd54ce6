package io.byway.engine;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** When a link carries a load. */
public enum Phase {
    /** With nothing failed. */
    NOW,
    /** From a failure until the IGP converges, while the repairs carry the traffic. */
    REPAIR,
    /** From then until the fault is mended. */
    CONVERGED;

    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return id();
    }
}
