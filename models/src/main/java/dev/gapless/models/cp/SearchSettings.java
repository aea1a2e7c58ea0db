package dev.gapless.models.cp;

import com.google.ortools.sat.SatParameters;

/** CP-SAT settings that several formulations share. */
public final class SearchSettings {
    /** With this many workers CP-SAT's own portfolio already holds searches with and without the LP. */
    private static final int FULL_PORTFOLIO = 8;

    private SearchSettings() {}

    /** With few workers the defaults spend the only complete search on an LP that says little about sequencing. */
    public static void withoutLp(SatParameters.Builder parameters) {
        if (parameters.getNumWorkers() < FULL_PORTFOLIO) {
            parameters.setLinearizationLevel(0).addSubsolvers("no_lp");
        }
    }
}
