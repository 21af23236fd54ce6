package io.byway.engine;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One thing that an operator should know, with what it concerns and what would help. docs/findings.md says which fields
 * each kind has. Make one with {@link #of}.
 *
 * @param link the link or LAN concerned
 * @param router the end of that link that sends or repairs
 * @param interfaceName that router's interface, where its name is known
 * @param failureType {@code link} (also for a whole LAN), {@code port}, {@code router} or {@code srlg}
 * @param mlu the link's peak utilisation; 1 is full
 * @param peaks each direction of the link that is above the limit, worst first
 * @param routers those that are, or would be, cut off
 * @param destinations how many lack protection
 * @param status only against a baseline
 * @param was the baseline's figure, such as {@code 107%}, where the finding is worse or better
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Finding(
        Kind kind,
        Severity severity,
        @Nullable String link,
        @Nullable String router,
        @JsonProperty("interface") @Nullable String interfaceName,
        @Nullable String failure,
        @Nullable String failureType,
        @Nullable Phase phase,
        @Nullable Double mlu,
        @JsonSetter(nulls = Nulls.AS_EMPTY) List<LinkPeak> peaks,
        @JsonSetter(nulls = Nulls.AS_EMPTY) List<String> routers,
        @JsonSetter(nulls = Nulls.AS_EMPTY) List<String> prefixes,
        @Nullable Integer destinations,
        @Nullable Status status,
        @Nullable String was,
        String message,
        @Nullable String advice) {
    /** The note by which a network's findings show that they hold an audit's. */
    public static final String AUDITED = "The routers' backups are assumed to be still those that were uploaded";

    /** How the note starts which says that route tables were given, but are too old to judge. */
    public static final String NOT_AUDITED = "The routers' backups are no longer audited";

    /** In the order in which findings are listed. */
    public enum Kind {
        INCOMPLETE(Severity.CRITICAL),
        UNREACHABLE(Severity.CRITICAL),
        UNSAFE_BACKUP(Severity.CRITICAL),
        OVERLOAD(Severity.CRITICAL),
        SINGLE_POINT_OF_FAILURE(Severity.WARNING),
        MISSING_BACKUP(Severity.WARNING),
        UNPROTECTED(Severity.WARNING),
        ASSUMED(Severity.NOTE);

        private final Severity severity;

        Kind(Severity severity) {
            this.severity = severity;
        }

        public Severity severity() {
            return severity;
        }

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        @Override
        public String toString() {
            return id();
        }
    }

    /** The worst first. */
    public enum Severity {
        CRITICAL,
        WARNING,
        NOTE;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        @Override
        public String toString() {
            return id();
        }
    }

    /** How a finding compares with the baseline's of the same kind and subject. */
    public enum Status {
        NEW,
        WORSE,
        BETTER,
        RESOLVED,
        UNCHANGED;

        @JsonValue
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        @Override
        public String toString() {
            return id();
        }
    }

    public Finding {
        peaks = List.copyOf(peaks);
        routers = List.copyOf(routers);
        prefixes = List.copyOf(prefixes);
    }

    /** Starts a finding. {@code message} is a sentence without its full stop. */
    public static Builder of(Kind kind, String message) {
        return new Builder(kind, message);
    }

    /** A note of what had to be assumed or left out. */
    public static Finding assumed(String message) {
        return of(Kind.ASSUMED, message).build();
    }

    /**
     * The kind and subject, such as {@code overload A-B}. It is the same in every revision of a network for as long as
     * the finding lasts, however its figures move.
     */
    public String key() {
        return kind
                + switch (kind) {
                    case UNREACHABLE, INCOMPLETE -> "";
                    case OVERLOAD -> " " + link;
                    case SINGLE_POINT_OF_FAILURE -> " " + failureType + " " + failure;
                    case UNPROTECTED, UNSAFE_BACKUP, MISSING_BACKUP -> " " + router + (link == null ? "" : " " + link);
                    // A note about live traffic is the same note while only its figures move.
                    case ASSUMED -> " " + message.replaceAll("[\\d.]+(?:%| [kMGT]?b/s)", "#");
                };
    }

    public Finding withStatus(Status status, @Nullable String was) {
        return new Finding(
                kind,
                severity,
                link,
                router,
                interfaceName,
                failure,
                failureType,
                phase,
                mlu,
                peaks,
                routers,
                prefixes,
                destinations,
                status,
                was,
                message,
                advice);
    }

    /** Sets the fields that apply to the kind. */
    public static final class Builder {
        private final Kind kind;
        private final String message;
        private @Nullable String link;
        private @Nullable String router;
        private @Nullable String interfaceName;
        private @Nullable String failure;
        private @Nullable String failureType;
        private @Nullable Phase phase;
        private @Nullable Double mlu;
        private List<LinkPeak> peaks = List.of();
        private List<String> routers = List.of();
        private List<String> prefixes = List.of();
        private @Nullable Integer destinations;
        private @Nullable String advice;

        private Builder(Kind kind, String message) {
            this.kind = kind;
            this.message = message;
        }

        public Builder link(@Nullable String link) {
            this.link = link;
            return this;
        }

        public Builder router(@Nullable String router) {
            this.router = router;
            return this;
        }

        public Builder interfaceName(@Nullable String interfaceName) {
            this.interfaceName = interfaceName;
            return this;
        }

        public Builder failure(@Nullable String failure, @Nullable String failureType) {
            this.failure = failure;
            this.failureType = failureType;
            return this;
        }

        /** Also sets the link, failure, phase and MLU, from the first of them. */
        public Builder peaks(List<LinkPeak> worstFirst) {
            LinkPeak worst = worstFirst.get(0);
            peaks = worstFirst;
            phase = worst.phase();
            mlu = worst.utilisation();
            return link(worst.link()).failure(worst.failure(), worst.failureType());
        }

        public Builder routers(List<String> routers) {
            this.routers = routers;
            return this;
        }

        public Builder prefixes(List<String> prefixes) {
            this.prefixes = prefixes;
            return this;
        }

        public Builder destinations(@Nullable Integer destinations) {
            this.destinations = destinations;
            return this;
        }

        public Builder advice(@Nullable String advice) {
            this.advice = advice;
            return this;
        }

        public Finding build() {
            return new Finding(
                    kind,
                    kind.severity(),
                    link,
                    router,
                    interfaceName,
                    failure,
                    failureType,
                    phase,
                    mlu,
                    peaks,
                    routers,
                    prefixes,
                    destinations,
                    null,
                    null,
                    message,
                    advice);
        }
    }
}
