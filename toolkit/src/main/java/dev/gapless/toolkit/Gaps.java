package dev.gapless.toolkit;

import dev.gapless.core.Instance;
import dev.gapless.core.Internal;
import dev.gapless.core.Schedule;
import dev.gapless.core.problem.Problem;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How far a value is from an optimum or a bound. */
public final class Gaps {
    private Gaps() {}

    /** 100 × (value − reference) / reference; nothing when only the reference is 0, where no percentage exists. */
    public static Optional<BigDecimal> percentAbove(BigDecimal value, BigDecimal reference) {
        if (value.compareTo(reference) == 0) {
            return Optional.of(BigDecimal.ZERO);
        }
        if (reference.signum() == 0) {
            return Optional.empty();
        }
        // Rounded away from 0, so that a gap never reads as closed when it is not.
        return Optional.of(value.subtract(reference).movePointRight(2).divide(reference, 2, RoundingMode.UP));
    }

    /** The unit in which the optimum is defined, if that matters and the schedule has finer times. */
    @Internal
    public static Optional<BigDecimal> unitUndercut(Instance instance, Schedule schedule) {
        if (!(Problem.of(instance) instanceof Shop shop) || !shop.dependsOnTimeUnit()) {
            return Optional.empty();
        }
        return Optional.of(shop.timeUnit().size())
                .filter(unit -> schedule.entries().stream()
                        .anyMatch(entry -> entry.start().remainder(unit).signum() != 0));
    }

    /** Whether there are both, and they meet. */
    public static boolean closed(@Nullable BigDecimal value, @Nullable BigDecimal bound) {
        return value != null && bound != null && value.compareTo(bound) == 0;
    }

    /** The percentage, or the plain difference, such as "+3", where there is none. */
    public static String text(BigDecimal value, BigDecimal reference) {
        return percentAbove(value, reference)
                .map(percent -> percent.toPlainString() + "%")
                .orElseGet(() -> "+" + Decimals.text(value));
    }
}
