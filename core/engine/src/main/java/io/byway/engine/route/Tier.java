package io.byway.engine.route;

import io.byway.engine.flooding.Announcement;
import java.util.List;

/**
 * The equally ranked announcements of a destination in one area, which are one destination to that area's SPF.
 *
 * @param destination its number in the area
 * @param base the least of the announcements' costs, which distances to that number leave out
 * @param closedToBackbone whether routers on the backbone ignore it
 */
public record Tier(
        int area, long rank, int destination, long base, boolean closedToBackbone, List<Announcement> announcements) {}
