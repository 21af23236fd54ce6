package io.byway.engine.repair;

import java.util.List;

/**
 * What a destination's own SID asks of a repair. Destinations that agree in this can share their repairs.
 *
 * @param index as {@link Sids#alike} gives it, or -1 for no SID
 * @param poppedAt the routers that expect the packet without the label (penultimate-hop popping)
 */
public record OwnLabel(int index, List<Integer> poppedAt) {
    public static final OwnLabel NONE = new OwnLabel(-1, List.of());

    public OwnLabel {
        poppedAt = List.copyOf(poppedAt);
    }
}
