package io.byway.formats.isis;

import io.byway.formats.lsdb.Printed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One fragment of a link-state packet, filled in as its lines are read. */
final class Lsp {
    private static final Pattern SUBNET = Pattern.compile("[\\p{XDigit}.:]{2,45}/\\d{1,3}");

    /** As printed: a host name, which may be shortened, or a system id. */
    final String system;

    final int pseudonode;
    final int fragment;
    final List<Neighbour> neighbours = new ArrayList<>();
    final List<Reach> prefixes = new ArrayList<>();
    /** The prefixes that may be links' subnets, with their metrics. */
    final Map<String, Integer> subnets = new HashMap<>();

    final Set<String> overloadedTopologies = new HashSet<>();
    final Set<String> attachedTopologies = new HashSet<>();
    final Set<String> areas = new HashSet<>();
    /** Of its interfaces, each with its line. */
    final Map<String, Integer> addresses = new LinkedHashMap<>();

    final List<Printed.Range> srgb = new ArrayList<>();
    Printed.@Nullable Depth depth;
    String routerId = "";
    /** The router id in its router capability TLV. */
    String capabilityId = "";

    long sequence;
    boolean purged;
    boolean overload;
    boolean unreachable;

    boolean neighbourAfterPrefix;
    /** Whether the line with which its vendor ends an LSP was read. */
    boolean ended;

    String hostname = "";
    String systemId = "";

    Lsp(String system, int pseudonode, int fragment) {
        this.system = system;
        this.pseudonode = pseudonode;
        this.fragment = fragment;
    }

    void attached(boolean bit) {
        if (bit) {
            attachedTopologies.add(Dump.STANDARD_TOPOLOGY);
        }
    }

    /** The bits of one topology (RFC 5120 §7.1). */
    void topologyBits(String topology, boolean attached, boolean overload) {
        if (attached) {
            attachedTopologies.add(Dump.topology(topology));
        }
        if (overload) {
            overloadedTopologies.add(Dump.topology(topology));
        }
    }

    /** Host routes are no link's subnet. */
    void subnet(Reach entry) {
        if (SUBNET.matcher(entry.prefix).matches()
                && !entry.prefix.endsWith(entry.prefix.contains(":") ? "/128" : "/32")) {
            subnets.merge(
                    entry.prefix.toLowerCase(Locale.ROOT), (int) Math.min(entry.metric, Integer.MAX_VALUE), Math::min);
        }
    }

    /** Only the summary says which topology a prefix is in, and whether a wide entry is external. */
    void completePrefixesFromSummary() {
        Map<String, Reach> summary = new HashMap<>();
        prefixes.stream()
                .filter(entry -> entry.style == Neighbour.Style.SUMMARY)
                .forEach(entry -> summary.put(entry.prefix, entry));
        for (Reach entry : prefixes) {
            Reach said = summary.getOrDefault(entry.prefix, entry);
            entry.external |= said.external;
            entry.topology = entry.style == Neighbour.Style.SUMMARY ? entry.topology : said.topology;
        }
    }

    /** Whether more than a name shows that. */
    boolean isOfSameRouterAs(Lsp other) {
        if (!systemId.isEmpty() && !other.systemId.isEmpty()) {
            return systemId.equalsIgnoreCase(other.systemId);
        }
        return hostname.equals(other.hostname)
                && !identity().isEmpty()
                && identity().equals(other.identity());
    }

    /** Its router id, or else the addresses that it lists as its own. */
    private Set<String> identity() {
        String id = routerId.isEmpty() ? capabilityId : routerId;
        return id.isEmpty() || id.equals("0.0.0.0") ? addresses.keySet() : Set.of(id);
    }

    /** Its place among its system's LSPs. */
    int position() {
        return (pseudonode << 8) | fragment;
    }

    /**
     * Where the summary shows further topologies but the TLVs name none, a TLV entry could be of any of them, and
     * would pass for a parallel link. The summary alone is then used.
     */
    void dropEntriesOfUnknownTopology() {
        Set<Neighbour.Style> labelled = neighbours.stream()
                .filter(neighbour -> !neighbour.topology.equals(Dump.STANDARD_TOPOLOGY))
                .map(neighbour -> neighbour.style)
                .collect(Collectors.toSet());
        if (labelled.equals(Set.of(Neighbour.Style.SUMMARY))) {
            neighbours.removeIf(neighbour -> neighbour.style != Neighbour.Style.SUMMARY);
        }
    }

    /** ISO 10589's rule for which copy is current; of equal copies, the one that was not cut short. */
    boolean supersedes(Lsp other) {
        if (sequence != other.sequence) {
            return sequence > other.sequence;
        }
        return purged == other.purged ? size() > other.size() : purged;
    }

    /** A verbose copy says more than a plain one. */
    private long size() {
        return neighbours.size()
                + prefixes.size()
                + prefixes.stream().filter(entry -> entry.sid != null).count();
    }
}
