package io.byway.cli.options;

import io.byway.engine.Destinations;
import io.byway.engine.Plan;
import io.byway.model.Network;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the tables lead to, and how many labels routers can push: a picocli {@code @Mixin}. */
public final class RouteOptions {
    @Option(
            names = "--destinations",
            paramLabel = "WHAT",
            description = "routers or prefixes. Default: routers; for check, prefixes where the input has them.")
    private @Nullable String destinations;

    @Option(
            names = "--max-labels",
            paramLabel = "N",
            description = "The most labels that a router can push, the destination's own included."
                    + " Default, with prefixes or several areas: what each router advertises.")
    private @Nullable Integer maxLabels;

    public Plan apply(Plan plan) {
        return (destinations == null ? plan : plan.withDestinations(Destinations.parse(destinations)))
                .withMaxLabels(maxLabels);
    }

    /** The same for a question about one destination, which asks for prefixes if it is a prefix or an address. */
    public Plan apply(Plan plan, Network network, @Nullable String destination) {
        return apply(destination == null ? plan : plan.withDestinations(Destinations.named(network, destination)));
    }
}
