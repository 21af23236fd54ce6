package io.byway.topology.kubernetes;

import java.time.Duration;
import java.time.Instant;

/**
 * Why a ConfigMap's content was not applied.
 *
 * @param revision the network's at that time, or 0
 * @param ownFault whether the content alone is to blame, so that trying it again is pointless
 */
record Refusal(String digest, long revision, Instant at, String reason, boolean ownFault) {
    /** Keeps a stream of changes to the network from having the file read again for each. */
    private static final Duration AFTER_A_CHANGE = Duration.ofSeconds(2);

    /** For causes that go unannounced, such as a lack of memory. */
    private static final Duration IN_ANY_CASE = Duration.ofMinutes(1);

    boolean mayHaveGone(String digestNow, long revisionNow, Instant now) {
        Duration wait = revisionNow == revision ? IN_ANY_CASE : AFTER_A_CHANGE;
        return !digestNow.equals(digest) || (!ownFault && !now.isBefore(at.plus(wait)));
    }
}
