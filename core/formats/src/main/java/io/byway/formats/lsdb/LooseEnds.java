package io.byway.formats.lsdb;

import io.byway.formats.source.Parts;
import io.byway.formats.source.Remarks;
import io.byway.model.Network;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * The adjacencies that became no link, and what they say of the dump. A dead router's advertisement lingers, and names
 * neighbours that no longer name it; in a dump that is cut short, only the last advertisement fails to answer.
 */
final class LooseEnds {
    private static final int MAIN = 0;

    private record End(String from, String to, boolean absent) {}

    private final List<End> ends = new ArrayList<>();
    private final Map<String, String> lanMembers = new HashMap<>();

    /** @param absent whether the neighbour has no advertisement at all */
    void add(String from, String to, boolean absent) {
        ends.add(new End(from, to, absent));
    }

    /** A LAN is in the part of the network that its members are in. */
    void standsFor(String lan, String member) {
        lanMembers.put(lan, member);
    }

    void report(Lsdb lsdb, Network network, Remarks remarks) {
        Map<String, Integer> parts = parts(network);
        boolean linked = !network.links().isEmpty() || !network.lans().isEmpty();
        String last = lsdb.ending().node();
        Set<Integer> disowned = new HashSet<>();
        ends.stream()
                .filter(end -> !end.absent() && !end.to().equals(last))
                .forEach(end -> disowned.add(parts.get(end.from())));
        Set<String> missing = new TreeSet<>();
        for (End end : ends) {
            boolean undescribed = end.absent() && !lsdb.withdrawn().contains(end.to());
            remarks.skip(
                    undescribed ? "links to something that the dump does not describe" : Linker.ONE_WAY,
                    end.from() + " to " + end.to());
            int part = parts.getOrDefault(end.from(), -1);
            if (undescribed && (linked ? part == MAIN : !disowned.contains(part))) {
                missing.add(end.to());
            } else if (end.to().equals(last)) {
                boolean stale = part != parts.getOrDefault(last, MAIN)
                        && (disowned.contains(part) || lsdb.ending().pastNeighbours());
                if (!stale) {
                    remarks.gap("the dump seems to stop within the advertisement of " + last);
                }
            }
        }
        if (!missing.isEmpty()) {
            remarks.gap("the dump names neighbours that it does not describe: " + Remarks.some(List.copyOf(missing)));
        }
    }

    /** The number of each router's and LAN's connected part, from the largest. */
    private Map<String, Integer> parts(Network network) {
        Map<String, Integer> numbers = new HashMap<>();
        List<List<String>> parts = Parts.of(network);
        for (int i = 0; i < parts.size(); i++) {
            for (String router : parts.get(i)) {
                numbers.put(router, i);
            }
        }
        lanMembers.forEach((lan, member) -> numbers.put(lan, numbers.getOrDefault(member, numbers.size())));
        return numbers;
    }
}
