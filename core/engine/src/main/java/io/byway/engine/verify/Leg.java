package io.byway.engine.verify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One stretch of a packet's way.
 *
 * @param type {@code first-hop}, a segment's type, or {@code native} for ordinary forwarding
 * @param to a router, or a prefix where the branches end at several
 * @param crossings every step of every equal-cost branch
 */
public record Leg(String type, String from, String to, long cost, List<Crossing> crossings) {
    public static final String FIRST_HOP = "first-hop";
    public static final String NATIVE = "native";

    /** Up to {@code limit} of its branches. */
    public List<List<Crossing>> branches(int limit) {
        Map<String, List<Crossing>> next = crossings.stream().collect(Collectors.groupingBy(Crossing::from));
        List<List<Crossing>> found = new ArrayList<>();
        Deque<List<Crossing>> open = new ArrayDeque<>(List.of(List.of()));
        while (!open.isEmpty() && found.size() < limit) {
            List<Crossing> path = open.pop();
            String at = path.isEmpty() ? from : path.get(path.size() - 1).to();
            List<Crossing> onward = at.equals(to) && !path.isEmpty() ? List.of() : next.getOrDefault(at, List.of());
            if (onward.isEmpty()) {
                found.add(path);
            }
            for (int i = onward.size() - 1; i >= 0; i--) {
                open.push(Stream.concat(path.stream(), Stream.of(onward.get(i))).toList());
            }
        }
        return found;
    }
}
