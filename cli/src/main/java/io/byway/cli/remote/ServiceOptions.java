package io.byway.cli.remote;

import picocli.CommandLine.Option;

/** The arguments of every command that writes to a running Byway: a picocli {@code @Mixin}. */
final class ServiceOptions {
    @Option(names = "--network", paramLabel = "NAME", required = true, description = "The network's name in Byway.")
    private String network = "";

    @Option(
            names = "--url",
            paramLabel = "URL",
            defaultValue = "${env:BYWAY_URL:-" + ServiceClient.DEFAULT_URL + "}",
            description = "Where Byway runs. Default: BYWAY_URL, or " + ServiceClient.DEFAULT_URL
                    + ". A token is taken from " + ServiceClient.TOKEN_VARIABLE + ".")
    private String url = ServiceClient.DEFAULT_URL;

    String network() {
        return network;
    }

    ServiceClient client() {
        return new ServiceClient(url);
    }
}
