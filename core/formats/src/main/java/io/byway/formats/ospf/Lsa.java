package io.byway.formats.ospf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A link-state advertisement, filled in as it is read. */
final class Lsa {
    static final int UNKNOWN = -1;
    private static final int MAX_AGE = 3600;
    private static final int DO_NOT_AGE = 0x8000;
    private static final int FIXED_BYTES = 24;

    enum Type {
        ROUTER,
        NETWORK,
        OTHER;

        static Type of(String printed) {
            String words = printed.toLowerCase(Locale.ROOT);
            if (words.matches("router(?:[ -](?:links|lsa))?")) {
                return ROUTER;
            }
            return words.matches("network(?:[ -](?:links|lsa))?") ? NETWORK : OTHER;
        }
    }

    enum Kind {
        POINT_TO_POINT,
        TRANSIT,
        STUB,
        VIRTUAL;

        static Kind of(String printed) {
            String words = printed.toLowerCase(Locale.ROOT);
            if (words.contains("point")) {
                return POINT_TO_POINT;
            }
            return words.contains("transit") ? TRANSIT : words.contains("stub") ? STUB : VIRTUAL;
        }
    }

    /** One link of a router LSA, in the terms of RFC 2328 §A.4.2. */
    static final class RouterLink {
        final Kind kind;
        String id = "";
        String data = "";
        int metric = UNKNOWN;

        RouterLink(Kind kind) {
            this.kind = kind;
        }

        boolean isWhole() {
            return !id.isEmpty() && metric != UNKNOWN;
        }
    }

    final Scope scope;
    /** Counts the headings before it. */
    final int listing;

    final int line;

    final List<RouterLink> entries = new ArrayList<>();
    final Set<String> attached = new LinkedHashSet<>();
    Type type = Type.OTHER;
    String id = "";
    String advertiser = "";
    int age;
    int sequence = Integer.MIN_VALUE;
    int length = UNKNOWN;
    int entryCount = UNKNOWN;
    int maskLength;

    Lsa(Scope scope, int listing, int line) {
        this.scope = scope;
        this.listing = listing;
        this.line = line;
    }

    /** What its copies have in common. */
    String key() {
        return type + " " + id + (type == Type.ROUTER ? "" : " " + advertiser);
    }

    /** The routers and LANs that it describes or names. */
    Stream<String> mentions() {
        return Stream.concat(
                        Stream.concat(Stream.of(type == Type.ROUTER ? id : advertiser), attached.stream()),
                        entries.stream()
                                .filter(entry -> entry.kind != Kind.STUB)
                                .map(entry -> entry.id))
                .filter(name -> !name.isEmpty());
    }

    /** Its links other than stubs, without their metrics, or a LAN's designated router, which may change. */
    Set<String> links() {
        return describe(entry -> entry.kind != Kind.STUB);
    }

    private Set<String> describe(Predicate<RouterLink> wanted) {
        return entries.stream()
                .filter(wanted)
                .map(entry -> entry.kind == Kind.TRANSIT ? entry.data : entry.id + " " + entry.data)
                .collect(Collectors.toSet());
    }

    /** Whether the two cannot be copies of one LSA: they differ under one sequence number, or have no link in common. */
    boolean contradicts(Lsa other) {
        if (type != Type.ROUTER || !isWhole() || !other.isWhole() || isFlushed() || other.isFlushed()) {
            return false;
        }
        if (sequence == other.sequence) {
            return !links().equals(other.links());
        }
        boolean linked = !links().isEmpty() && !other.links().isEmpty();
        Set<String> ours = describe(entry -> !linked || entry.kind != Kind.STUB);
        Set<String> theirs = other.describe(entry -> !linked || entry.kind != Kind.STUB);
        boolean stubs = entries.size() > links().size()
                && other.entries.size() > other.links().size();
        return (linked || stubs) && Collections.disjoint(ours, theirs);
    }

    static Lsa newest(Lsa known, Lsa next) {
        return next.supersedes(known) ? next : known;
    }

    boolean isFlushed() {
        return (age & ~DO_NOT_AGE) >= MAX_AGE;
    }

    /** Whether it has as many links or routers as its header says. */
    boolean isWhole() {
        if (type == Type.NETWORK) {
            return !attached.isEmpty() && FIXED_BYTES + Integer.BYTES * attached.size() >= length;
        }
        return entries.size() == entryCount && entries.stream().allMatch(RouterLink::isWhole);
    }

    /** RFC 2328 §13.1; of equal copies, the one that was not cut short. */
    private boolean supersedes(Lsa other) {
        if (sequence != other.sequence) {
            return sequence > other.sequence;
        }
        return isFlushed() == other.isFlushed() ? !other.isWhole() : isFlushed();
    }

    void sequence(String hex) {
        sequence = Integer.parseUnsignedInt(hex, 16);
    }
}
