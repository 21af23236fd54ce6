package io.byway.optimizer;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonValue;
import io.byway.optimizer.search.PublishedHeuristic;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Picks a member of Csikor, Tapolcai and Rétvári's heuristic family. What is null is as {@link Method#GREEDY} or
 * {@link Method#TEXTBOOK} has it.
 *
 * @param temperature the steps in one round; 1,000 by default
 * @param tabu how many recent settings may not be visited again; 20 by default
 * @param restartAfter returns to the round's best setting after so many steps without a better one
 * @param tunnelAfter moves every metric up or down by the mean metric after so many such steps
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Heuristic(
        @Nullable Neighbour neighbour,
        @Nullable Acceptance acceptance,
        @Nullable Integer temperature,
        @Nullable Integer tabu,
        @Nullable Integer restartAfter,
        @Nullable Integer tunnelAfter) {
    public static final Heuristic AS_PUBLISHED = new Heuristic(null, null, null, null, null, null);

    public Heuristic {
        StudyRequest.atLeast(1, temperature, "the temperature");
        StudyRequest.atLeast(0, tabu, "the tabu list's size");
        StudyRequest.atLeast(1, restartAfter, "the steps before a restart");
        StudyRequest.atLeast(1, tunnelAfter, "the steps before tunnelling");
    }

    PublishedHeuristic.Variant variantOf(Method method) {
        boolean greedy = method == Method.GREEDY;
        return new PublishedHeuristic.Variant(
                neighbour == null ? greedy : neighbour == Neighbour.GREEDY,
                acceptance == null ? greedy : acceptance == Acceptance.PROPORTIONAL,
                Objects.requireNonNullElse(temperature, 1000),
                Objects.requireNonNullElse(tabu, 20),
                Objects.requireNonNullElse(restartAfter, Integer.MAX_VALUE),
                Objects.requireNonNullElse(tunnelAfter, Integer.MAX_VALUE));
    }

    /** Which setting to try next, of those that differ by 1 on one link. */
    public enum Neighbour {
        /** Any of them. */
        RANDOM,
        /** The best of them. */
        GREEDY;

        @JsonValue
        public String id() {
            return Names.of(this);
        }

        @JsonCreator
        public static Neighbour parse(String id) {
            return Names.parse("neighbour rule", id, values());
        }
    }

    /** When to move to a setting that is no better. */
    public enum Acceptance {
        /** With the share of the temperature that is left. */
        PROPORTIONAL,
        /** With probability exp(-loss / temperature). */
        METROPOLIS;

        @JsonValue
        public String id() {
            return Names.of(this);
        }

        @JsonCreator
        public static Acceptance parse(String id) {
            return Names.parse("acceptance rule", id, values());
        }
    }
}
