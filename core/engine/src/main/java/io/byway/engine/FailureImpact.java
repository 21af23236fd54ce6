package io.byway.engine;

import java.util.Comparator;

/**
 * What the loss of one link, LAN, router, LAN port or shared-risk group does to the load.
 *
 * @param type {@code link}, {@code router}, {@code port} or {@code srlg}; a port is named {@code router@lan}
 * @param repaired whether every case has a repair that avoids the failure
 * @param mlu until the IGP converges
 * @param hottestFrom the end of the hottest link that sends
 * @param dropped bits per second that have no repair until the IGP converges
 */
public record FailureImpact(
        String failure,
        String type,
        boolean repaired,
        double mlu,
        String hottestLink,
        String hottestFrom,
        double dropped,
        double reconvergedMlu) {
    public static final String LINK = "link";
    public static final String ROUTER = "router";
    public static final String PORT = "port";
    public static final String SRLG = "srlg";

    static final Comparator<FailureImpact> WORST_FIRST = Comparator.comparingDouble(
                    (FailureImpact impact) -> -impact.mlu())
            .thenComparing(FailureImpact::failure)
            .thenComparing(FailureImpact::type);
}
