package dev.gapless.exact.tree;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.ShopSolution;

/**
 * Costs multiplied by a factor, so that whole prices can be fine enough.
 *
 * @param ceiling if there is a schedule, an optimal one costs no more than this, unscaled
 */
public record CostScale(long factor, long ceiling) {
    /** Above every scaled cost with its prices, and small enough to have one added to it. */
    public static final long NEVER = 1L << 62;

    /** The least whole cost that is not below a scaled one. */
    public long unscaled(long value) {
        return -Math.floorDiv(-value, factor);
    }

    /** The highest scaled bound that leaves room for a schedule below the given cost. */
    public long limit(long upper) {
        return Math.min(upper - 1, ceiling) * factor;
    }

    /** Reports a scaled bound on all that may beat the run's best. */
    public void report(long bound, Run<ShopSolution> run) {
        if (bound >= NEVER || unscaled(bound) > ceiling) {
            run.nothingBetter();
        } else {
            run.bound(Math.min(run.upper(), unscaled(bound)));
        }
    }
}
