package io.byway.engine.flooding;

import io.byway.model.RouteType;

/** The protocols' orders of preference among routes, as numbers of which the lowest wins. */
final class Ranks {
    /** Leaves room for an external metric and one more bit. */
    private static final int CLASS_SHIFT = 40;

    /** The default route toward attached routers, which yields to any advertised route. */
    static final long LAST_RESORT = 9L << CLASS_SHIFT;

    private Ranks() {}

    /** RFC 2328 §11: intra-area, then inter-area. */
    static long ospfInternal(boolean interArea) {
        return (interArea ? 1L : 0L) << CLASS_SHIFT;
    }

    /**
     * RFC 2328 §16.4 (6): type 1, then type 2 by its metric. Then, with RFC 1583 compatibility off, an ASBR that is reached
     * inside a non-backbone area comes first (§16.4.1).
     */
    static long ospfExternal(RouteType type, long metric, boolean insideNonBackbone) {
        long kind = type == RouteType.EXTERNAL_1 ? 2L << CLASS_SHIFT : (3L << CLASS_SHIFT) + 2 * metric;
        return kind + (insideNonBackbone ? 0 : 1);
    }

    /** RFC 5302 §3.2: level 1, level 2, then what was leaked down; and the same again for external metrics. */
    static long isis(RouteType type, long metric, boolean level2) {
        long place = level2 ? 1 : type == RouteType.INTER_AREA ? 2 : 0;
        return type == RouteType.EXTERNAL_2 ? ((3 + place) << CLASS_SHIFT) + metric : place << CLASS_SHIFT;
    }
}
