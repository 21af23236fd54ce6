package io.byway.cli.server;

import io.byway.cli.remote.ServiceClient;
import io.byway.model.BadInputException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Who can reach {@code byway up}, and what they must show: a picocli {@code @Mixin}. */
final class AccessOptions {
    private static final String WRITE_TOKENS = "BYWAY_ACCESS_WRITE_TOKENS";
    private static final List<String> CREDENTIALS =
            List.of(ServiceClient.TOKEN_VARIABLE, WRITE_TOKENS, "BYWAY_ACCESS_READ_TOKENS", "BYWAY_ACCESS_OIDC_ISSUER");

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Where HTTP listens. Any but a loopback address needs a token in "
                    + ServiceClient.TOKEN_VARIABLE + ". Kafka stays on loopback. Default: 127.0.0.1.")
    private String host = "127.0.0.1";

    @Option(names = "--no-auth", description = "Let anyone who can reach --host read and write without a token.")
    private boolean noAuth;

    private final Function<String, @Nullable String> environment;

    /** The demo's token, since the user's may only read, or come from an OIDC provider. */
    private final String ownToken = UUID.randomUUID().toString();

    AccessOptions() {
        this(System::getenv);
    }

    AccessOptions(Function<String, @Nullable String> environment) {
        this.environment = environment;
    }

    /** The address to listen on, once it is clear that doing so is safe or meant. */
    String host() {
        InetAddress address = address();
        if (noAuth && guarded()) {
            throw new BadInputException(
                    "--no-auth contradicts " + credentials().findFirst().orElseThrow() + "; leave out one of them");
        }
        if (!address.isLoopbackAddress() && !noAuth && !guarded()) {
            throw new BadInputException("anyone who can reach " + host + " could change your networks; set "
                    + ServiceClient.TOKEN_VARIABLE + " to a secret, or give --no-auth if that is what you want");
        }
        return address.getHostAddress();
    }

    /** The services' settings. They read the other {@code BYWAY_ACCESS_} variables themselves. */
    Map<String, String> settings() {
        Map<String, String> settings = new HashMap<>(Map.of("quarkus.http.host", host()));
        if (noAuth) {
            settings.put("byway.access.anonymous", "write");
        } else if (guarded()) {
            settings.put(
                    "byway.access.write-tokens",
                    String.join(",", ownToken, setting(ServiceClient.TOKEN_VARIABLE), setting(WRITE_TOKENS)));
        }
        return settings;
    }

    ServiceClient client(int port) {
        InetAddress address = address().isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : address();
        String literal = address.getHostAddress();
        return new ServiceClient(
                "http://" + (address instanceof Inet6Address ? "[" + literal + "]" : literal) + ":" + port, ownToken);
    }

    /** For the banner. */
    String describe() {
        return (address().isLoopbackAddress() ? "this machine only" : "whoever can reach " + host)
                + (guarded() ? ", with a token" : ", no token needed");
    }

    private boolean guarded() {
        return credentials().findAny().isPresent();
    }

    private Stream<String> credentials() {
        return CREDENTIALS.stream().filter(variable -> !setting(variable).isEmpty());
    }

    /** A variable's value, or that of the system property of the same meaning, which goes first as in the services. */
    private String setting(String variable) {
        String value = System.getProperties().stringPropertyNames().stream()
                .filter(property -> property.replaceAll("[.-]", "_").equalsIgnoreCase(variable))
                .findFirst()
                .map(System::getProperty)
                .orElse(environment.apply(variable));
        String stripped = value == null ? "" : value.strip();
        if (variable.equals(ServiceClient.TOKEN_VARIABLE) && !stripped.matches("[!-~&&[^,]]*")) {
            throw new BadInputException(variable + " must be printable ASCII, without spaces or commas");
        }
        return stripped;
    }

    private InetAddress address() {
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException unknown) {
            throw new BadInputException("--host takes an address of this machine, not '" + host + "'", unknown);
        }
    }
}
