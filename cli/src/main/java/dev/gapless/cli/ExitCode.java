package dev.gapless.cli;

/** What the process returns. */
final class ExitCode {
    static final int DONE = 0;
    static final int CHECK_FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int NO_SCHEDULE = 3;
    static final int OUR_FAULT = 70;
    static final int INTERRUPTED = 130;

    private ExitCode() {}
}
