package io.byway.model;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What a router that runs SR-MPLS advertises about itself.
 *
 * @param srgb its global block: one or more ranges, which indexes run through in order (RFC 8660 §2.4)
 * @param maxSidDepth the most labels that it can push (RFC 8491), or null where it does not say
 */
public record SegmentRouting(List<Range> srgb, @Nullable Integer maxSidDepth) {
    /** {@code size} labels from {@code first} on. */
    public record Range(int first, int size) {
        public Range {
            Checks.label("an SRGB's first label", first);
            if (size < 1) {
                throw new BadInputException("an SRGB range of " + size + " labels is empty");
            }
            Checks.label("an SRGB's last label", (long) first + size - 1);
        }

        public int last() {
            return first + size - 1;
        }
    }

    public SegmentRouting {
        srgb = List.copyOf(srgb);
        if (srgb.isEmpty()) {
            throw new BadInputException("an SRGB needs at least one range");
        }
        for (int i = 0; i < srgb.size(); i++) {
            Range range = srgb.get(i);
            if (srgb.stream().limit(i).anyMatch(other -> other.first <= range.last() && range.first <= other.last())) {
                throw new BadInputException("the SRGB range from " + range.first + " overlaps another");
            }
        }
        if (maxSidDepth != null && (maxSidDepth < 0 || maxSidDepth > 255)) {
            throw new BadInputException("maximum SID depth " + maxSidDepth + " is outside 0 to 255");
        }
    }

    public static SegmentRouting of(int firstLabel, int size) {
        return new SegmentRouting(List.of(new Range(firstLabel, size)), null);
    }

    public SegmentRouting withMaxSidDepth(@Nullable Integer maxSidDepth) {
        return new SegmentRouting(srgb, maxSidDepth);
    }

    /** The label that this router expects for a SID index; none if the index lies outside its SRGB. */
    public OptionalInt label(int index) {
        int rest = index;
        for (Range range : srgb) {
            if (rest >= 0 && rest < range.size) {
                return OptionalInt.of(range.first + rest);
            }
            rest -= range.size;
        }
        return OptionalInt.empty();
    }

    /** The SID index that this router reads a label as; none if the label lies outside its SRGB. */
    public OptionalInt index(int label) {
        int before = 0;
        for (Range range : srgb) {
            if (label >= range.first && label <= range.last()) {
                return OptionalInt.of(before + label - range.first);
            }
            before += range.size;
        }
        return OptionalInt.empty();
    }
}
