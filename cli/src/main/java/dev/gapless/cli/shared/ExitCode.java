package dev.gapless.cli.shared;

/** What the process returns. */
public final class ExitCode {
    public static final int DONE = 0;
    public static final int CHECK_FAILED = 1;
    public static final int BAD_INPUT = 2;
    public static final int NO_SCHEDULE = 3;
    public static final int INFEASIBLE = 4;
    public static final int OUR_FAULT = 70;
    public static final int INTERRUPTED = 130;

    private ExitCode() {}
}
