package io.byway.formats.isis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One router's printout of one level's database. */
final class Listing {
    /** The instance, the VRF and the level, as far as they are known, joined by slashes. */
    final String name;

    /** With the VRF after a slash. */
    final String instance;

    final String level;
    /** The router in the prompt before it, or empty. */
    String printer = "";

    final List<Lsp> lsps = new ArrayList<>();

    /** Whether the vendor ends a listing with its number of LSPs. */
    boolean promisesCount;

    /** Whether the vendor lists LSPs by host name in system id order, but neighbours by system id. */
    boolean hidesSystemIds;

    /** Whether a count, a prompt or another listing follows it. */
    boolean closed;

    /** Whether its heading says that its LSPs were asked for one by one. */
    boolean extract;

    /** Whether LSPs without a heading follow its end, as from a command whose output was filtered. */
    boolean resumed;

    int count = -1;
    String damage = "";

    Listing(String instance, String level) {
        this.instance = instance;
        this.level = level;
        name = (instance.isEmpty() ? "" : instance + "/") + "level-" + level;
    }

    static String instance(String name, @Nullable String vrf) {
        return Stream.of(name, vrf == null || vrf.matches("(?i)default|base|master") ? "" : vrf)
                .filter(part -> !part.isEmpty() && !part.equals("null"))
                .collect(Collectors.joining("/"));
    }

    /** Without {@code detail}, a router prints headers only, and a newer one would pass for an LSP without neighbours. */
    boolean isDetailed() {
        return lsps.stream()
                .anyMatch(lsp -> !lsp.neighbours.isEmpty() || !lsp.prefixes.isEmpty() || !lsp.hostname.isEmpty());
    }

    void finish() {
        for (Lsp lsp : lsps) {
            lsp.dropEntriesOfUnknownTopology();
            lsp.completePrefixesFromSummary();
            if (lsp.neighbours.removeIf(neighbour -> neighbour.metric == Neighbour.NO_METRIC)) {
                damage = "a neighbour of " + lsp.system + " has no metric";
            }
        }
    }

    /** Most vendors print one router's LSPs under the same heading as the whole database. */
    boolean isWhole() {
        return gap().isEmpty()
                && lsps.stream().map(lsp -> lsp.system).distinct().count() > 1;
    }

    /** Whether its last LSP goes on beyond where the others show that neighbours are listed. */
    boolean endsPastNeighbours() {
        Lsp last = lsps.get(lsps.size() - 1);
        if (lsps.stream().anyMatch(lsp -> lsp.fragment > 0 && !lsp.neighbours.isEmpty())) {
            return false;
        }
        return last.ended || (!last.prefixes.isEmpty() && lsps.stream().noneMatch(lsp -> lsp.neighbourAfterPrefix));
    }

    /** The sign that it is not whole, if there is one. */
    Optional<String> gap() {
        if (!damage.isEmpty()) {
            return Optional.of(damage);
        }
        if (extract) {
            return Optional.of("LSPs that were asked for one by one do not stand for the whole database");
        }
        if (count > lsps.size()) {
            return Optional.of("the router counts " + count + " LSPs, but the dump has " + lsps.size());
        }
        return promisesCount && count < 0
                ? Optional.of("the dump stops before the router's closing count of LSPs")
                : Optional.empty();
    }
}
