package io.byway.engine.findings;

import io.byway.engine.Finding;
import io.byway.engine.LinkPeak;
import io.byway.engine.Phase;
import io.byway.engine.Utilisation;
import io.byway.model.BitRates;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The findings {@code overload}: one for each link, however many failures and directions overload it. */
final class OverloadFindings {
    private final Elements elements;
    private final double limit;

    /** The links that stay overloaded after convergence, until the fault is mended. */
    private final Map<String, Double> lasting = new HashMap<>();

    OverloadFindings(Elements elements, double limit, List<LinkPeak> converged) {
        converged.stream()
                .filter(peak -> peak.phase() == Phase.CONVERGED && peak.utilisation() > limit)
                .forEach(peak -> lasting.merge(peak.link(), peak.utilisation(), Math::max));
        this.elements = elements;
        this.limit = limit;
    }

    List<Finding> of(List<LinkPeak> worstFirst) {
        Map<String, List<LinkPeak>> byLink = new LinkedHashMap<>();
        for (LinkPeak peak : worstFirst) {
            if (peak.utilisation() > limit) {
                byLink.computeIfAbsent(peak.link(), link -> new ArrayList<>()).add(peak);
            }
        }
        return byLink.values().stream().map(this::finding).toList();
    }

    private Finding finding(List<LinkPeak> peaks) {
        LinkPeak worst = peaks.get(0);
        double now = peaks.stream().mapToDouble(LinkPeak::baseUtilisation).max().orElseThrow();
        String router = elements.router(worst);
        String subject = elements.isLan(worst.link()) ? router + "'s port on LAN " + worst.link() : worst.link();
        String name = elements.interfaceName(worst.link(), router);
        if (name != null) {
            subject += " (" + (elements.isLan(worst.link()) ? "" : router + " ") + name + ")";
        }
        Double converged = lasting.get(worst.link());
        String message;
        if (worst.failure() == null) {
            message = subject + " is at " + percent(worst.utilisation()) + " in steady state";
        } else {
            String failure = elements.failure(worst.failure(), worst.failureType());
            message = subject + (now > limit ? " is at " + percent(now) + " in steady state, and" : "")
                    + " reaches " + percent(worst.utilisation())
                    + (worst.phase() == Phase.REPAIR
                            ? " while the failure of " + failure + " is repaired"
                                    + (converged == null
                                            ? ""
                                            : ", and up to " + percent(converged) + " after convergence")
                            : " once " + failure + " has failed and the IGP has converged");
        }
        return Finding.of(Finding.Kind.OVERLOAD, message)
                .peaks(peaks)
                .router(router)
                .interfaceName(name)
                .advice(advice(worst))
                .build();
    }

    private String advice(LinkPeak worst) {
        Double capacity = elements.capacity(worst.link());
        String more = capacity == null || limit == 0
                ? "Add capacity"
                : "Give it " + BitRates.format(roundedUp(capacity * worst.utilisation() / limit)) + " (it has "
                        + BitRates.format(capacity) + ")";
        return more + ", or change metrics (byway optimize --goal failures)";
    }

    /** To the three digits that are shown, so that the capacity advised is enough. */
    private static double roundedUp(double rate) {
        return BigDecimal.valueOf(rate)
                .round(new MathContext(10))
                .round(new MathContext(3, RoundingMode.UP))
                .doubleValue();
    }

    /** Rounding must not make an overload read as if it were at the limit. */
    private String percent(double utilisation) {
        String shown = Utilisation.format(utilisation);
        return shown.equals(Utilisation.format(limit)) ? "just over " + shown : shown;
    }
}
