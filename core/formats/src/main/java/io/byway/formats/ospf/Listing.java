package io.byway.formats.ospf;

import io.byway.model.BadInputException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The LSAs that one router printed under one heading. */
final class Listing {
    final Scope scope;
    private final Map<String, Lsa> lsas = new LinkedHashMap<>();

    Listing(Scope scope) {
        this.scope = scope;
    }

    void add(Lsa lsa) {
        Lsa known = lsas.get(lsa.key());
        if (known != null && known.contradicts(lsa)) {
            throw new BadInputException("router " + lsa.router() + " has two different LSAs under one heading (the"
                    + " other is on line " + known.line + "), so this holds two areas or domains, and nothing shows"
                    + " where one ends; put each in a file of its own");
        }
        lsas.merge(lsa.key(), lsa, Lsa::newest);
    }

    Collection<Lsa> lsas() {
        return lsas.values();
    }

    boolean hasRouters() {
        return lsas.values().stream().anyMatch(lsa -> lsa.type == LsaType.ROUTER);
    }

    /** The routers and LANs that it describes or names. */
    Set<String> mentions() {
        return lsas.values().stream().flatMap(Lsa::mentions).collect(Collectors.toSet());
    }
}
