package io.byway.messages;

import java.util.Locale;

/**
 * Each kind of record that Byway stores, with the version that this release writes. Readers open that version and every
 * earlier one, and refuse a later one.
 *
 * <p>A field that an earlier release may safely ignore needs no new version. Raise a version only where that release
 * would misread the record, and keep a sample of the new one among the tests' stored records.
 */
public enum RecordFormat {
    CHUNK(1),
    LOG_ENTRY(1),
    /** Version 2 holds an inventory too, and version 3 route tables. */
    TOPOLOGY(3),
    DEMANDS(1),
    DECLARATION(1),
    DISPATCH(1),
    JOB(1),
    RECEIPT(1),
    /** Version 2 names its engine. A reader that ignored the name would add up the counts of different engines. */
    RESULT(2),
    RESULT_TABLE(1),
    STUDY_JOB(1),
    STUDY_ORDER(1),
    STUDY_NOTE(1),
    HEARTBEAT(1),
    LINK_STATE(1),
    MOMENT(1),
    MOMENT_DETAILS(1),
    FINDINGS(1),
    FINDING_EVENT(1),
    DEAD_LETTER(1);

    private final int version;

    RecordFormat(int version) {
        this.version = version;
    }

    public int version() {
        return version;
    }

    /** Returns the version, if this release can read it. */
    int readable(int found) {
        if (found < 1 || found > version) {
            throw new UnreadableRecordException("format version " + found + " is unknown; this release reads "
                    + name().toLowerCase(Locale.ROOT).replace('_', ' ') + " records of version 1"
                    + (version == 1 ? "" : " to " + version));
        }
        return found;
    }
}
