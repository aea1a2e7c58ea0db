package dev.gapless.core.problem;

import dev.gapless.core.InputException;
import java.math.BigDecimal;
import java.util.Locale;

/** Refuses an instance whose times or costs could overflow, so that methods can use plain {@code long} sums. */
final class Magnitudes {
    private static final double MAX_TIME = 0x1p52;
    private static final double MAX_COST = 0x1p60;

    private Magnitudes() {}

    static long horizon(double ticks) {
        if (ticks > MAX_TIME) {
            throw tooLarge("times add up to", ticks, MAX_TIME);
        }
        return (long) ticks;
    }

    static long cost(BigDecimal amount, Unit unit) {
        requireCostFits(amount.doubleValue() / unit.size().doubleValue());
        return unit.ticks(amount);
    }

    static void requireCostFits(double ticks) {
        if (ticks > MAX_COST) {
            throw tooLarge("costs can reach", ticks, MAX_COST);
        }
    }

    private static InputException tooLarge(String what, double ticks, double limit) {
        return new InputException(String.format(
                Locale.ROOT,
                "this instance's %s %.1e of their smallest step, and exact arithmetic stops at %.1e."
                        + " Round the times or weights to a coarser step.",
                what,
                ticks,
                limit));
    }
}
