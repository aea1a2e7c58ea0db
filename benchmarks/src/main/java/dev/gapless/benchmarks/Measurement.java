package dev.gapless.benchmarks;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one solve reached, and the seconds that it reports: reading and loading solvers count, the JVM's start does not.
 */
record Measurement(@Nullable BigDecimal objective, @Nullable BigDecimal bound, double seconds) {
    boolean proven() {
        return objective != null && bound != null && objective.compareTo(bound) == 0;
    }

    static boolean allProven(List<Measurement> runs) {
        return runs.stream().allMatch(Measurement::proven);
    }

    Measurement countingTimeOutAs(double limit) {
        return proven() ? this : new Measurement(objective, bound, limit);
    }

    /** How far the objective is above a value, in percent; infinite when there is none to compare. */
    double percentAbove(@Nullable BigDecimal value) {
        if (objective == null || value == null) {
            return Double.POSITIVE_INFINITY;
        }
        return objective.compareTo(value) == 0 ? 0 : 100 * (objective.doubleValue() / value.doubleValue() - 1);
    }

    /** The part of the objective that lies above the bound, in percent. */
    double percentUnproven() {
        return 100 - 100 / (1 + percentAbove(bound) / 100);
    }
}
