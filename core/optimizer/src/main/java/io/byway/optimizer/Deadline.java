package io.byway.optimizer;

/** A study's clock, which starts when it is made. Thread-safe. */
final class Deadline {
    private final long started = System.nanoTime();
    private final double seconds;

    /** Infinite for no limit. */
    Deadline(double seconds) {
        this.seconds = seconds;
    }

    double spent() {
        return (System.nanoTime() - started) / 1e9;
    }

    double left() {
        return seconds - spent();
    }

    /** Whether work of so many seconds would no longer end in time. */
    boolean tooLateFor(double work) {
        return left() < work;
    }
}
