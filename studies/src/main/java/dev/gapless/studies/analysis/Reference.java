package dev.gapless.studies.analysis;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.OptionalDouble;

/** What an instance's gaps are measured from. */
public record Reference(Kind kind, BigDecimal value) {
    /** From the most telling to the least. */
    public enum Kind {
        OPTIMUM,
        BEST_KNOWN,
        BOUND,
        BEST_FOUND;

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** 100 × (objective − reference) / reference; empty when only the reference is 0. */
    public static OptionalDouble percentAbove(BigDecimal objective, BigDecimal reference) {
        if (objective.compareTo(reference) == 0) {
            return OptionalDouble.of(0);
        }
        return reference.signum() == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(100 * objective.subtract(reference).doubleValue() / reference.doubleValue());
    }
}
