package io.byway.model;

import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * How fast reroute is configured on an interface, or on all of a router's. Null, or an empty list, is not set.
 *
 * @param exclude the neighbours that may not carry the interface's backups, sorted
 * @param tiebreak how to choose among alternates, the first rule first
 * @param maxLabels the most labels that a repair may push, counting the destination's own
 */
public record FastReroute(
        @Nullable Kind kind,
        @Nullable Protection protect,
        List<String> exclude,
        List<TieBreak> tiebreak,
        @Nullable Integer maxLabels) {
    public static final FastReroute UNSET = new FastReroute(null, null, List.of(), List.of(), null);

    private static final int MOST_LABELS = 255;

    /** What computes the backups. */
    public enum Kind {
        NONE,
        LFA,
        RLFA,
        TILFA;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        public static Kind parse(String id) {
            return Checks.choice("frr", id, values(), Kind::id);
        }
    }

    /** What a backup should avoid. All but {@link #NODE_ONLY} fall back to the link alone. */
    public enum Protection {
        LINK("link"),
        NODE("node"),
        SRLG("srlg"),
        NODE_SRLG("node+srlg"),
        NODE_ONLY("node-only");

        private final String id;

        Protection(String id) {
            this.id = id;
        }

        public String id() {
            return id;
        }

        public static Protection parse(String id) {
            return Checks.choice("protect", id, values(), Protection::id);
        }
    }

    /** A rule that keeps the alternates that meet it, unless none does. */
    public enum TieBreak {
        PRIMARY,
        NODE,
        SRLG,
        DOWNSTREAM,
        LOWEST_METRIC;

        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        public static TieBreak parse(String id) {
            return Checks.choice("tiebreak", id, values(), TieBreak::id);
        }
    }

    public FastReroute {
        exclude.forEach(neighbour -> Checks.id("an excluded neighbour", neighbour));
        exclude = List.copyOf(new TreeSet<>(exclude));
        tiebreak = tiebreak.stream().distinct().toList();
        if (maxLabels != null && (maxLabels < 0 || maxLabels > MOST_LABELS)) {
            throw new BadInputException("a limit of " + maxLabels + " labels is outside 0 to " + MOST_LABELS);
        }
    }

    public static FastReroute of(Kind kind) {
        return new FastReroute(kind, null, List.of(), List.of(), null);
    }

    /** These settings, with the others' wherever these are not set. */
    public FastReroute orElse(FastReroute others) {
        return new FastReroute(
                kind == null ? others.kind : kind,
                protect == null ? others.protect : protect,
                exclude.isEmpty() ? others.exclude : exclude,
                tiebreak.isEmpty() ? others.tiebreak : tiebreak,
                maxLabels == null ? others.maxLabels : maxLabels);
    }
}
