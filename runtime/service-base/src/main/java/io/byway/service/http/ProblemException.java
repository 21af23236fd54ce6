package io.byway.service.http;

import io.byway.messages.NetworkName;

/** A request that cannot be met. It reaches the client as an RFC 9457 problem document with this message as detail. */
public final class ProblemException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    public ProblemException(int status, String detail) {
        super(detail, null, false, false);
        this.status = status;
    }

    public static ProblemException noSuchNetwork(String name) {
        return new ProblemException(404, "there is no network '" + NetworkName.checked(name) + "'");
    }

    /** The service cannot answer now, and the client should try again shortly. */
    public static ProblemException unavailable(String detail) {
        return new ProblemException(503, detail);
    }

    public int status() {
        return status;
    }
}
