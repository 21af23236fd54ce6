package io.byway.engine.repair;

/** Why a router does not install the repair that its scheme found. */
public enum Refusal {
    /** The stack is deeper than the router's limit. */
    TOO_MANY_LABELS,
    /** A segment has no SID, or a router on the way could not read its label. */
    NO_LABELS
}
