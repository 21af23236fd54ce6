package io.byway.messages;

/** Byway's topics. */
public final class TopicNames {
    /** Compacted: each network's log, its snapshots, and the revisions given to the workers. */
    public static final String NETWORKS = "byway.networks";

    /** Jobs that take well under a second. */
    public static final String JOBS = "byway.jobs";

    /** Longer jobs, on their own topic so that no small network waits behind them. */
    public static final String LARGE_JOBS = "byway.jobs.large";

    /** Compacted: which jobs were started, finished or given up. */
    public static final String RECEIPTS = "byway.receipts";

    /** Compacted: repair tables and tallies. */
    public static final String RESULTS = "byway.results";

    /** Optimisations that wait for a worker, apart from the jobs because they run for minutes. */
    public static final String STUDY_JOBS = "byway.jobs.studies";

    /** Compacted: each study's request, network, progress and result. */
    public static final String STUDIES = "byway.studies";

    /** Compacted: when each network's telemetry was last known to be current. */
    public static final String SOURCES = "byway.sources";

    /** Compacted: what each BGP-LS session advertises now. */
    public static final String LINK_STATE = "byway.link-state";

    /** Compacted: each computed revision's verdict, findings and figures, and the network as it was. */
    public static final String HISTORY = "byway.history";

    /** For users: a record whenever a finding appears or is resolved, keyed by network name. */
    public static final String FINDINGS = "byway.findings";

    /** Changes from outside, keyed by network name. */
    public static final String TELEMETRY = "byway.telemetry";

    /** Records that could not be used, with the reason in a header. */
    public static final String DEAD_LETTERS = "byway.dead-letters";

    private TopicNames() {}
}
