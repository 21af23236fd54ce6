package io.byway.optimizer.config;

import io.byway.model.Link;
import io.byway.model.Network;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A new metric at one end of a link.
 *
 * @param name the interface's, if the inventory gives it
 */
public record InterfaceChange(
        String router,
        String link,
        String neighbour,
        @Nullable String name,
        int from,
        int to) {
    /** By router. The networks have the same links in the same order. */
    static Map<String, List<InterfaceChange>> between(Network today, Network proposed) {
        List<InterfaceChange> ends = new ArrayList<>();
        for (int i = 0; i < today.links().size(); i++) {
            Link was = today.links().get(i);
            Link is = proposed.links().get(i);
            ends.add(new InterfaceChange(was.a(), was.id(), was.b(), was.portA().name(), was.metric(), is.metric()));
            ends.add(new InterfaceChange(
                    was.b(), was.id(), was.a(), was.portB().name(), was.reverseMetric(), is.reverseMetric()));
        }
        return ends.stream()
                .filter(end -> end.from != end.to)
                .sorted(Comparator.comparing(InterfaceChange::link))
                .collect(Collectors.groupingBy(InterfaceChange::router, TreeMap::new, Collectors.toList()));
    }
}
