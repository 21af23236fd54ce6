package io.byway.model;

import org.jspecify.annotations.Nullable;

/**
 * What a router was measured to send, in bits per second.
 *
 * @param link the id of the link or LAN; null for what leaves the network there, toward customers and peers
 */
public record Counter(String router, @Nullable String link, double rate) {
    public Counter {
        if (!(rate >= 0 && rate <= Checks.MAX_RATE)) {
            throw new BadInputException("rate " + rate + " is outside 0 to " + Checks.MAX_RATE + " bit/s");
        }
    }
}
