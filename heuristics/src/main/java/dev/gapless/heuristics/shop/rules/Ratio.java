package dev.gapless.heuristics.shop.rules;

import java.math.BigDecimal;

/** An exact quotient of a number that is 0 or more. 0 over anything is 0; more than 0 over 0 or less is infinite. */
final class Ratio {
    private final BigDecimal above;
    private final BigDecimal below;

    Ratio(BigDecimal above, BigDecimal below) {
        this.above = above;
        this.below = above.signum() == 0 ? BigDecimal.ONE : below.max(BigDecimal.ZERO);
    }

    /** Infinite ratios compare by their numerators. */
    static int compare(Ratio one, Ratio other) {
        if (one.below.signum() == 0 && other.below.signum() == 0) {
            return one.above.compareTo(other.above);
        }
        return one.above.multiply(other.below).compareTo(other.above.multiply(one.below));
    }
}
