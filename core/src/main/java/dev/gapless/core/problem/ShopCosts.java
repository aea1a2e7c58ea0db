package dev.gapless.core.problem;

import dev.gapless.core.Criterion;
import dev.gapless.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * The objective of a shop of the papers, in whole weights: late work, or a sum of the other three.
 *
 * @param lateWork whether the objective is weighted late work
 */
public record ShopCosts(boolean lateWork, long makespan, long maxWorkload, long totalWorkload) {
    @Internal
    public ShopCosts {}

    /** Null for an objective that does not have this form. */
    static @Nullable ShopCosts of(Objective objective) {
        if (objective.is(Criterion.LATE_WORK)) {
            return new ShopCosts(true, 0, 0, 0);
        }
        return objective.terms().stream().allMatch(term -> Criterion.LOADS.contains(term.criterion()))
                ? new ShopCosts(
                        false,
                        objective.weight(Criterion.MAKESPAN),
                        objective.weight(Criterion.MAX_WORKLOAD),
                        objective.weight(Criterion.TOTAL_WORKLOAD))
                : null;
    }

    public boolean hasWorkloads() {
        return maxWorkload > 0 || totalWorkload > 0;
    }

    public long weigh(long lastEnd, long busiestLoad, long totalLoad) {
        return makespan * lastEnd + maxWorkload * busiestLoad + totalWorkload * totalLoad;
    }
}
