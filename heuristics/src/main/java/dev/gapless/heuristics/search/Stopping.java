package dev.gapless.heuristics.search;

import dev.gapless.core.method.Run;

/** Counts a loop's iterations, and ends it at a cap, after a stretch without gain, or when the run stops. */
public final class Stopping {
    public static final long NEVER = Long.MAX_VALUE;

    private final Run<?> run;
    private final long cap;
    private final long patience;
    private long iterations;
    private long lastGain;
    private long best = Long.MAX_VALUE;

    /** For an inner loop. It ends after {@code cap} iterations, or after {@code patience} in a row without gain. */
    public Stopping(Run<?> run, long cap, long patience) {
        this.run = run;
        this.cap = cap;
        this.patience = patience;
    }

    /** For a method's main loop, where the user's iteration count replaces the method's own rule. */
    public static Stopping ofMainLoop(Run<?> run, long cap, long patience) {
        Long chosen = run.settings().iterations();
        return chosen == null ? new Stopping(run, cap, patience) : new Stopping(run, chosen, NEVER);
    }

    /** Whether to do another iteration, which is then counted. */
    public boolean next() {
        if (iterations >= cap || sinceGain() >= patience || run.stopped()) {
            return false;
        }
        iterations++;
        return true;
    }

    /** Takes note of a cost that the loop met, and tells whether it is the loop's best so far. */
    public boolean gains(long cost) {
        if (cost >= best) {
            return false;
        }
        best = cost;
        lastGain = iterations;
        return true;
    }

    public long iterations() {
        return iterations;
    }

    public long sinceGain() {
        return iterations - lastGain;
    }
}
