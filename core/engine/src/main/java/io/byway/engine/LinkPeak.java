package io.byway.engine;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * One direction of a link at its busiest: with nothing failed, or in either phase of a failure. For a router's port on
 * a LAN, the LAN stands as {@code from} or {@code to}.
 *
 * @param utilisation load ÷ capacity
 * @param failure absent where no failure adds to the load
 * @param failureType {@code link} (also for a whole LAN), {@code port}, {@code router} or {@code srlg}
 * @param baseUtilisation with nothing failed
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record LinkPeak(
        String link,
        String from,
        String to,
        double utilisation,
        @Nullable String failure,
        @Nullable String failureType,
        Phase phase,
        double baseUtilisation) {}
