package io.byway.engine.route;

/** What one case of a table is worth to one group of destinations. */
public enum Outcome {
    PROTECTED,
    /** It has a repair around the link, but not around all that was asked for. */
    LINK_ONLY,
    /** The same, because the wider repair meets the failure once it has left the area. */
    LINK_ONLY_SENT_BACK,
    /** The router installs a repair that holds in its area, but another border router sends the packet into the failure. */
    SENT_BACK,
    TOO_MANY_LABELS,
    NO_LABELS,
    /** The interface's settings forbid a repair that exists. */
    NOT_ALLOWED,
    NO_CANDIDATE,
    DISCONNECTED
}
