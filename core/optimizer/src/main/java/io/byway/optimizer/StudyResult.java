package io.byway.optimizer;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonValue;
import io.byway.engine.Protect;
import io.byway.model.Network;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a study proposes. The engine computed {@code before}, {@code after} and {@code steps}.
 *
 * @param version of this format
 * @param method null for new links
 * @param withinLimit false if no setting met the MLU limit; there are then no changes
 * @param bounds only for the goal {@code lfa}
 * @param steps the state after each of the changes in turn; only for new links or a limited number of changes
 * @param evaluations the settings or candidate links tried
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record StudyResult(
        int version,
        Goal goal,
        Protect protect,
        @Nullable Method method,
        Ending ending,
        boolean withinLimit,
        Figures before,
        Figures after,
        @Nullable Bounds bounds,
        List<Edit> changes,
        List<Step> steps,
        long evaluations,
        List<String> notes) {
    static final int VERSION = 1;

    public StudyResult {
        changes = List.copyOf(changes);
        steps = List.copyOf(steps);
        notes = List.copyOf(notes);
    }

    /** Why the study stopped. */
    public enum Ending {
        /** Nothing that the request allows is better. */
        OPTIMAL,
        /** The search ran its course; something better may exist. */
        FINISHED,
        /** It was told to stop, and gives the best that it had. */
        CANCELLED;

        @JsonValue
        public String id() {
            return Names.of(this);
        }

        @JsonCreator
        public static Ending parse(String id) {
            return Names.parse("ending", id, values());
        }
    }

    /**
     * A network's state. The last four are null without demands and capacities.
     *
     * @param coverage of LFA, in the study's protection mode
     * @param meanHops of the shortest paths, over all pairs
     * @param meanCost of those paths by today's metrics, which often stand for delay
     * @param worstMlu over single failures, with LFA
     * @param congestionCost Fortz and Thorup's, per bit offered
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Figures(
            double coverage,
            long protectedPairs,
            long pairs,
            double meanHops,
            double meanCost,
            @Nullable Double baseMlu,
            @Nullable Double reconvergedWorstMlu,
            @Nullable Double worstMlu,
            @Nullable Double congestionCost) {}

    /**
     * Limits on LFA coverage. The lemmas are Csikor, Tapolcai and Rétvári's, and null where they do not apply.
     *
     * @param lower Lemma 3: no metrics give less
     * @param upper Lemma 2: no metrics give more
     * @param provenUpper no metrics that the request allows give more
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Bounds(@Nullable Double lower, @Nullable Double upper, double provenUpper) {}

    /**
     * The state once the change to this link, and those before it, are made.
     *
     * @param gain the protected pairs that this change adds
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Step(
            String link,
            long gain,
            double coverage,
            @Nullable Double baseMlu) {}

    /** The studied network with the changes made. */
    public Network applyTo(Network network) {
        return EngineFigures.apply(network, changes);
    }
}
