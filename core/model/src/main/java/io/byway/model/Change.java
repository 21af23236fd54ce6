package io.byway.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One edit to a network; see {@link Network#apply}. */
public sealed interface Change {
    record LinkDown(LinkRef link) implements Change {}

    record LinkUp(LinkRef link) implements Change {}

    /**
     * New metrics. {@code metric} alone sets both directions; {@code reverseMetric} alone sets only that one.
     *
     * @param costedOut null leaves the flag as it is
     */
    record LinkMetric(
            LinkRef link,
            @Nullable Integer metric,
            @Nullable Integer reverseMetric,
            @Nullable Boolean costedOut) implements Change {}

    /**
     * A new link.
     *
     * @param named false where the sender gave no id: the link then takes the first free one for its ends
     */
    record LinkAdd(Link link, boolean named) implements Change {}

    record LinkRemove(LinkRef link) implements Change {}

    record RouterDown(String router) implements Change {}

    record RouterUp(String router) implements Change {}

    record RouterOverload(String router, boolean overload) implements Change {}

    record RouterAdd(Router router) implements Change {}

    /** Removes the router with its links, LAN attachments, prefixes and demands. */
    record RouterRemove(String router) implements Change {}

    /** Adds the LAN, or replaces the one with its id. */
    record LanSet(Lan lan) implements Change {}

    /** Replaces the link with its id. */
    record LinkSet(Link link) implements Change {}

    /** Replaces the router with its id, which keeps its links and prefixes. */
    record RouterSet(Router router) implements Change {}

    /** Adds the advertisement, or replaces the one with its {@link Advertisement#key() key}. */
    record PrefixSet(Advertisement advertisement) implements Change {}

    /** Withdraws the router's advertisements of the prefix from every area. */
    record PrefixRemove(String router, Prefix prefix) implements Change {}

    /** Sets the protocol and the areas. An area that is left out takes its advertisements with it, but not its links. */
    record AreasSet(@Nullable Protocol protocol, List<Area> areas) implements Change {
        public AreasSet {
            areas = List.copyOf(areas);
        }
    }
}
