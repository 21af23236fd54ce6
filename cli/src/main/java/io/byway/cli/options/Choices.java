package io.byway.cli.options;

import io.byway.engine.Scheme;
import io.byway.formats.Format;
import java.util.Arrays;
import java.util.Iterator;

/** The values that help texts list, so that a new scheme or format needs no edit here. */
public final class Choices {
    private Choices() {}

    /** Every scheme's id. */
    public static final class Schemes implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Scheme.values()).map(Scheme::id).iterator();
        }
    }

    /** Every format's id. */
    public static final class Formats implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Format.values()).map(Format::id).iterator();
        }
    }
}
