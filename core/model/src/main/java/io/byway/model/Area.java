package io.byway.model;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A graph that routes on its own: an OSPF area, IS-IS level 2, or one level-1 area.
 *
 * @param id such as {@code 0.0.0.1}, {@code level-2} or {@code level-1/49.0001}
 * @param instance the IS-IS instance or OSPF process, where the dump names it
 * @param narrowMetrics whether it runs IS-IS with metrics of at most 63
 */
public record Area(String id, Kind kind, @Nullable String instance, boolean narrowMetrics) {
    public enum Kind {
        /** OSPF's area 0, or IS-IS level 2. */
        BACKBONE,
        /** Any other OSPF area, or an IS-IS level-1 area. */
        NORMAL,
        /** An OSPF stub area or NSSA, which the domain's externals do not enter. */
        STUB;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        public static Kind parse(String id) {
            return Checks.choice("kind of area", id, values(), Kind::id);
        }
    }

    public Area {
        Checks.id("an area id", id);
        if (instance != null) {
            Checks.id("an instance's name", instance);
        }
    }

    public Area(String id, Kind kind) {
        this(id, kind, null, false);
    }

    public boolean isBackbone() {
        return kind == Kind.BACKBONE;
    }
}
