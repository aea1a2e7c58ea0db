package dev.gapless.models.shop;

import dev.gapless.core.Criterion;
import dev.gapless.core.problem.Objective;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.Support;
import java.util.Optional;
import java.util.function.LongPredicate;

/**
 * Times by which the jobs of some optimal schedule end. The earlier they are, the smaller big-M and the fewer time
 * slots.
 *
 * <p>A job ends by the shop's own horizon, and no later than it can without costing more than a quick schedule. That
 * counts only the least total workload and the terms that never fall as the job ends later.
 */
public final class MipHorizon {
    private MipHorizon() {}

    /** One time for all jobs. */
    public static long of(Shop shop) {
        return windows(shop).horizon();
    }

    static MipWindows windows(Shop shop) {
        Optional<ShopSolution> quick =
                Support.CLASSIC.covers(shop) && shop.costs().makespan() == 0
                        ? Optional.empty()
                        : QuickSchedule.of(shop);
        if (quick.isEmpty()) {
            return new MipWindows(shop, job -> shop.horizon());
        }
        Objective objective = shop.objective();
        long budget =
                shop.cost(quick.get()) - objective.weight(Criterion.TOTAL_WORKLOAD) * QuickSchedule.leastWork(shop);
        long[] earliness = objective.rates(Criterion.EARLINESS);
        return new MipWindows(shop, job -> lastTime(shop, end -> risingCost(shop, job, end, earliness[job]) <= budget));
    }

    private static long lastTime(Shop shop, LongPredicate affordable) {
        long last = 0;
        long tooLate = shop.horizon() + 1;
        while (last + 1 < tooLate) {
            long end = (last + tooLate) / 2;
            if (affordable.test(end)) {
                last = end;
            } else {
                tooLate = end;
            }
        }
        return last;
    }

    private static long risingCost(Shop shop, int job, long end, long earlinessRate) {
        Objective objective = shop.objective();
        return objective.weight(Criterion.MAKESPAN) * end
                + objective.weight(Criterion.MAX_TARDINESS) * Math.max(0, end - shop.due(job))
                + objective.endCost(job, end)
                - earlinessRate * Math.max(0, shop.due(job) - end);
    }
}
