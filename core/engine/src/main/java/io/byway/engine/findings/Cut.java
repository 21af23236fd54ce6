package io.byway.engine.findings;

import java.util.List;

/**
 * A single failure, and the routers that it separates from the largest part that remains.
 *
 * @param type {@link #LINK} (also for a LAN), {@link #ROUTER} or {@link #SRLG}
 */
record Cut(String failure, String type, List<String> routers) {
    static final String LINK = "link";
    static final String PORT = "port";
    static final String ROUTER = "router";
    static final String SRLG = "srlg";
}
