package dev.gapless.toolkit.crosscheck;

import dev.gapless.core.Instance;
import dev.gapless.core.ProblemKind;
import dev.gapless.verify.MediumInstances;
import dev.gapless.verify.MixedMagnitudes;
import dev.gapless.verify.SmallInstances;

/**
 * What each seed checks. The costly draws are rationed, with periods that share no factor with each other, with the
 * turns of the four back ends or with those of the thread counts, so that every combination comes up.
 */
final class Draws {
    private static final int MIXED_EVERY = 7;
    private static final int STOPPED_EVERY = 19;
    private static final int TWO_THREADS_EVERY = 3;

    private Draws() {}

    static Instance instance(ProblemKind kind, boolean medium, long seed) {
        Instance plain = medium ? MediumInstances.draw(kind, seed) : SmallInstances.draw(kind, seed);
        return mixed(seed) ? MixedMagnitudes.of(plain, seed) : plain;
    }

    static boolean mixed(long seed) {
        return seed % MIXED_EVERY == 0;
    }

    /** Whether the seed also stops every method on {@link MediumInstances#toStop}. */
    static boolean stops(long seed) {
        return seed % STOPPED_EVERY == 0;
    }

    static int threads(long seed) {
        return seed % TWO_THREADS_EVERY == 0 ? 2 : 1;
    }
}
