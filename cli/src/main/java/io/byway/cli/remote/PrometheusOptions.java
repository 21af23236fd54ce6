package io.byway.cli.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.byway.formats.Contents;
import io.byway.model.BadInputException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where {@code watch} finds interface rates: a picocli {@code @Mixin}. */
final class PrometheusOptions {
    private static final String TOKEN_VARIABLE = "BYWAY_PROMETHEUS_TOKEN";
    private static final String DEFAULT_QUERY = "rate(ifHCOutOctets[5m]) * 8";

    @Option(
            names = "--prometheus",
            paramLabel = "URL",
            description = "Also estimate the traffic from the interface rates in this Prometheus.")
    private @Nullable String url;

    @Option(
            names = "--prometheus-query",
            paramLabel = "PROMQL",
            description = "Bits per second that each interface sends. Default: " + DEFAULT_QUERY + ".")
    private @Nullable String query;

    @Option(
            names = "--router-label",
            paramLabel = "LABEL",
            description = "The label that names the router. Default: sysName, hostname or instance.")
    private @Nullable String routerLabel;

    @Option(
            names = "--interface-label",
            paramLabel = "LABEL",
            description = "The label that names the interface, as the inventory does. Default: ifName or ifDescr.")
    private @Nullable String interfaceLabel;

    @Option(
            names = "--prometheus-token-file",
            paramLabel = "FILE",
            description = "Holds a bearer token for Prometheus. Default: the variable " + TOKEN_VARIABLE + ".")
    private @Nullable Path tokenFile;

    @Option(
            names = "--peak",
            paramLabel = "TIME",
            description = "Take the busiest moment of this window, such as 7d, and not the present.")
    private @Nullable String peak;

    @Option(
            names = "--prometheus-every",
            paramLabel = "TIME",
            description = "The time between estimates. Default: 5m, or 1h with --peak.")
    private @Nullable String every;

    Optional<RateFeed.Settings> settings(Duration timeout) {
        if (url == null) {
            if (Stream.of(query, routerLabel, interfaceLabel, tokenFile, peak, every)
                    .anyMatch(option -> option != null)) {
                throw new BadInputException("the options for interface rates need --prometheus URL");
            }
            return Optional.empty();
        }
        token();
        return Optional.of(new RateFeed.Settings(
                new Prometheus(url, this::token, timeout),
                query == null ? DEFAULT_QUERY : query,
                routerLabel == null ? List.of("sysName", "hostname", "instance") : List.of(routerLabel),
                interfaceLabel == null ? List.of("ifName", "ifDescr") : List.of(interfaceLabel),
                peak == null ? null : WatchCommand.duration("--peak", peak),
                WatchCommand.duration("--prometheus-every", every != null ? every : peak == null ? "5m" : "1h")));
    }

    private Optional<String> token() {
        String text = tokenFile == null ? System.getenv(TOKEN_VARIABLE) : new String(Contents.of(tokenFile), UTF_8);
        Optional<String> token = Optional.ofNullable(text).map(String::strip).filter(secret -> !secret.isEmpty());
        if (token.isPresent() && !token.get().matches("[!-~]+")) {
            throw new BadInputException("the token for Prometheus holds a character that cannot be sent in a header");
        }
        return token;
    }
}
