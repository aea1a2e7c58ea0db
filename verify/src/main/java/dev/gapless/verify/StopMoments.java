package dev.gapless.verify;

import java.util.SplittableRandom;

/** Seeded moments at which to stop a run, even on a log scale so that short stages are hit as often as long ones. */
public final class StopMoments {
    /** The latest moment over the earliest. */
    private static final double SPAN = 300;

    private final SplittableRandom random;
    private final double latest;

    public StopMoments(long seed, double latestSeconds) {
        random = new SplittableRandom(seed).split();
        latest = latestSeconds;
    }

    /** Seconds from the start of a run. */
    public double next() {
        return latest / Math.pow(SPAN, random.nextDouble());
    }
}
