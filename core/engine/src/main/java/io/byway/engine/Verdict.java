package io.byway.engine;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;

/** The worst severity among some findings, from the best to the worst. Notes alone leave it {@code ok}. */
public enum Verdict {
    OK,
    WARNING,
    CRITICAL;

    static Verdict of(Stream<Finding> findings) {
        return findings.map(finding -> switch (finding.severity()) {
                    case CRITICAL -> CRITICAL;
                    case WARNING -> WARNING;
                    case NOTE -> OK;
                })
                .max(Comparator.naturalOrder())
                .orElse(OK);
    }

    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return id();
    }
}
