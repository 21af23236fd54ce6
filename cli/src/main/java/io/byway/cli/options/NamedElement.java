package io.byway.cli.options;

import io.byway.model.BadInputException;
import io.byway.model.Change;
import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.LinkRef;
import io.byway.model.Network;
import io.byway.model.Router;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The router, or the link or LAN, that an option names. */
record NamedElement(String id, boolean router) {
    /** {@code router:ID} and {@code link:ID} tell the two apart. */
    static NamedElement find(Network network, String option, String given) {
        Optional<String> router = network.routers().stream()
                .map(Router::id)
                .filter(id -> given.equals(id) || given.equals("router:" + id))
                .findFirst();
        if (router.isEmpty()) {
            return findLink(network, option, given, "link, LAN or router");
        }
        if (linkById(network, given).isPresent()) {
            throw new BadInputException(option + ": '" + given + "' is both a router and a link; write router:" + given
                    + " or link:" + given);
        }
        return new NamedElement(router.get(), true);
    }

    static NamedElement findLink(Network network, String option, String given) {
        return findLink(network, option, given, "link");
    }

    /** {@code A-B} also names the one link between A and B, whatever its id. */
    private static NamedElement findLink(Network network, String option, String given, String wanted) {
        List<String> ids = linkById(network, given)
                .map(List::of)
                .orElseGet(() -> network.links().stream()
                        .filter(link ->
                                given.equals(link.a() + "-" + link.b()) || given.equals(link.b() + "-" + link.a()))
                        .map(Link::id)
                        .toList());
        if (ids.size() != 1) {
            throw new BadInputException(
                    ids.isEmpty()
                            ? option + ": there is no " + wanted + " '" + given + "'" + hint(network, given)
                            : option + ": '" + given + "' could be any of " + ids);
        }
        return new NamedElement(ids.get(0), false);
    }

    private static String hint(Network network, String given) {
        return Stream.of(
                        network.routers().stream().map(Router::id),
                        network.lans().stream().map(Lan::id),
                        network.links().stream()
                                .flatMap(link ->
                                        Stream.of(link.id(), link.a() + "-" + link.b(), link.b() + "-" + link.a())))
                .flatMap(names -> names)
                .filter(name -> name.equalsIgnoreCase(given) && !name.equals(given))
                .findFirst()
                .map(name -> "; did you mean '" + name + "'?")
                .orElse("");
    }

    private static Optional<String> linkById(Network network, String given) {
        return Stream.concat(
                        network.links().stream().map(Link::id),
                        network.lans().stream().map(Lan::id))
                .filter(id -> given.equals(id) || given.equals("link:" + id))
                .findFirst();
    }

    Change down() {
        return router ? new Change.RouterDown(id) : new Change.LinkDown(new LinkRef.ById(id));
    }
}
