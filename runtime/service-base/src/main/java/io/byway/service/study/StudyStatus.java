package io.byway.service.study;

import com.fasterxml.jackson.databind.JsonNode;
import io.byway.messages.study.StoredStudy;
import io.byway.messages.study.StudyNote;
import io.byway.messages.study.StudyState;
import java.time.Instant;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A study as the REST API shows it.
 *
 * @param revision of the network that is studied
 * @param attempts how often a worker has taken it up
 * @param result as {@code byway optimize --output json} prints it; for a cancelled study, the best that it had
 * @param reason why it failed or was cut short
 */
public record StudyStatus(
        String id,
        String network,
        long revision,

        @Schema(
                implementation = String.class,
                enumeration = {"queued", "running", "done", "cancelled", "failed"})
        StudyState state,

        boolean cancelRequested,
        long attempts,
        Instant createdAt,
        @Nullable Instant endedAt,
        @Schema(implementation = Object.class) JsonNode request,
        @Schema(implementation = Object.class) @Nullable JsonNode progress,
        @Schema(implementation = Object.class) @Nullable JsonNode result,
        @Nullable String reason) {

    public static StudyStatus of(StoredStudy study) {
        return of(study, study.ending().map(StudyNote::result).orElse(null));
    }

    public static StudyStatus withoutResult(StoredStudy study) {
        return of(study, null);
    }

    private static StudyStatus of(StoredStudy study, @Nullable JsonNode result) {
        long now = System.currentTimeMillis();
        Optional<StudyNote> ending = study.ending();
        return new StudyStatus(
                study.job().id(),
                study.job().network(),
                study.job().revision(),
                study.state(now),
                study.cancelRequested(),
                study.attempts(),
                Instant.ofEpochMilli(study.order().at()),
                ending.map(note -> Instant.ofEpochMilli(note.at())).orElse(null),
                study.order().request(),
                ending.or(() -> study.running(now)).map(StudyNote::progress).orElse(null),
                result,
                ending.map(StudyNote::reason).orElse(null));
    }
}
