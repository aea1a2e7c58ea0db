package dev.gapless.heuristics.shop.rules;

import dev.gapless.core.search.Indices;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.IntFunction;

/** An exact quotient of a number that is 0 or more. 0 over anything is 0; more than 0 over 0 or less is infinite. */
record Ratio(BigDecimal above, BigDecimal below) {
    Ratio {
        below = above.signum() == 0 ? BigDecimal.ONE : below.max(BigDecimal.ZERO);
    }

    /** The jobs by falling ratio. Ties keep the file's order. */
    static int[] falling(int jobs, IntFunction<BigDecimal> above, IntFunction<BigDecimal> below) {
        Ratio[] ratios = new Ratio[jobs];
        Arrays.setAll(ratios, job -> new Ratio(above.apply(job), below.apply(job)));
        return Indices.sorted(jobs, (one, other) -> compare(ratios[other], ratios[one]));
    }

    /** Infinite ratios compare by their numerators. */
    static int compare(Ratio one, Ratio other) {
        if (one.below.signum() == 0 && other.below.signum() == 0) {
            return one.above.compareTo(other.above);
        }
        return one.above.multiply(other.below).compareTo(other.above.multiply(one.below));
    }
}
