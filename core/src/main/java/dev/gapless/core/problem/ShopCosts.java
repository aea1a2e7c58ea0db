package dev.gapless.core.problem;

import dev.gapless.core.Internal;

/**
 * A shop's objective in whole weights: the sum of all four terms. Late work never comes with the other three.
 *
 * @param lateWork whether the objective is weighted late work
 */
public record ShopCosts(boolean lateWork, long makespan, long maxWorkload, long totalWorkload) {
    @Internal
    public ShopCosts {}

    public boolean hasWorkloads() {
        return maxWorkload > 0 || totalWorkload > 0;
    }

    public long weigh(long lastEnd, long busiestLoad, long totalLoad) {
        return makespan * lastEnd + maxWorkload * busiestLoad + totalWorkload * totalLoad;
    }
}
