package dev.gapless.core;

import java.util.Locale;

/** The ways in which a schedule can be invalid. */
public enum Rule {
    UNKNOWN_JOB,
    UNKNOWN_ROUTE,
    UNKNOWN_OPERATION,
    MISSING,
    DUPLICATE,
    MIXED_ROUTES,
    WRONG_MACHINE,
    WRONG_DURATION,
    NEGATIVE_START,
    PRECEDENCE,
    OVERLAP,
    IDLE,
    FRACTIONAL_TIME,
    DEADLOCK,
    RELEASE,
    DEADLINE,
    AFTER,
    MIN_WAIT,
    MAX_WAIT,
    FIXED_START,
    DOWNTIME,
    SETUP,
    RESOURCE;

    /** The name in files and summaries, such as wrong-machine. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
