package dev.gapless.models.mip;

import dev.gapless.core.Internal;

/** Thrown by a decoder when a solver's point holds only within its tolerances, and gives no valid solution. */
@Internal
public final class UnusablePoint extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UnusablePoint() {
        super("its point breaks a deadline, fixed start or max-wait in exact arithmetic");
    }
}
