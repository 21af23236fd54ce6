package io.byway.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a link-state database holds beside the graph.
 *
 * @param protocol null where unknown; areas then follow OSPF's rules
 * @param areas where there is at most one, links and advertisements need not name it
 * @param advertisements as the routers flood them. The default route toward attached routers is not among them.
 */
public record Igp(@Nullable Protocol protocol, List<Area> areas, List<Advertisement> advertisements) {
    public static final Igp UNKNOWN = new Igp(null, List.of(), List.of());

    public Igp {
        areas = List.copyOf(areas);
        advertisements = List.copyOf(advertisements);
        Set<String> known = new HashSet<>();
        for (Area area : areas) {
            if (!known.add(area.id())) {
                throw new BadInputException("area id '" + area.id() + "' is used twice");
            }
        }
        Set<Advertisement.Key> keys = new HashSet<>();
        for (Advertisement each : advertisements) {
            if (each.area() != null && !known.contains(each.area())) {
                throw new BadInputException("router " + each.router() + " advertises " + each.prefix()
                        + " in unknown area '" + each.area() + "'");
            }
            if (!keys.add(each.key())) {
                throw new BadInputException("router " + each.router() + " advertises " + each.prefix() + " twice");
            }
        }
    }

    public boolean hasPrefixes() {
        return !advertisements.isEmpty();
    }

    public boolean hasSeveralAreas() {
        return areas.size() > 1;
    }

    public Igp withAdvertisements(List<Advertisement> advertisements) {
        return new Igp(protocol, areas, advertisements);
    }
}
