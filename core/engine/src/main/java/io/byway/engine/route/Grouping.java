package io.byway.engine.route;

import io.byway.engine.flooding.Flooding;
import io.byway.engine.flooding.PrefixTable;
import io.byway.engine.repair.Sids;
import io.byway.model.Advertisement;
import io.byway.model.Prefix;
import io.byway.model.PrefixSid;
import io.byway.model.RouteType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sorts prefixes into the members of {@link Group}s, by the shape of their advertisements. */
final class Grouping {
    /**
     * An advertisement without what tells the members of a group apart.
     *
     * @param alone the prefix, where its metrics are not all relative
     */
    private record Shape(
            String router,
            @Nullable String area,
            RouteType type,
            int metric,
            boolean live,
            @Nullable PrefixSid sid,
            int asbrDistance,
            @Nullable Prefix forwardingAddress,
            @Nullable Prefix alone) {}

    private record Members(long firstMetric, List<Group.Member> list) {}

    private Grouping() {}

    /** In the order of their first prefixes. */
    static Collection<List<Group.Member>> of(PrefixTable prefixes, Sids sids) {
        Map<Object, Members> groups = new LinkedHashMap<>();
        int order = 0;
        for (Prefix prefix : prefixes.all().stream().sorted().toList()) {
            List<Advertisement> all = prefixes.advertisements(prefix);
            int least = all.isEmpty() ? 0 : Integer.MAX_VALUE;
            for (Advertisement each : all) {
                least = Math.min(least, each.metric());
            }
            List<Shape> shapes = new ArrayList<>(all.size());
            int sidIndex = -1;
            for (Advertisement each : all) {
                PrefixSid sid = sids.known() ? sids.usable(prefix, each.sid()) : null;
                sidIndex = sid != null && prefixes.isLive(each) ? sid.index() : sidIndex;
                shapes.add(new Shape(
                        each.router(),
                        each.area(),
                        each.type(),
                        each.metric() - least,
                        prefixes.isLive(each),
                        sid == null
                                ? null
                                : new PrefixSid(sids.alike(sid.index()), false, sid.noPhp(), sid.explicitNull()),
                        each.asbrDistance(),
                        each.forwardingAddress(),
                        Flooding.hasFixedMetric(each) ? prefix : null));
            }
            long metric = least;
            Members members = groups.computeIfAbsent(
                    all.isEmpty() ? prefix : shapes, key -> new Members(metric, new ArrayList<>()));
            members.list()
                    .add(new Group.Member(
                            prefix.toString(), prefix, order++, metric - members.firstMetric(), sidIndex));
        }
        return groups.values().stream().map(Members::list).toList();
    }
}
