package io.byway.topology.bgpls;

import io.byway.messages.telemetry.LinkState;
import io.byway.messages.telemetry.LinkState.Advert;
import io.byway.messages.telemetry.LinkState.Session;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What every BGP-LS session advertises now, and which sessions to believe. Thread-safe.
 *
 * <p>gobmp publishes sessions and advertisements on different topics, so only their times say which came first.
 */
final class LinkStateDatabase {
    /** gobmp may publish a session's first advertisements just before it publishes that the session is up. */
    private static final Duration OVERTAKING = Duration.ofSeconds(1);

    private final Duration warmUp;
    private final @Nullable Duration silence;
    private final NavigableMap<String, Advert> adverts = new TreeMap<>();
    private final Set<String> withdrawnUnderOtherKey = new HashSet<>();
    private final Set<Session> advertisers = new HashSet<>();
    /** By the session's key. */
    private final Map<String, LinkState.Peer> peers = new HashMap<>();

    private final Map<String, Long> heardAt = new HashMap<>();
    private long version;

    /** Equal for as long as {@link #believed} gives the same answer. */
    record Moment(long version, Set<Session> sessions) {}

    LinkStateDatabase(Duration warmUp, @Nullable Duration silence) {
        this.warmUp = warmUp;
        this.silence = silence;
    }

    /** Takes a stored record, or a tombstone where the value is null. */
    synchronized void accept(String key, byte @Nullable [] value) {
        if (value == null) {
            withdraw(key);
            return;
        }
        LinkState state = LinkState.from(key, value);
        if (state instanceof Advert advert) {
            advertisers.add(advert.reporter().session());
            heardAt.merge(advert.reporter().session().speaker(), advert.at(), Math::max);
            adverts.put(key, advert);
            withdrawnUnderOtherKey.remove(key);
            dropTwinWithoutInstance(key);
            version++;
        } else if (state instanceof LinkState.Peer peer) {
            String session = peer.session().key();
            peers.put(session, peer);
            version += advertisers.stream().anyMatch(each -> each.key().equals(session)) ? 1 : 0;
        } else if (state instanceof LinkState.Alive alive) {
            heardAt.merge(alive.speaker(), alive.at(), Math::max);
        }
    }

    synchronized Moment moment(long now) {
        return new Moment(
                version,
                advertisers.stream().filter(session -> credible(session, now)).collect(Collectors.toSet()));
    }

    /** The advertisements of the moment's sessions, by domain. A domain that none of them describes is absent. */
    synchronized Map<AreaName, List<Advert>> believed(Moment moment) {
        return adverts.values().stream()
                .filter(advert -> moment.sessions().contains(advert.reporter().session()) && !isVoid(advert))
                .collect(Collectors.groupingBy(advert -> AreaName.of(advert.domain())));
    }

    /** The keys of stored records that no longer count. */
    synchronized List<String> obsolete() {
        return Stream.concat(
                        withdrawnUnderOtherKey.stream(),
                        adverts.entrySet().stream()
                                .filter(each -> isVoid(each.getValue()))
                                .map(Map.Entry::getKey))
                .toList();
    }

    private void withdraw(String key) {
        boolean stored = adverts.remove(key) != null || withdrawnUnderOtherKey.remove(key);
        int indexes = key.indexOf(" #");
        if (key.endsWith(Translator.ANY_INDEXES)) {
            dropIndexed(key.substring(0, indexes));
        } else if (indexes > 0) {
            // An earlier release kept a link with addresses under a key without its indexes.
            String stem = key.substring(0, indexes);
            if (adverts.get(stem) instanceof LinkState.HalfLink half
                    && key.endsWith(
                            " #" + half.local().index() + ">" + half.remote().index())) {
                drop(stem);
            }
        } else if (!stored && !key.contains(">")) {
            // An unnumbered link's indexes were attributes, and its withdrawal names only its two routers.
            dropIndexed(key);
        }
        dropTwinWithoutInstance(key);
        version++;
    }

    private void dropIndexed(String stem) {
        List.copyOf(adverts.subMap(stem + " #", stem + " $").keySet()).forEach(this::drop);
    }

    /** An earlier release kept what a VRF's peer advertised under the key of the global instance. */
    private void dropTwinWithoutInstance(String key) {
        if (key.contains("@")) {
            String twin = key.replaceFirst("@\\S+", "").replaceFirst("(>\\S*) #.*", "$1");
            Advert earlier = adverts.get(twin);
            if (earlier != null && earlier.reporter().session().instance() == null) {
                drop(twin);
            }
        }
    }

    private void drop(String key) {
        adverts.remove(key);
        withdrawnUnderOtherKey.add(key);
    }

    private boolean credible(Session session, long now) {
        LinkState.Peer peer = peers.get(session.key());
        boolean established = peer == null || (peer.up() && now - peer.at() >= warmUp.toMillis());
        return established
                && (silence == null || now - heardAt.getOrDefault(session.speaker(), 0L) <= silence.toMillis());
    }

    private boolean isVoid(Advert advert) {
        LinkState.Peer peer = peers.get(advert.reporter().session().key());
        return peer != null && advert.at() < peer.at() - (peer.up() ? OVERTAKING.toMillis() : 0);
    }
}
