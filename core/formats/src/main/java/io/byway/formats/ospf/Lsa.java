package io.byway.formats.ospf;

import io.byway.formats.lsdb.Ipv4;
import io.byway.formats.ospf.RouterLink.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A link-state advertisement of OSPFv2 or OSPFv3, filled in as it is read. */
final class Lsa {
    static final int UNKNOWN = -1;

    /** In the options: the area takes the domain's externals. */
    static final int E_BIT = 0x2;
    /** In OSPFv3's options: the router forwards others' traffic. */
    static final int R_BIT = 0x10;

    static final int MAX_AGE = 3600;
    private static final int DO_NOT_AGE = 0x8000;
    private static final int FIXED_BYTES = 24;
    private static final int OSPFV3_LINK_BYTES = 16;

    /** Counts the headings before it. */
    final int listing;

    final int line;
    final List<RouterLink> entries = new ArrayList<>();
    final Set<String> attached = new LinkedHashSet<>();
    final Opaque opaque = new Opaque();

    LsaType type = LsaType.OTHER;
    String id = "";
    String advertiser = "";
    int age;
    int sequence = Integer.MIN_VALUE;
    int length = UNKNOWN;
    int options = UNKNOWN;
    int entryCount = UNKNOWN;
    boolean borderRouter;
    boolean boundaryRouter;

    /** A length or a dotted mask. */
    String mask = "";
    /** Of a summary or an external. */
    int metric = UNKNOWN;

    boolean metricType1;
    String forwardingAddress = "";
    /** The ASBR of an OSPFv3 summary, or the id of the network LSA whose prefixes this holds. */
    String target = "";

    boolean holdsLanPrefixes;

    private final Scope scope;

    Lsa(Scope scope, int listing, int line) {
        this.scope = scope;
        this.listing = listing;
        this.line = line;
    }

    /** An external belongs to no area, whatever heading came before it. */
    Scope scope() {
        return type == LsaType.EXTERNAL ? scope.withArea("") : scope;
    }

    boolean isVersion3() {
        return scope.version3();
    }

    /** The router that it comes from. */
    String router() {
        return type == LsaType.ROUTER && !isVersion3() ? id : advertiser;
    }

    /** What its copies have in common. */
    String key() {
        return type + " " + router() + " " + id;
    }

    /** The routers and LANs that it describes or names. */
    Stream<String> mentions() {
        return Stream.concat(
                        Stream.concat(Stream.of(router()), attached.stream()),
                        entries.stream()
                                .filter(entry -> entry.kind != Kind.STUB)
                                .map(entry -> entry.id))
                .filter(name -> !name.isEmpty());
    }

    /** Its links other than stubs, without their metrics, or a LAN's designated router, which may change. */
    Set<String> links() {
        return describe(entry -> entry.kind != Kind.STUB);
    }

    /** Whether the two cannot be copies of one LSA: they differ under one sequence number, or have no link in common. */
    boolean contradicts(Lsa other) {
        if (type != LsaType.ROUTER || !isWhole() || !other.isWhole() || isFlushed() || other.isFlushed()) {
            return false;
        }
        if (sequence == other.sequence) {
            return !links().equals(other.links());
        }
        if (!links().isEmpty() && !other.links().isEmpty()) {
            return Collections.disjoint(links(), other.links());
        }
        Set<String> stubs = describe(entry -> entry.kind == Kind.STUB);
        Set<String> others = other.describe(entry -> entry.kind == Kind.STUB);
        return !stubs.isEmpty() && !others.isEmpty() && Collections.disjoint(stubs, others);
    }

    boolean isFlushed() {
        return (age & ~DO_NOT_AGE) >= MAX_AGE;
    }

    /** Whether it has as many links, routers or prefixes as its header says. */
    boolean isWhole() {
        return switch (type) {
            case NETWORK -> !attached.isEmpty() && FIXED_BYTES + Integer.BYTES * attached.size() >= length;
            case ROUTER -> entries.size() == linkCount() && entries.stream().allMatch(RouterLink::isWhole);
            case INTRA_AREA_PREFIX ->
                entries.size() >= entryCount && entries.stream().allMatch(RouterLink::isWhole);
            case SUMMARY, EXTERNAL, NSSA -> metric != UNKNOWN && !(isVersion3() ? entries.isEmpty() : mask.isEmpty());
            case ASBR_SUMMARY -> metric != UNKNOWN && !asbr().isEmpty();
            case OPAQUE, OTHER -> true;
        };
    }

    /** Whether a router LSA was printed with its body. OSPFv3's may have no links, and says how many only by its length. */
    boolean isDetailed() {
        return entryCount != UNKNOWN || (isVersion3() && options != UNKNOWN);
    }

    /** The one prefix of a whole summary or external. */
    String prefix() {
        return isVersion3() ? entries.get(0).prefix() : id + "/" + mask;
    }

    String asbr() {
        return isVersion3() ? target : id;
    }

    /** RFC 2328 §13.1; of equal copies, the one that was not cut short. */
    static Lsa newest(Lsa known, Lsa next) {
        if (next.sequence != known.sequence) {
            return next.sequence > known.sequence ? next : known;
        }
        return (next.isFlushed() == known.isFlushed() ? !known.isWhole() : next.isFlushed()) ? next : known;
    }

    void sequence(String hex) {
        sequence = Integer.parseUnsignedInt(hex, 16);
    }

    /** OSPFv3's ids are numbers, which some routers print as dotted quads. */
    static String number(String id) {
        OptionalInt dotted = Ipv4.parse(id);
        return dotted.isPresent() ? Integer.toUnsignedString(dotted.getAsInt()) : id;
    }

    void id(String printed) {
        id = isVersion3() ? number(printed) : printed;
    }

    private int linkCount() {
        if (entryCount != UNKNOWN || !isVersion3()) {
            return entryCount;
        }
        return length == UNKNOWN ? entries.size() : (length - FIXED_BYTES) / OSPFV3_LINK_BYTES;
    }

    private Set<String> describe(Predicate<RouterLink> wanted) {
        return entries.stream()
                .filter(wanted)
                .map(entry -> entry.kind == Kind.TRANSIT ? entry.data : entry.id + " " + entry.data)
                .collect(Collectors.toSet());
    }
}
