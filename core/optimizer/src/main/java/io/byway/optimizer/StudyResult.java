package io.byway.optimizer;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.Nulls;
import io.byway.engine.Finding;
import io.byway.engine.Findings;
import io.byway.engine.Phase;
import io.byway.engine.Protect;
import io.byway.model.Network;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a study proposes. The engine computed {@code before}, {@code after} and {@code steps}.
 *
 * @param version of this format
 * @param method null for new links and for the goal {@code failures}
 * @param withinLimit false if no setting met the MLU limit; there are then no changes
 * @param bounds only for the goal {@code lfa}
 * @param steps the state after each of the changes in turn; only for new links or a limited number of changes
 * @param evaluations the settings or candidate links tried
 * @param headline the gain, the number of changes and the peak, for people. Like {@code findings}, it is absent only
 *     from results that an earlier release stored.
 * @param peakBound for the goal {@code failures}: no metrics give a lower peak
 * @param thinCuts for that goal: the overloads that only capacity can remove, worst first
 * @param findings those after the changes, against those before; they name the scheme by which the peak was judged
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
        List<String> notes,
        @Nullable String headline,
        @Nullable Double peakBound,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        List<ThinCut> thinCuts,

        @Nullable Findings findings) {
    static final int VERSION = 1;

    public StudyResult {
        changes = List.copyOf(changes);
        steps = List.copyOf(steps);
        notes = List.copyOf(notes);
        thinCuts = List.copyOf(thinCuts);
    }

    public StudyResult(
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
        this(
                version,
                goal,
                protect,
                method,
                ending,
                withinLimit,
                before,
                after,
                bounds,
                changes,
                steps,
                evaluations,
                notes,
                null,
                null,
                List.of(),
                null);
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
     * A network's state. The loads are null without demands and capacities.
     *
     * @param coverage of LFA, or for the goal {@code failures} of its scheme, in the study's protection mode
     * @param meanHops of the shortest paths, over all pairs
     * @param meanCost of those paths by today's metrics, which often stand for delay
     * @param worstMlu over single failures, with that scheme
     * @param congestionCost Fortz and Thorup's, per bit offered
     * @param peakMlu with the scheme by which the peak is judged
     * @param peakFailure absent where the peak is reached with nothing failed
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
            @Nullable Double congestionCost,
            @Nullable Double peakMlu,
            @Nullable String peakFailure,
            @Nullable Phase peakPhase) {
        public Figures(
                double coverage,
                long protectedPairs,
                long pairs,
                double meanHops,
                double meanCost,
                @Nullable Double baseMlu,
                @Nullable Double reconvergedWorstMlu,
                @Nullable Double worstMlu,
                @Nullable Double congestionCost) {
            this(
                    coverage,
                    protectedPairs,
                    pairs,
                    meanHops,
                    meanCost,
                    baseMlu,
                    reconvergedWorstMlu,
                    worstMlu,
                    congestionCost,
                    null,
                    null,
                    null);
        }
    }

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
            @Nullable Double baseMlu,
            @Nullable Double peakMlu) {
        public Step(String link, long gain, double coverage, @Nullable Double baseMlu) {
            this(link, gain, coverage, baseMlu, null);
        }
    }

    /**
     * Links that together cannot carry the traffic that must cross them, whatever the metrics.
     *
     * @param failure absent where they are fullest with nothing failed
     * @param traffic bits per second in the busier direction
     * @param capacity theirs together
     * @param mlu the least that one of them reaches
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record ThinCut(
            List<String> links, @Nullable String failure, double traffic, double capacity, double mlu, String message) {
        public ThinCut {
            links = List.copyOf(links);
        }
    }

    /** With further findings, such as what the caller assumed in reading the network. */
    public StudyResult with(Collection<Finding> more) {
        return new StudyResult(
                version,
                goal,
                protect,
                method,
                ending,
                withinLimit,
                before,
                after,
                bounds,
                changes,
                steps,
                evaluations,
                notes,
                headline,
                peakBound,
                thinCuts,
                findings == null ? null : findings.with(more));
    }

    /** The studied network with the changes made. */
    public Network applyTo(Network network) {
        return EngineFigures.apply(network, changes);
    }
}
