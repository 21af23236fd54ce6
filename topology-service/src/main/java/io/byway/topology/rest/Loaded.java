package io.byway.topology.rest;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.byway.messages.LogEntry;
import io.byway.messages.NetworkSize;
import java.util.List;

/**
 * The reply to an uploaded file.
 *
 * @param changed false where the file matched what was stored, and so made no new revision
 * @param summary what was found, on one line
 * @param notes what was assumed or skipped, a line each
 */
public record Loaded(
        long revision,
        boolean changed,
        String summary,
        List<String> notes,
        @JsonUnwrapped NetworkSize size) {
    static Loaded of(LogEntry head, long revisionBefore, String summary, List<String> notes) {
        return new Loaded(head.revision(), head.revision() != revisionBefore, summary, notes, head.size());
    }
}
