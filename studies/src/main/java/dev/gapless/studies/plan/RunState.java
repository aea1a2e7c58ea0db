package dev.gapless.studies.plan;

/** How far a run has come. */
public enum RunState {
    MISSING,
    FAILED,
    DONE
}
