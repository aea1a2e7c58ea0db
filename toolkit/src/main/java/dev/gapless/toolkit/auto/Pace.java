package dev.gapless.toolkit.auto;

import dev.gapless.core.method.Run;
import java.util.function.DoubleSupplier;

/** How a run is going, for deciding which search deserves time. Thread-safe. */
final class Pace {
    private final Run<?> run;
    private final long began = System.nanoTime();
    private long upper = Long.MAX_VALUE;
    private double improvedAt;

    Pace(Run<?> run) {
        this.run = run;
    }

    double seconds() {
        return (double) (System.nanoTime() - began) / 1e9;
    }

    /** Whether the best schedule dates from the later half of the run, or the run has only just begun. */
    synchronized boolean improving() {
        if (run.upper() < upper) {
            upper = run.upper();
            improvedAt = seconds();
        }
        return seconds() < 2 * improvedAt + 0.1;
    }

    /** The gap as a share of the best schedule's cost. */
    double gap() {
        return 1 - (double) run.lower() / (double) Math.max(1, run.upper());
    }

    /** A share that is 0 until so many seconds have passed. */
    DoubleSupplier after(double seconds, double share) {
        return () -> seconds() < seconds ? 0 : share;
    }
}
