package io.byway.formats.lsdb;

import io.byway.model.Advertisement;
import io.byway.model.Prefix;
import io.byway.model.SegmentRouting;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a router advertises in one area, beside its adjacencies.
 *
 * @param addresses of its interfaces, where it lists them apart from its adjacencies
 */
public record RouterFacts(
        @Nullable String routerId,
        @Nullable String systemId,
        boolean attached,
        @Nullable SegmentRouting segmentRouting,
        List<Prefix> addresses,
        List<Advertised> prefixes) {
    public static final RouterFacts NONE = new RouterFacts(null, null, false, null, List.of(), List.of());

    /**
     * A prefix, and where to look for it.
     *
     * @param advertisement names its area, unless it is flooded through the whole domain
     * @param line of its SID if it has one; 0 where the source has no lines
     */
    public record Advertised(Advertisement advertisement, int line) {}
}
