package io.byway.service;

import io.byway.messages.NetworkName;

/** A request that cannot be met. It reaches the client as an RFC 9457 problem document with this message as detail. */
public final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    public Problem(int status, String detail) {
        super(detail, null, false, false);
        this.status = status;
    }

    public static Problem noSuchNetwork(String name) {
        return new Problem(404, "there is no network '" + NetworkName.checked(name) + "'");
    }

    /** The service cannot answer now, and the client should try again shortly. */
    public static Problem unavailable(String detail) {
        return new Problem(503, detail);
    }

    public int status() {
        return status;
    }
}
