package io.byway.engine.verify;

import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What has failed: some links or LANs, and perhaps a router. As a predicate, it holds for the crossings that are lost. */
public record Loss(Set<String> links, @Nullable String router) implements Predicate<Crossing> {
    public static final Loss NOTHING = new Loss(Set.of(), null);

    public Loss {
        links = Set.copyOf(links);
    }

    public static Loss ofLink(String link) {
        return new Loss(Set.of(link), null);
    }

    public static Loss ofRouter(String router) {
        return new Loss(Set.of(), router);
    }

    @Override
    public boolean test(Crossing crossing) {
        return links.contains(crossing.link())
                || crossing.to().equals(router)
                || crossing.from().equals(router);
    }
}
