package dev.gapless.exact.learning;

import java.util.function.LongUnaryOperator;

/**
 * A function on all whole numbers that never falls.
 *
 * @param least for each y, the least x whose value is at least y
 */
public record RisingMap(LongUnaryOperator value, LongUnaryOperator least) {
    /** If y ≥ f(x), then −x ≥ g(−y) for this g. */
    RisingMap mirrored() {
        return new RisingMap(z -> 1 - least.applyAsLong(1 - z), w -> 1 - value.applyAsLong(1 - w));
    }
}
