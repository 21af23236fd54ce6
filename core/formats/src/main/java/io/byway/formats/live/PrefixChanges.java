package io.byway.formats.live;

import io.byway.model.Advertisement;
import io.byway.model.Change;
import io.byway.model.Igp;
import io.byway.model.Network;
import io.byway.model.Router;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The changes that give a stored network the prefixes of an observed one. */
final class PrefixChanges {
    private PrefixChanges() {}

    /** A router that is no longer observed keeps its prefixes, as does every router if the source shows none at all. */
    static List<Change> between(Igp stored, Network observed) {
        if (!observed.igp().hasPrefixes()) {
            return List.of();
        }
        List<Advertisement> seen = observed.igp().advertisements();
        Set<Advertisement.Key> keys = seen.stream().map(Advertisement::key).collect(Collectors.toSet());
        Set<String> routers =
                observed.routers().stream().filter(Router::up).map(Router::id).collect(Collectors.toSet());
        Set<Change.PrefixRemove> withdrawn = new LinkedHashSet<>();
        for (Advertisement known : stored.advertisements()) {
            if (routers.contains(known.router()) && !keys.contains(known.key())) {
                withdrawn.add(withdrawal(known));
            }
        }
        List<Change> changes = new ArrayList<>(withdrawn);
        Set<Advertisement> unchanged = new HashSet<>(stored.advertisements());
        for (Advertisement each : seen) {
            if (!unchanged.contains(each) || withdrawn.contains(withdrawal(each))) {
                changes.add(new Change.PrefixSet(each));
            }
        }
        return changes;
    }

    private static Change.PrefixRemove withdrawal(Advertisement advertisement) {
        return new Change.PrefixRemove(advertisement.router(), advertisement.prefix());
    }
}
