package io.byway.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A router's end of a link, or its port on a LAN; see {@link Network#interfaces()}.
 *
 * @param link the id of the link or LAN
 * @param neighbours the router at the far end, or the LAN's other members
 * @param working whether the link, the router and a neighbour are all up
 */
public record Interface(
        String router,
        String link,
        boolean lan,
        List<String> neighbours,
        Port port,
        List<Prefix> subnets,
        @Nullable Double capacity,
        List<String> srlgs,
        boolean working) {
    /** As in {@code ams to fra (et-0/0/1)}, with the link's id where the interface's name is unknown. */
    public String describe() {
        return router
                + (lan ? " on " + link : " to " + neighbours.get(0))
                + (port.name() != null ? " (" + port.name() + ")" : lan ? "" : " (" + link + ")");
    }
}
