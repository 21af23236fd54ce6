package io.byway.formats.table;

import java.util.List;

/** A column's meaning, and the headings that people give it: in lower case, letters and digits only. */
public final class Column {
    private final String name;
    private final List<String> headings;
    private final boolean rate;

    private Column(String name, List<String> headings, boolean rate) {
        this.rate = rate;
        this.name = name;
        this.headings = headings;
    }

    public static Column of(String name, String synonyms) {
        return new Column(name, List.of((name.replace("_", "") + " " + synonyms).split(" ", -1)), false);
    }

    /** A column of bit rates, whose unit may stand in its heading or below it. */
    public static Column ofRates(String name, String synonyms) {
        return new Column(name, of(name, synonyms).headings, true);
    }

    boolean holdsRates() {
        return rate;
    }

    public String name() {
        return name;
    }

    List<String> headings() {
        return headings;
    }
}
