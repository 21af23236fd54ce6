package io.byway.engine;

/** Numbers the steps of one run, and passes the workers' counts on to its listener. */
final class Steps implements Workers.Meter {
    private final Analysis.Listener listener;
    private final int count;
    private int started;
    private String step = "";

    Steps(Analysis.Listener listener, int count) {
        this.listener = listener;
        this.count = count;
    }

    /** Only while no worker runs. */
    void start(String name) {
        started++;
        step = name + " (step " + started + " of " + count + ")";
    }

    @Override
    public void advanced(int done, int total) {
        listener.advanced(step, done, total);
    }
}
