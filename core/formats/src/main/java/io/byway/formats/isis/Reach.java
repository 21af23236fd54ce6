package io.byway.formats.isis;

import io.byway.formats.lsdb.Printed;
import io.byway.model.RouteType;
import org.jspecify.annotations.Nullable;

/** A prefix entry of an LSP, filled in as its flags and sub-TLVs are read. */
final class Reach {
    /** A greater metric takes a prefix out of routing (RFC 5305 §4). */
    static final long MAX_METRIC = 0xfe000000L;

    /** As printed, with its length or mask after a slash. */
    final String prefix;

    final int line;
    final Neighbour.Style style;
    long metric;
    String topology;

    /** The up/down bit: it was leaked from level 2 into level 1. */
    boolean down;
    /** The R flag (RFC 7794): it was passed on from another level or protocol. */
    boolean readvertised;

    boolean external;
    boolean externalMetric;

    Printed.@Nullable Sid sid;

    Reach(String prefix, long metric, String topology, Neighbour.Style style, int line) {
        this.prefix = prefix;
        this.metric = metric;
        this.topology = topology;
        this.style = style;
        this.line = line;
    }

    RouteType type(boolean level2) {
        if (externalMetric) {
            return RouteType.EXTERNAL_2;
        }
        if (down || (readvertised && level2 && !external)) {
            return RouteType.INTER_AREA;
        }
        return external || readvertised ? RouteType.EXTERNAL_1 : RouteType.INTRA_AREA;
    }
}
