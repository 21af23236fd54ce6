package io.byway.engine;

import io.byway.engine.spf.Element;
import io.byway.engine.spf.Topology;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The failures that a table answers for. */
final class Failures {
    /** The order in which failures are numbered. */
    static final Comparator<FailureImpact> BY_ID =
            Comparator.comparing(FailureImpact::failure).thenComparing(FailureImpact::type);

    private Failures() {}

    /** All that the mode claims to cover, {@link #BY_ID}. */
    static List<Element> covered(Topology topology, Protect protect) {
        record Named(String id, Element element) {}
        return Arrays.stream(Element.Kind.values())
                .filter(kind -> covers(protect, kind))
                .flatMap(kind -> Element.all(kind, topology))
                .map(element -> new Named(element.id(topology), element))
                .sorted(Comparator.comparing(Named::id).thenComparing(named -> type(named.element())))
                .map(Named::element)
                .toList();
    }

    private static boolean covers(Protect protect, Element.Kind kind) {
        return switch (kind) {
            case LINK, PORT -> true;
            case ROUTER -> protect.coversRouters();
            case GROUP -> protect.coversGroups();
        };
    }

    /** Whether failures of the type are among those that {@code worstMlu} and the default lists are about. */
    static boolean isListed(Protect protect, String type) {
        return protect.coversGroups()
                || type.equals(protect == Protect.NODE ? FailureImpact.ROUTER : FailureImpact.LINK);
    }

    static String type(Element element) {
        return switch (element.kind()) {
            case LINK -> FailureImpact.LINK;
            case ROUTER -> FailureImpact.ROUTER;
            case PORT -> FailureImpact.PORT;
            case GROUP -> FailureImpact.SRLG;
        };
    }
}
