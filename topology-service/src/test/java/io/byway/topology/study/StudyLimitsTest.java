package io.byway.topology.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.byway.messages.LogEntry;
import io.byway.messages.NetworkSize;
import io.byway.messages.Settings;
import io.byway.messages.study.StoredStudy;
import io.byway.messages.study.StudyJob;
import io.byway.messages.study.StudyNote;
import io.byway.messages.study.StudyOrder;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Which studies of revision 3 stay, where two that have ended are kept. */
class StudyLimitsTest {
    private static final long WEEK = Duration.ofDays(7).toMillis();
    private static final LogEntry LIVE = head(LogEntry.Action.CHANGE, 1);

    private static LogEntry head(LogEntry.Action action, long born) {
        return new LogEntry(
                "core", 9, 0, action, "api", "[]", List.of(), born, 0, NetworkSize.NOTHING, Settings.DEFAULT, null);
    }

    private static StoredStudy queued(long at) {
        StudyJob job = new StudyJob("core", 3, "s" + at);
        return new StoredStudy(
                new StudyOrder(job, at, NetworkSize.NOTHING, JsonNodeFactory.instance.objectNode(), 60), List.of());
    }

    private static StoredStudy done(long at) {
        StudyOrder order = queued(at).order();
        return new StoredStudy(
                order, List.of(new StudyNote(order.job(), "w", 1, StudyNote.Event.DONE, at, null, null, null)));
    }

    private static List<StoredStudy> kept(LogEntry head, long now, StoredStudy... newestFirst) {
        return new StudyLimits(20, 2, Duration.ofHours(1)).toKeep(List.of(newestFirst), name -> Optional.of(head), now);
    }

    @Test
    void aStudyExpiresAfterAWeekEvenIfItNeverRan() {
        assertThat(kept(LIVE, WEEK + 2, done(4), queued(3), done(2), queued(1))).containsExactly(done(4), queued(3));
    }

    @Test
    void onlyStudiesThatHaveEndedArePushedOutByNewerOnes() {
        assertThat(kept(LIVE, 10, queued(5), done(4), done(3), done(2), queued(1)))
                .containsExactly(queued(5), done(4), done(3), queued(1));
    }

    @Test
    void aStudyGoesWithItsNetworkEvenIfTheNameIsUsedAgain() {
        assertThat(kept(head(LogEntry.Action.DELETE, 1), 10, queued(1))).isEmpty();
        assertThat(kept(head(LogEntry.Action.REPLACE, 9), 10, queued(1))).isEmpty();
    }
}
