package dev.gapless.models.mip;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Decides how far a floating-point solver's word counts as a proof.
 *
 * <p>The limits come from the disjunctive model against enumeration, on small job shops with many near ties. False
 * optima first appeared with big-M near 10^5 on HiGHS, 6·10^7 on CBC and 6·10^9 on SCIP, which missed proofs from
 * 6·10^7. Large weights alone gave none, up to objectives of 2·10^10. Each limit keeps well below what was seen.
 */
final class Precision {
    private static final double LARGEST_IN_ROW = 1e5;
    private static final double LARGEST_IN_ROW_ON_HIGHS = 1e4;
    private static final double LARGEST_IN_OBJECTIVE = 1e8;

    private Precision() {}

    /** Why the solver's bounds and proofs of infeasibility must be ignored for this model, if they must. */
    static Optional<String> doubt(BackEnd backEnd, MipModel model) {
        double rowLimit = backEnd == BackEnd.HIGHS ? LARGEST_IN_ROW_ON_HIGHS : LARGEST_IN_ROW;
        double inRows = model.rows().stream()
                .mapToDouble(row -> Math.max(Math.abs((double) row.right), row.left.largestTerm(model.variables())))
                .max()
                .orElse(0);
        if (inRows > rowLimit) {
            return Optional.of(tooLarge("constraints", inRows, rowLimit));
        }
        double inObjective = model.objective().reach(model.variables());
        return inObjective > LARGEST_IN_OBJECTIVE
                ? Optional.of(tooLarge("objective", inObjective, LARGEST_IN_OBJECTIVE))
                : Optional.empty();
    }

    /** Rounds a bound on the objective's terms up to whole ticks, allowing for the solver's tolerances. */
    static OptionalLong wholeBound(MipModel model, double bound) {
        // A solver with no bound says so with a huge number.
        if (!(Math.abs(bound) <= model.objective().reach(model.variables()) + 1)) {
            return OptionalLong.empty();
        }
        double slack = Math.min(0.5, 0.01 + 1e-6 * Math.abs(bound));
        return OptionalLong.of((long) Math.ceil(bound - slack) + model.objective().constant);
    }

    private static String tooLarge(String part, double ticks, double limit) {
        return String.format(
                Locale.ROOT,
                "numbers in the model's %s reach %,.0f times their smallest step, and floating point is trusted"
                        + " only up to %,.0f.",
                part,
                ticks,
                limit);
    }
}
