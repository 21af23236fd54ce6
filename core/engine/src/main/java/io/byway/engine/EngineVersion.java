package io.byway.engine;

/** Tells apart engines whose results differ for the same network and plan, so that stored results can be renewed. */
public final class EngineVersion {
    /** Rises with every release that corrects or adds a result. */
    private static final int CURRENT = 2;

    private EngineVersion() {}

    /** A method, since a constant would be compiled into its callers. */
    public static int current() {
        return CURRENT;
    }
}
