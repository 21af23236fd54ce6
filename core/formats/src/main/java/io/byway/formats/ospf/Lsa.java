package io.byway.formats.ospf;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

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

    /** The process, the VRF and the area, as far as they are known, joined by slashes. */
    final String area;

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

    Lsa(String area) {
        this.area = area;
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
    boolean supersedes(Lsa other) {
        if (sequence != other.sequence) {
            return sequence > other.sequence;
        }
        return isFlushed() == other.isFlushed() ? !other.isWhole() : isFlushed();
    }

    void sequence(String hex) {
        sequence = Integer.parseUnsignedInt(hex, 16);
    }
}
