package io.byway.formats.isis;

import java.util.Arrays;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The flags that are set on a SID or a prefix, by their letters in RFC 8667 and RFC 7794. */
record Flags(Set<String> set) {
    private static final Pattern BIT = Pattern.compile("\\b([A-Z]): ?1\\b");

    /** From {@code R:0 N:1 P:0}. */
    static Flags ofBits(String text) {
        return new Flags(BIT.matcher(text).results().map(bit -> bit.group(1)).collect(Collectors.toSet()));
    }

    /** From {@code N P} or {@code -BVL--}. */
    static Flags ofLetters(String text) {
        return new Flags(Arrays.stream(text.split("", -1)).collect(Collectors.toSet()));
    }

    boolean has(String letter) {
        return set.contains(letter);
    }
}
