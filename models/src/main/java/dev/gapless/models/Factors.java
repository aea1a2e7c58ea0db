package dev.gapless.models;

import dev.gapless.core.Internal;
import dev.gapless.core.RefusedException;

/** The factors of cost terms whose variable is only held from below, as a makespan or a tardiness is. */
@Internal
public final class Factors {
    private Factors() {}

    /** Whether to model the term. A negative factor is refused, as it would reward a loose variable. */
    public static boolean priced(String term, long factor) {
        if (factor < 0) {
            throw new RefusedException("the factor of " + term + " is " + factor
                    + ", but this model can only charge for it. Give it a factor of 0 or more.");
        }
        return factor > 0;
    }
}
