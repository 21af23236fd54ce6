package io.byway.engine;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.byway.engine.verify.Leg;
import io.byway.model.Network;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why one pair is repaired as it is.
 *
 * @param destination for an address, the prefix that the router matches it by
 * @param primary the pre-failure shortest paths; absent, like the cases, where the pair is not connected
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Explanation(
        String router,
        String destination,
        Scheme scheme,
        Protect protect,
        @Nullable Leg primary,
        List<Case> cases) {
    /**
     * One primary link.
     *
     * @param attempts the widest failure first, then the link alone if the scheme had to fall back
     * @param legs the repair hop by hop, from the forwarding simulator
     * @param lost where and why the packet does not arrive; absent if it does
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Case(
            RepairRow row,
            List<Attempt> attempts,
            List<Leg> legs,
            @Nullable String lost) {
        public Case(RepairRow row, List<Attempt> attempts, List<Leg> legs) {
            this(row, attempts, legs, null);
        }
    }

    /**
     * The search for a repair around one failure.
     *
     * @param postConvergenceCost absent where the failure cuts the destination off
     * @param omitted candidates beyond those listed
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Attempt(
            Protect protect,
            String failure,
            @Nullable Long postConvergenceCost,
            List<Candidate> candidates,
            int omitted) {}

    /**
     * A way that the scheme might repair the case.
     *
     * @param role {@code neighbour}, {@code u-turn}, {@code endpoint}, {@code not-via} or {@code repair-list}
     * @param tests each condition with its numbers, up to the first that fails
     */
    public record Candidate(String role, String name, boolean admitted, List<String> tests) {}

    /** {@code seed} is the plan's. */
    public static Explanation of(Network network, Table table, String router, String destination, long seed) {
        return of(network, Plan.of(network, table).withSeed(seed), table, router, destination);
    }

    /** Under a plan's destinations and limit. The destination is as {@link Analysis#rows(Table, String, String)} takes it. */
    public static Explanation of(Network network, Plan plan, Table table, String router, String destination) {
        return new Explainer(network, plan, table).explain(router, destination);
    }
}
