package io.byway.engine.route;

import io.byway.engine.flooding.Announcement;
import io.byway.engine.flooding.Flood;
import io.byway.engine.flooding.Flooding;
import io.byway.engine.repair.Sids;
import io.byway.engine.spf.Topology;
import io.byway.model.SidFault;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a report must say about a {@link Domain}: where the input ends, and what was assumed in its place. */
final class DomainNotes {
    private static final int MAX_NAMED = 5;

    private final Flooding flooding;
    private final Sids sids;
    private final boolean byPrefix;
    private final Set<String> edges = new TreeSet<>();
    private final Set<String> owners = new HashSet<>();
    private int beyondEdges;
    private int repriced;

    DomainNotes(Flooding flooding, Sids sids, boolean byPrefix) {
        this.flooding = flooding;
        this.sids = sids;
        this.byPrefix = byPrefix;
    }

    void add(Group group, Flood flood, boolean summaryChanged) {
        owners.addAll(flood.owners());
        boolean beyond = false;
        for (Announcement each : flood.announcements()) {
            if (each.role() == Announcement.Role.EDGE && !group.isDefaultRoute()) {
                edges.add(each.router());
                beyond = true;
            }
        }
        beyondEdges += beyond ? group.size() : 0;
        repriced += summaryChanged && byPrefix && !flooding.derivesSummaries() ? group.size() : 0;
    }

    List<String> sentences(List<AreaGraph> areas) {
        List<String> notes = new ArrayList<>();
        if (beyondEdges > 0) {
            notes.add(prefixes(beyondEdges) + " seen only through the summaries of " + some(edges)
                    + "; what happens beyond those routers is not judged");
        }
        if (repriced > 0) {
            notes.add(prefixes(repriced) + " summarised at a metric that no longer follows from the network; Byway uses"
                    + " the border routers' present costs");
        }
        if (flooding.areas().several() && (!byPrefix || flooding.derivesSummaries())) {
            notes.add("border routers are assumed to pass on every " + (byPrefix ? "prefix" : "router's address")
                    + " as the protocol does by default, with no filter or aggregate");
        }
        for (AreaGraph area : flooding.areas().several() ? areas : List.<AreaGraph>of()) {
            int parts = parts(area.topology());
            if (parts > 1) {
                notes.add("area " + area.id() + " is in " + parts + " parts, which may not reach each other's prefixes;"
                        + " a prefix that a router cannot reach has no row");
            }
        }
        Topology any = areas.get(0).topology();
        Set<String> silent = linked(areas, router -> !owners.contains(any.routerId(router)));
        if (!silent.isEmpty()) {
            notes.add("no prefix is known of " + some(silent) + ", so the way there is not judged");
        }
        Set<String> withoutSr = linked(areas, router -> !sids.runsOn(router));
        if (!withoutSr.isEmpty()) {
            notes.add("there is no segment routing on " + some(withoutSr)
                    + "; a repair that goes without the destination's label for that reason protects only IP traffic");
        }
        List<String> faults =
                sids.faults().stream().map(SidFault::message).sorted().toList();
        faults.stream().limit(MAX_NAMED).forEach(fault -> notes.add("no repair relies on a faulty SID: " + fault));
        if (faults.size() > MAX_NAMED) {
            notes.add((faults.size() - MAX_NAMED) + " more SIDs are faulty");
        }
        return notes;
    }

    /** Those of the routers with a working adjacency that pass the test. */
    private static Set<String> linked(List<AreaGraph> areas, IntPredicate test) {
        Set<String> found = new TreeSet<>();
        for (AreaGraph area : areas) {
            IntStream.range(0, area.topology().routers())
                    .filter(router -> area.has(router) && test.test(router))
                    .forEach(router -> found.add(area.topology().routerId(router)));
        }
        return found;
    }

    private static int parts(Topology topology) {
        BitSet seen = new BitSet();
        int parts = 0;
        for (int root = 0; root < topology.routers(); root++) {
            if (topology.degree(root) > 0 && !seen.get(root)) {
                parts++;
                Reach.spread(topology, root, router -> true, hop -> true, seen);
            }
        }
        return parts;
    }

    private static String prefixes(int count) {
        return count == 1 ? "1 prefix is" : count + " prefixes are";
    }

    private static String some(Collection<String> names) {
        return names.stream().limit(MAX_NAMED).collect(Collectors.joining(", "))
                + (names.size() > MAX_NAMED ? " and " + (names.size() - MAX_NAMED) + " more" : "");
    }
}
