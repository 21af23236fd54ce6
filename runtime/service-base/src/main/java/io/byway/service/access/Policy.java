package io.byway.service.access;

import io.byway.model.BadInputException;
import io.smallrye.config.Expressions;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/**
 * The {@code byway.access.*} settings. Without credentials everyone may write, but only on loopback: a service that others
 * can reach does not start until it has credentials, or is told what strangers may do.
 *
 * @param anonymous the role of a request that has no token
 */
record Policy(Tokens readers, Tokens writers, @Nullable Oidc oidc, Role anonymous, Browsers browsers) {
    static final String INVALID = "the token is not valid";

    private static final String PREFIX = "byway.access.";
    private static final Duration BETWEEN_KEY_FETCHES = Duration.ofSeconds(5);

    static Policy of(Config config) {
        Tokens readers = tokens(config, "read-tokens");
        Tokens writers = tokens(config, "write-tokens");
        Oidc oidc = setting(config, "oidc.issuer").map(url -> oidc(config, url)).orElse(null);
        boolean credentials = !readers.isEmpty() || !writers.isEmpty() || oidc != null;
        Role anonymous = setting(config, "anonymous")
                .map(Policy::role)
                .orElseGet(() -> credentials ? Role.NONE : onLoopback(config));
        List<String> hosts = List.of(setting(config, "hosts").orElse("").split("[,\\s]+", -1));
        return new Policy(readers, writers, oidc, anonymous, new Browsers(hosts));
    }

    boolean hasCredentials() {
        return !readers.isEmpty() || !writers.isEmpty() || oidc != null;
    }

    private static Oidc oidc(Config config, String issuer) {
        return new Oidc(
                new Issuer(issuer, BETWEEN_KEY_FETCHES),
                setting(config, "oidc.audience").orElse("byway"),
                new Oidc.Roles(
                        setting(config, "oidc.roles-claim").orElse("groups"),
                        setting(config, "oidc.read-role").orElse("byway-read"),
                        setting(config, "oidc.write-role").orElse("byway-write")));
    }

    private static Role onLoopback(Config config) {
        String host = config.getValue("quarkus.http.host", String.class);
        try {
            if (InetAddress.getByName(host).isLoopbackAddress()) {
                return Role.WRITE;
            }
        } catch (UnknownHostException unknown) {
            throw new BadInputException("quarkus.http.host: '" + host + "' is not an address", unknown);
        }
        throw new BadInputException("refusing to listen on " + host + " without credentials: set"
                + " BYWAY_ACCESS_WRITE_TOKENS or BYWAY_ACCESS_OIDC_ISSUER, or BYWAY_ACCESS_ANONYMOUS=write to let"
                + " anyone in");
    }

    private static Role role(String name) {
        return Arrays.stream(Role.values())
                .filter(role -> role.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(PREFIX + "anonymous must be none, read or write"));
    }

    private static Tokens tokens(Config config, String name) {
        return new Tokens(PREFIX + name, setting(config, name).orElse(""));
    }

    /** Expanding {@code ${...}} would change a token that holds it, or quote that token in an error. */
    private static Optional<String> setting(Config config, String name) {
        return Expressions.withoutExpansion(() -> config.getOptionalValue(PREFIX + name, String.class));
    }
}
