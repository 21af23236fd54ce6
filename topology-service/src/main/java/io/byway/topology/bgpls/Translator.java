package io.byway.topology.bgpls;

import io.byway.messages.TopicNames;
import io.byway.messages.telemetry.LinkState;
import io.byway.messages.telemetry.LinkState.HalfLink;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerRecord;

/**
 * Turns gobmp's messages into records of link state. For one thread.
 *
 * <p>gobmp handles a router's messages concurrently, so two about one thing can swap. The one that the router's clock
 * shows to be overtaken is dropped. Reading messages again, after an aborted transaction, leads to the same end.
 */
final class Translator {
    /** Ends the key of a tombstone that withdraws a link whatever its indexes. */
    static final String ANY_INDEXES = " #*";

    /** Messages further apart than this did not swap; the router's clock has been set back. */
    private static final Duration SWAP_WINDOW = Duration.ofMinutes(1);

    private static final int MOST_REMEMBERED = 50_000;

    private record Seen(Instant routerTime, long at) {}

    /** By key, oldest first. */
    private final Map<String, Seen> recent = new LinkedHashMap<>();

    List<ProducerRecord<String, byte[]>> translate(String kind, byte[] value, long at) {
        GobmpMessage message = new GobmpMessage(value, at);
        List<LinkState> facts = switch (kind) {
            case "ls_node" -> message.node().stream().toList();
            case "ls_link" -> message.link().stream().toList();
            case "ls_prefix" -> message.prefix().stream().toList();
            case "peer" -> message.peer();
            default -> List.of(message.statistics());
        };
        List<ProducerRecord<String, byte[]>> records = new ArrayList<>();
        for (LinkState fact : facts) {
            boolean withdrawn = fact instanceof LinkState.Advert
                    && (message.withdraws() || (fact instanceof LinkState.Reach && message.unroutablePrefix()));
            if (message.routerTime()
                    .filter(time -> overtaken(fact, withdrawn, time))
                    .isPresent()) {
                continue;
            }
            records.add(
                    withdrawn
                            ? tombstone(fact.key())
                            : new ProducerRecord<>(TopicNames.LINK_STATE, fact.key(), fact.toBytes()));
            if (withdrawn && fact instanceof HalfLink half && half.numbered() && !hasIndexes(half)) {
                records.add(tombstone(half.stem() + ANY_INDEXES));
            }
        }
        return records;
    }

    static ProducerRecord<String, byte[]> tombstone(String key) {
        return new ProducerRecord<>(TopicNames.LINK_STATE, key, null);
    }

    /** A link's withdrawal without indexes and its advertisement with them concern each other, under different keys. */
    private boolean overtaken(LinkState fact, boolean withdrawn, Instant routerTime) {
        List<String> own = new ArrayList<>(List.of(fact.key()));
        List<String> rivals = new ArrayList<>(own);
        if (fact instanceof HalfLink half && withdrawn != hasIndexes(half)) {
            own.add((withdrawn ? "withdrawn " : "advertised ") + half.stem());
            rivals.add((withdrawn ? "advertised " : "withdrawn ") + half.stem());
        }
        boolean overtaken = rivals.stream()
                .map(recent::get)
                .anyMatch(seen -> seen != null
                        && seen.routerTime().isAfter(routerTime)
                        && fact.at() - seen.at() <= SWAP_WINDOW.toMillis());
        if (!overtaken) {
            own.forEach(key -> remember(key, new Seen(routerTime, fact.at())));
        }
        return overtaken;
    }

    private void remember(String key, Seen seen) {
        recent.remove(key);
        recent.put(key, seen);
        if (recent.size() > MOST_REMEMBERED) {
            Iterator<Seen> oldestFirst = recent.values().iterator();
            oldestFirst.next();
            oldestFirst.remove();
        }
    }

    private static boolean hasIndexes(HalfLink half) {
        return !half.key().equals(half.stem());
    }
}
