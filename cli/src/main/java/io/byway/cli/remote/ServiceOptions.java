package io.byway.cli.remote;

import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The arguments of every command that writes to a running Byway: a picocli {@code @Mixin}. */
final class ServiceOptions {
    @Option(names = "--network", paramLabel = "NAME", required = true, description = "The network's name in Byway.")
    private String network = "";

    @Mixin
    private ServiceUrl url = new ServiceUrl();

    String network() {
        return network;
    }

    ServiceClient client() {
        return url.client();
    }
}
