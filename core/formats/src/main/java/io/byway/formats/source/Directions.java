package io.byway.formats.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Joins the two directions of each link, for files that list them apart. */
public final class Directions {
    private static final int ALONE = -1;

    private final List<Arc> arcs;
    private final int[] partner;

    /** Among parallel links, directions that look alike belong together; the rest pair up in file order. */
    public Directions(List<Arc> arcs) {
        this.arcs = arcs;
        partner = new int[arcs.size()];
        Arrays.fill(partner, ALONE);
        pairBy(arc -> arc.metric().stripTrailingZeros() + " " + arc.capacity());
        pairBy(arc -> "");
    }

    /** The links of a directed graph, where a direction on its own is no link. */
    public List<Arc> twoWay(Remarks remarks) {
        return join(remarks, false);
    }

    /** The links of a list where a row on its own stands for both directions. Among pairs, it may be a half-dead link. */
    public List<Arc> all(Remarks remarks) {
        List<String> lone = IntStream.range(0, partner.length)
                .filter(i -> partner[i] == ALONE)
                .mapToObj(arcs::get)
                .filter(arc -> !arc.from().equals(arc.to()))
                .map(Directions::describe)
                .toList();
        if (pairs() > 0 && !lone.isEmpty()) {
            remarks.note("listed in one direction only, but taken as two-way links: " + Remarks.some(lone));
        }
        return join(remarks, true);
    }

    public int pairs() {
        return (int) Arrays.stream(partner).filter(other -> other != ALONE).count() / 2;
    }

    private void pairBy(Function<Arc, String> likeness) {
        Map<List<String>, Deque<Integer>> waiting = new HashMap<>();
        for (int i = 0; i < partner.length; i++) {
            Arc arc = arcs.get(i);
            if (partner[i] != ALONE || arc.from().equals(arc.to())) {
                continue;
            }
            String look = likeness.apply(arc);
            Deque<Integer> opposite = waiting.get(List.of(arc.to(), arc.from(), look));
            if (opposite == null || opposite.isEmpty()) {
                waiting.computeIfAbsent(List.of(arc.from(), arc.to(), look), key -> new ArrayDeque<>(2))
                        .add(i);
            } else {
                partner[i] = opposite.remove();
                partner[partner[i]] = i;
            }
        }
    }

    private List<Arc> join(Remarks remarks, boolean keepLone) {
        List<Arc> links = new ArrayList<>();
        for (int i = 0; i < partner.length; i++) {
            Arc arc = arcs.get(i);
            if (partner[i] > i) {
                links.add(both(arc, arcs.get(partner[i]), remarks));
            } else if (partner[i] == ALONE && (keepLone || arc.from().equals(arc.to()))) {
                links.add(arc);
            } else if (partner[i] == ALONE) {
                remarks.skip("links listed in one direction only", describe(arc));
            }
        }
        return links;
    }

    private static String describe(Arc arc) {
        return arc.from() + " to " + arc.to();
    }

    private static Arc both(Arc there, Arc back, Remarks remarks) {
        Double capacity = there.capacity() == null ? back.capacity() : there.capacity();
        if (capacity != null && back.capacity() != null && !capacity.equals(back.capacity())) {
            remarks.note("where a link's two directions differ in capacity, the smaller was taken for both");
            capacity = Math.min(capacity, back.capacity());
        }
        return new Arc(
                there.line(),
                there.id(),
                there.from(),
                there.to(),
                there.metric(),
                back.metric(),
                capacity,
                there.up() && back.up(),
                there.costedOut() || back.costedOut(),
                Stream.concat(there.srlgs().stream(), back.srlgs().stream()).toList());
    }
}
