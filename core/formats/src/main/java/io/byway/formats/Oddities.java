package io.byway.formats;

import io.byway.formats.source.Parts;
import io.byway.formats.source.Remarks;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Router;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Points out what is valid in a network, but is often a mistake in its file. */
final class Oddities {
    /** Slower than a modem: the number is probably in Mbit/s or Gbit/s. */
    private static final double IMPLAUSIBLY_SLOW = 50_000;

    private static final Pattern STRAY = Pattern.compile("^[ *]+|[ *.,;]+$");

    private Oddities() {}

    static void note(Network network, Format format, Remarks remarks) {
        // Routers advertise only real links. In native JSON, the likely mistake is to list the way back as well.
        if (format == Format.JSON ? hasOpposites(network.links()) : format != Format.ISIS && format != Format.OSPF) {
            parallels(network.links(), remarks);
        }
        parts(network, remarks);
        lookalikes(network.routers(), remarks);
        capacities(network.links(), remarks);
    }

    private static boolean hasOpposites(List<Link> links) {
        Set<List<String>> ends =
                links.stream().map(link -> List.of(link.a(), link.b())).collect(Collectors.toSet());
        return links.stream().anyMatch(link -> ends.contains(List.of(link.b(), link.a())));
    }

    /** A link that is listed twice would pass for its own backup. */
    private static void parallels(List<Link> links, Remarks remarks) {
        Map<Set<String>, List<Link>> byEnds = links.stream()
                .collect(Collectors.groupingBy(
                        link -> Set.of(link.a(), link.b()), LinkedHashMap::new, Collectors.toList()));
        List<String> repeats = byEnds.values().stream()
                .flatMap(same -> same.stream().skip(1))
                .map(Link::id)
                .toList();
        if (byEnds.size() > 1 && byEnds.values().stream().allMatch(same -> same.size() > 1)) {
            remarks.note(
                    "every link has a parallel twin; if the file lists each link twice, or each direction with its own id, coverage is far too high");
        } else if (!repeats.isEmpty()) {
            remarks.note("read as parallel to an earlier link: " + Remarks.some(repeats));
        }
    }

    private static void parts(Network network, Remarks remarks) {
        List<List<String>> parts = Parts.of(network);
        if (parts.size() > 1) {
            List<String> outside = parts.stream().skip(1).flatMap(List::stream).toList();
            remarks.note("the network is in " + parts.size() + " unconnected parts; outside the largest: "
                    + Remarks.some(outside));
        }
    }

    private static void lookalikes(List<Router> routers, Remarks remarks) {
        Map<String, String> byLook = new HashMap<>();
        for (Router router : routers) {
            String look =
                    Normalizer.normalize(router.id(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
            String twin = byLook.put(STRAY.matcher(look).replaceAll(""), router.id());
            if (twin != null) {
                remarks.note("'" + twin + "' and '" + router.id() + "' look alike, but are two routers");
                return;
            }
        }
    }

    private static void capacities(List<Link> links, Remarks remarks) {
        List<Double> known =
                links.stream().map(Link::capacity).filter(Objects::nonNull).toList();
        if (!known.isEmpty() && known.size() < links.size()) {
            remarks.note("the capacity of " + (links.size() - known.size()) + " of " + links.size()
                    + " links is unknown; see --capacity");
        }
        if (known.stream().anyMatch(capacity -> capacity < IMPLAUSIBLY_SLOW)) {
            remarks.note("capacities are in bits per second, and some look too small for that; write them as in 10G");
        }
    }
}
