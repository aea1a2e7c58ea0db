package dev.gapless.models.cp;

import com.google.ortools.sat.SatParameters;
import dev.gapless.core.Internal;
import dev.gapless.core.method.Parameter;
import dev.gapless.core.method.Settings;

/** CP-SAT settings that several formulations share. */
@Internal
public final class SearchSettings {
    /** The plain models' one switch, since turning the LP off is the first thing that a CP-SAT user tries. */
    public static final Parameter<Boolean> LP =
            Parameter.flag("lp", true, "whether CP-SAT keeps its linear relaxation");

    /** With this many workers CP-SAT's own portfolio already holds searches with and without the LP. */
    private static final int FULL_PORTFOLIO = 8;

    private SearchSettings() {}

    /** The defaults, unless the user has turned the LP off. */
    public static void plain(Settings settings, SatParameters.Builder parameters) {
        if (!LP.valueIn(settings.parameters())) {
            parameters.setLinearizationLevel(0).addSubsolvers("no_lp");
        }
    }

    /** Also puts the constraints that hold under a condition, such as an order, into the LP. */
    public static void withFullLp(SatParameters.Builder parameters) {
        if (parameters.getNumWorkers() < FULL_PORTFOLIO) {
            parameters.setLinearizationLevel(2).addSubsolvers("max_lp");
        }
    }

    /** With few workers the defaults spend the only complete search on an LP that says little about sequencing. */
    public static void withoutLp(SatParameters.Builder parameters) {
        if (parameters.getNumWorkers() < FULL_PORTFOLIO) {
            parameters.setLinearizationLevel(0).addSubsolvers("no_lp");
        }
    }
}
