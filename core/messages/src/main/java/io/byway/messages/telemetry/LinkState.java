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
            case "peer" -> Peer.class;
            case "alive" -> Alive.class;
            default -> throw new UnreadableRecordException("the key names no kind of link state");
        };
        return Wire.fromJson(RecordFormat.LINK_STATE, value, type);
    }

    /** A BGP session: the router that exports it over BMP, and its peer. */
    record Session(String speaker, String peer) {
        String key() {
            return speaker + " " + peer;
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

        /** The level or area that it routes in, such as {@code isis-l2}. */
        String domain();
    }

    /** A router, by its IGP id. The name is empty where it has none. */
    record Node(Reporter reporter, String domain, String id, String name, boolean overload, long at) implements Advert {
        @Override
        public String key() {
            return String.join(" ", "node", reporter.key(), domain, id);
        }
    }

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
            long at)
            implements Advert {
        public HalfLink {
            srlgs = List.copyOf(srlgs);
        }

        /** Indexes count only without addresses, because they may be attributes, which a withdrawal lacks. */
        @Override
        public String key() {
            String addresses = local.address() + ">" + remote.address();
            String indexes = local.index() + ">" + remote.index();
            String ports = addresses.length() > 1 ? " " + addresses : indexes.length() > 1 ? " #" + indexes : "";
            return String.join(" ", "link", reporter.key(), domain, from, to) + ports;
        }
    }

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
