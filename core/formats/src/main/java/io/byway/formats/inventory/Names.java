package io.byway.formats.inventory;

import io.byway.formats.source.Source;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Compares names as people type them. */
final class Names {
    private static final int COMPARED = 64;

    private Names() {}

    static String fold(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    /** As in {@code ; the nearest is 'ams'}, or nothing where there are no candidates. */
    static String hint(String name, Collection<String> candidates) {
        return nearest(name, candidates)
                .map(nearest -> "; the nearest is " + Source.quote(nearest))
                .orElse("");
    }

    private static Optional<String> nearest(String name, Collection<String> candidates) {
        String wanted = shortened(name);
        String best = null;
        int least = Integer.MAX_VALUE;
        for (String candidate : candidates) {
            String other = shortened(candidate);
            // A domain name on either is no difference.
            boolean qualified = wanted.startsWith(other + ".") || other.startsWith(wanted + ".");
            int distance = qualified ? 0 : distance(wanted, other);
            if (distance < least) {
                least = distance;
                best = candidate;
            }
        }
        return Optional.ofNullable(best);
    }

    private static String shortened(String name) {
        return name.substring(0, Math.min(COMPARED, name.length())).toLowerCase(Locale.ROOT);
    }

    /** Edits between two names, where swapping two neighbouring letters is one (Damerau and Levenshtein). */
    private static int distance(String a, String b) {
        int[] before = new int[b.length() + 1];
        int[] last = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int[] row = new int[b.length() + 1];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = last[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replaced, 1 + Math.min(last[j], row[j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], before[j - 2] + 1);
                }
            }
            before = last;
            last = row;
        }
        return last[b.length()];
    }
}
