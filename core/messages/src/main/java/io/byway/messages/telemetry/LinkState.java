package io.byway.messages.telemetry;

import static java.util.Objects.requireNonNull;

import io.byway.messages.RecordFormat;
import io.byway.messages.UnreadableRecordException;
import io.byway.messages.Wire;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing that BGP-LS currently says. The topology service keeps each under its {@link #key} on a compacted topic,
 * because gobmp's own topics forget within minutes what routers say only once. A withdrawal is a tombstone.
 */
public sealed interface LinkState {
    String key();

    /** When the collector published it, in milliseconds since the epoch. */
    long at();

    default byte[] toBytes() {
        return Wire.toJson(RecordFormat.LINK_STATE, this);
    }

    static LinkState from(String key, byte[] value) {
        Class<? extends LinkState> type = switch (key.substring(0, Math.max(0, key.indexOf(' ')))) {
            case "node" -> Node.class;
            case "link" -> HalfLink.class;
            case "prefix" -> Reach.class;
            case "peer" -> Peer.class;
            case "alive" -> Alive.class;
            default -> throw new UnreadableRecordException("the key names no kind of link state");
        };
        return Wire.fromJson(RecordFormat.LINK_STATE, value, type);
    }

    /**
     * A BGP session: the router that exports it over BMP, and its peer.
     *
     * @param instance empty for the global one; else BMP's peer type, with the route distinguisher where that is known.
     *     Null in the records of a release that did not tell instances apart.
     */
    record Session(String speaker, String peer, @Nullable String instance) {
        public Session(String speaker, String peer) {
            this(speaker, peer, null);
        }

        public String key() {
            return speaker + " " + peer + (instance == null || instance.isEmpty() ? "" : "@" + instance);
        }
    }

    /**
     * Who advertises something. Each advertises and withdraws independently of the others.
     *
     * @param view tells apart a session's tables, such as those before and after policy
     */
    record Reporter(Session session, String view) {
        public Reporter {
            requireNonNull(session, "session");
        }

        public String key() {
            return session.key() + " " + view;
        }
    }

    /** A part of the topology. */
    sealed interface Advert extends LinkState {
        Reporter reporter();

        /** The level or area that it routes in, such as {@code isis-l2}, and {@code /2} for IS-IS's IPv6 topology. */
        String domain();
    }

    /** A router, by its IGP id. The name is empty where it has none. */
    record Node(
            Reporter reporter,
            String domain,
            String id,
            String name,
            boolean overload,
            long at,
            @Nullable NodeDetail detail)
            implements Advert {
        public Node(Reporter reporter, String domain, String id, String name, boolean overload, long at) {
            this(reporter, domain, id, name, overload, at, null);
        }

        @Override
        public String key() {
            return String.join(" ", "node", reporter.key(), domain, id);
        }
    }

    /**
     * What else a router says of itself.
     *
     * @param routerId empty where it is not advertised
     * @param srgb empty where it runs no SR-MPLS
     */
    record NodeDetail(
            String routerId,
            boolean attached,
            boolean ipv6Attached,
            boolean ipv6Overload,
            List<LabelRange> srgb,
            @Nullable Integer maxSidDepth) {
        public static final NodeDetail NONE = new NodeDetail("", false, false, false, List.of(), null);
    }

    record LabelRange(int first, int size) {}

    /** One end of a link. Either field is empty where it is not advertised. */
    record Port(String address, String index) {}

    /** One direction of a link, between the IGP ids of routers or pseudonodes. */
    record HalfLink(
            Reporter reporter,
            String domain,
            String from,
            String to,
            Port local,
            Port remote,
            int metric,
            @Nullable Double capacity,
            List<String> srlgs,
            long at,
            @Nullable LinkDetail detail)
            implements Advert {
        public HalfLink {
            srlgs = List.copyOf(srlgs);
        }

        public HalfLink(
                Reporter reporter,
                String domain,
                String from,
                String to,
                Port local,
                Port remote,
                int metric,
                @Nullable Double capacity,
                List<String> srlgs,
                long at) {
            this(reporter, domain, from, to, local, remote, metric, capacity, srlgs, at, null);
        }

        /** A release that stored no detail left the indexes out of the key of a link that has addresses. */
        @Override
        public String key() {
            String indexes = local.index() + ">" + remote.index();
            return indexes.length() == 1 || (detail == null && numbered()) ? stem() : stem() + " #" + indexes;
        }

        /** The key without the indexes. They may be attributes, and a withdrawal then names only this. */
        public String stem() {
            return String.join(" ", "link", reporter.key(), domain, from, to)
                    + (numbered() ? " " + local.address() + ">" + remote.address() : "");
        }

        public boolean numbered() {
            return !local.address().isEmpty() || !remote.address().isEmpty();
        }
    }

    /** What segment routing adds to a link. */
    record LinkDetail(List<AdjacencyLabel> labels, @Nullable Integer maxSidDepth) {}

    /** An adjacency SID. On a LAN, {@code neighbour} is the IGP id of the router that it leads to; else it is empty. */
    record AdjacencyLabel(int label, String neighbour, boolean backup, boolean ipv6) {}

    /**
     * A prefix of a router or pseudonode.
     *
     * @param ospfType the route type of RFC 9552 §5.2.3.1, or 0 in IS-IS
     * @param type the id of the model's route type
     * @param forwardingAddress empty where there is none
     */
    record Reach(
            Reporter reporter,
            String domain,
            String node,
            String prefix,
            int ospfType,
            String type,
            int metric,
            @Nullable SidIndex sid,
            String forwardingAddress,
            long at)
            implements Advert {
        @Override
        public String key() {
            return String.join(" ", "prefix", reporter.key(), domain, node, prefix, String.valueOf(ospfType));
        }
    }

    /** A prefix SID of algorithm 0. */
    record SidIndex(int index, boolean node, boolean noPhp, boolean explicitNull) {}

    /** A session came up or went down. Either way, what it advertised before is void (RFC 7854 §4.9). */
    record Peer(Session session, boolean up, long at) implements LinkState {
        @Override
        public String key() {
            return "peer " + session.key();
        }
    }

    /** A speaker sent its periodic statistics. */
    record Alive(String speaker, long at) implements LinkState {
        @Override
        public String key() {
            return "alive " + speaker;
        }
    }
}
