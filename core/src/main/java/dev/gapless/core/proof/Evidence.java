package dev.gapless.core.proof;

import dev.gapless.core.Result;
import dev.gapless.core.Status;
import java.util.Locale;

/** What a result's optimality or infeasibility rests on, from the weakest to the strongest. */
public enum Evidence {
    /** Neither is proven. */
    NONE,
    /** One method's word. */
    ONE_SOLVER,
    /** Two independent engines proved the same value, or that no schedule exists. */
    TWO_ENGINES,
    /** The verifier derived a bound equal to the value from a certificate. */
    CERTIFICATE,
    /** The checker accepted every step of a proof of that value, or that no schedule exists. */
    CHECKED_PROOF;

    /** The evidence of a result by itself. */
    public static Evidence of(Result result) {
        return result.status() == Status.OPTIMAL || result.infeasible() ? ONE_SOLVER : NONE;
    }

    /** The name in files and summaries. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
