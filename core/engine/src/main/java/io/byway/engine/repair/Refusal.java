package io.byway.engine.repair;

import java.util.Locale;

/** Why a router does not install a repair that exists. Stored tables hold the ordinals, so new ones go last. */
public enum Refusal {
    /** The stack is deeper than the router's limit. */
    TOO_MANY_LABELS,
    /** A segment has no SID, or a router on the way could not read its label. */
    NO_LABELS,
    /** The interface runs no fast reroute, or is not known to. */
    NOT_ENABLED,
    /** The repair would leave by a neighbour that the interface excludes. */
    EXCLUDED,
    /** The interface is set to protect against something else. */
    OTHER_PROTECTION,
    /** Only TI-LFA finds it, and the interface runs less. */
    NEEDS_TILFA;

    /** As a row's reason. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
