package io.byway.cli.server;

import io.byway.model.BadInputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;

/** Checks ports before the servers start, so that one in use gets a sentence instead of a stack trace. */
final class Ports {
    private static final int HIGHEST = 65_535;

    private Ports() {}

    /** The port if it is free, or any free one for 0. */
    static int claim(String host, int port, String option) throws IOException {
        if (port < 0 || port > HIGHEST) {
            throw new BadInputException(option + " must be from 0 to " + HIGHEST);
        }
        try {
            return bind(host, port);
        } catch (IOException fault) {
            throw new IOException(
                    "cannot listen on port " + port + " of " + host + " (" + fault.getMessage()
                            + "); choose another with " + option,
                    fault);
        }
    }

    static boolean free(String host, int port) {
        try {
            return bind(host, port) == port;
        } catch (IOException taken) {
            return false;
        }
    }

    private static int bind(String host, int port) throws IOException {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getByName(host))) {
            return socket.getLocalPort();
        }
    }
}
