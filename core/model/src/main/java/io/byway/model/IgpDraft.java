package io.byway.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The areas and prefixes of a {@link Draft}. Most changes touch neither, so prefixes are indexed only on demand. */
final class IgpDraft {
    private final Igp original;
    private @Nullable Protocol protocol;
    private List<Area> areas;
    private @Nullable Map<Advertisement.Key, Advertisement> edited;

    IgpDraft(Igp igp) {
        original = igp;
        protocol = igp.protocol();
        areas = igp.areas();
    }

    Igp toIgp() {
        return edited == null ? original : new Igp(protocol, areas, List.copyOf(edited.values()));
    }

    void set(Advertisement advertisement) {
        if (advertisement.area() != null && !has(advertisement.area())) {
            throw new BadInputException("unknown area '" + advertisement.area() + "'");
        }
        advertisements().put(advertisement.key(), advertisement);
    }

    void remove(String router, Prefix prefix) {
        List<Advertisement.Key> keys = new ArrayList<>();
        for (RouteType type : RouteType.values()) {
            keys.add(new Advertisement.Key(router, prefix, type, null));
            areas.forEach(area -> keys.add(new Advertisement.Key(router, prefix, type, area.id())));
        }
        int before = advertisements().size();
        keys.forEach(advertisements()::remove);
        if (advertisements().size() == before) {
            throw new BadInputException("router '" + router + "' does not advertise " + prefix);
        }
    }

    void removeRouter(String router) {
        advertisements().keySet().removeIf(key -> key.router().equals(router));
    }

    void setAreas(@Nullable Protocol protocol, List<Area> areas) {
        this.protocol = protocol;
        this.areas = areas;
        advertisements().keySet().removeIf(key -> key.area() != null && !has(key.area()));
    }

    /** Those of the areas that exist. */
    List<String> known(List<String> ids) {
        return ids.stream().filter(this::has).toList();
    }

    /** The port with metrics only for areas that exist. */
    Port known(Port port) {
        Map<String, Integer> metrics = new HashMap<>(port.areaMetrics());
        metrics.keySet().removeIf(area -> !has(area));
        return port.withAreaMetrics(metrics);
    }

    private boolean has(String id) {
        return areas.stream().anyMatch(area -> area.id().equals(id));
    }

    private Map<Advertisement.Key, Advertisement> advertisements() {
        if (edited == null) {
            edited = new LinkedHashMap<>();
            for (Advertisement each : original.advertisements()) {
                edited.put(each.key(), each);
            }
        }
        return edited;
    }
}
