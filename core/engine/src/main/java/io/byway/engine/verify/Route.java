package io.byway.engine.verify;

import io.byway.model.RouteType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One router's route to one prefix, with nothing failed.
 *
 * @param metric as the router shows it: for an external of type 2, the external metric alone
 * @param area null where the network names none
 */
public record Route(long metric, RouteType type, @Nullable String area, List<Crossing> nextHops) {
    public Route {
        nextHops = List.copyOf(nextHops);
    }
}
