package io.byway.engine;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;

/** One table's coverage by router and by link (RFC 7916 §7), the least protected first. */
public record Coverage(Scheme scheme, Protect protect, List<OfRouter> routers, List<OfLink> links) {
    /** The destinations of one router. */
    public record OfRouter(String router, int pairs, int protectedPairs, double coverage) {}

    /**
     * The cases of one link in one direction. A link that carries nothing has coverage 1.
     *
     * @param to the router at the far end, or the LAN
     * @param unprotectableCases those that no scheme could protect
     * @param gaps only with prefixes, several areas, a limit on labels, or the scheme {@code deployed}
     */
    public record OfLink(
            String link,
            String from,
            String to,
            int cases,
            int protectedCases,
            int unprotectableCases,
            double coverage,

            @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
            List<Gap> gaps) {
        public OfLink(
                String link,
                String from,
                String to,
                int cases,
                int protectedCases,
                int unprotectableCases,
                double coverage) {
            this(link, from, to, cases, protectedCases, unprotectableCases, coverage, List.of());
        }
    }

    /**
     * The cases of one link that could be protected but are not, for one reason.
     *
     * @param reason as in a {@link RepairRow}
     * @param destinations all of them in a small network, and a few in a large one
     */
    public record Gap(String reason, int cases, List<String> destinations) {}
}
