package dev.gapless.core;

import java.util.Locale;

/** How much a result proves. */
public enum Status {
    /** A proven bound equals the schedule's objective. */
    OPTIMAL,
    /** There is a schedule but no proof. */
    FEASIBLE,
    /** No schedule was found, though one may exist. */
    UNKNOWN,
    /** It is proven that no schedule exists. */
    INFEASIBLE;

    /** The name in files and summaries. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
