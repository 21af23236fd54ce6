package io.byway.model;

/**
 * A prefix SID of algorithm 0 (RFC 8667 §2.1, RFC 8665 §5).
 *
 * @param index into the SRGB of whichever router reads the label
 * @param node the N flag: the prefix stands for the router that advertises it
 * @param noPhp the P flag: the hop before the advertiser does not pop the label
 * @param explicitNull the E flag: with {@code noPhp}, that hop swaps it for explicit null
 */
public record PrefixSid(int index, boolean node, boolean noPhp, boolean explicitNull) {
    public PrefixSid {
        if (index < 0) {
            throw new BadInputException("SID index " + index + " is negative");
        }
    }

    /** A node SID with penultimate-hop popping. */
    public static PrefixSid ofNode(int index) {
        return new PrefixSid(index, true, false, false);
    }
}
