package io.byway.cli.output;

/** The exit codes of every command. */
public final class ExitCode {
    public static final int DONE = 0;
    public static final int GATE_NOT_MET = 1;
    public static final int BAD_INPUT = 2;
    public static final int FAILED = 3;

    private ExitCode() {}
}
