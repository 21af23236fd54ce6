package io.byway.engine.flooding;

import java.util.List;
import java.util.Set;

/**
 * All that is announced of one destination.
 *
 * @param announcements with each relay after all that it may pass on
 * @param owners the routers that have no route to it, because a packet that comes to them has arrived
 */
public record Flood(List<Announcement> announcements, Set<String> owners) {
    public Flood {
        announcements = List.copyOf(announcements);
        owners = Set.copyOf(owners);
    }
}
