package io.byway.cli.remote;

import picocli.CommandLine.Option;

/** Where a running Byway is: a picocli {@code @Mixin}. */
final class ServiceUrl {
    @Option(
            names = "--url",
            paramLabel = "URL",
            defaultValue = "${env:BYWAY_URL:-" + ServiceClient.DEFAULT_URL + "}",
            description = {
                "Where Byway runs. A token is taken from " + ServiceClient.TOKEN_VARIABLE + ".",
                "Default: BYWAY_URL, or " + ServiceClient.DEFAULT_URL + "."
            })
    private String url = ServiceClient.DEFAULT_URL;

    ServiceClient client() {
        return new ServiceClient(url);
    }
}
