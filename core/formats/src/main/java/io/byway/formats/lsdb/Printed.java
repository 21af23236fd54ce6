package io.byway.formats.lsdb;

import io.byway.formats.source.Limits;
import io.byway.formats.source.Numbers;
import io.byway.formats.source.Remarks;
import io.byway.formats.source.Source;
import io.byway.model.AdjacencySid;
import io.byway.model.BadInputException;
import io.byway.model.Prefix;
import io.byway.model.PrefixSid;
import io.byway.model.SegmentRouting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns one router's prefixes and SIDs, as they were printed, into the model's. One that is malformed is left out and
 * named with its router and line: the rest of the dump is still of use, and no label is made from a guess.
 */
public record Printed(String router, Remarks remarks) {
    private static final int MAX_RANGES = 64;

    /** A prefix SID of algorithm 0. */
    public record Sid(int line, String index, boolean node, boolean noPhp, boolean explicitNull) {}

    /** An adjacency SID; on a LAN, with the neighbour that it leads to. */
    public record Label(int line, String label, @Nullable String neighbour, boolean backup, boolean ipv6) {
        public Label toward(@Nullable String neighbour) {
            return new Label(line, label, neighbour, backup, ipv6);
        }
    }

    /** One range of an SRGB. */
    public record Range(int line, String first, String size) {}

    /** A maximum SID depth. */
    public record Depth(int line, String labels) {}

    /** From {@code 10.0.0.0/24} or {@code 10.0.0.0/255.255.255.0}. */
    public Optional<Prefix> prefix(int line, String text) {
        return checked("malformed prefixes", line, () -> parse(text));
    }

    public Optional<Prefix> address(int line, String text) {
        return checked("malformed addresses", line, () -> Prefix.parse(text)).filter(Prefix::isHost);
    }

    public @Nullable PrefixSid sid(@Nullable Sid sid) {
        return sid == null
                ? null
                : checked(
                                "malformed SIDs",
                                sid.line,
                                () -> new PrefixSid(
                                        Numbers.whole("SID index", sid.index), sid.node, sid.noPhp, sid.explicitNull))
                        .orElse(null);
    }

    public List<AdjacencySid> labels(List<Label> labels) {
        return labels.stream()
                .flatMap(sid -> checked(
                        "malformed SIDs",
                        sid.line,
                        () -> new AdjacencySid(
                                Numbers.whole("adjacency SID", sid.label), sid.neighbour, sid.backup, sid.ipv6))
                        .stream())
                .distinct()
                .toList();
    }

    /** One bad range spoils the SRGB, since it would shift the labels of those after it (RFC 8660 §2.3). */
    public @Nullable SegmentRouting segmentRouting(List<Range> srgb, @Nullable Depth depth) {
        if (srgb.isEmpty()) {
            return null;
        }
        Optional<SegmentRouting> block = checked("malformed SRGBs", srgb.get(0).line, () -> {
            Limits.require(srgb.size(), MAX_RANGES, "ranges");
            List<SegmentRouting.Range> ranges = new ArrayList<>();
            srgb.forEach(range -> ranges.add(new SegmentRouting.Range(
                    Numbers.whole("an SRGB's first label", range.first), Numbers.whole("an SRGB's size", range.size))));
            return new SegmentRouting(ranges, null);
        });
        return block.map(known -> depth == null
                        ? known
                        : checked(
                                        "malformed maximum SID depths",
                                        depth.line,
                                        () -> known.withMaxSidDepth(Numbers.whole("maximum SID depth", depth.labels)))
                                .orElse(known))
                .orElse(null);
    }

    /** For an entry that cannot be read at all. */
    public void skip(String reason, int line, String what) {
        remarks.skip(reason, "router " + router + ", line " + line + ": " + what);
    }

    private <T> Optional<T> checked(String reason, int line, Supplier<T> value) {
        try {
            return Optional.of(value.get());
        } catch (BadInputException fault) {
            skip(reason, line, String.valueOf(fault.getMessage()));
            return Optional.empty();
        }
    }

    private static Prefix parse(String text) {
        int slash = text.indexOf('/');
        if (slash < 0) {
            throw new BadInputException(Source.quote(text) + " has no length");
        }
        if (text.indexOf('.', slash) < 0) {
            return Prefix.parse(text);
        }
        int length = Ipv4.maskLength(text.substring(slash + 1));
        if (length < 0) {
            throw new BadInputException(Source.quote(text) + " has no valid mask");
        }
        return Prefix.parse(text.substring(0, slash + 1) + length);
    }
}
