package dev.gapless.heuristics.shop.ngats;

import dev.gapless.core.Criterion;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.search.ParetoArchive;
import org.jspecify.annotations.Nullable;

/** The one place where schedules are timed, costed and offered, in every stage. Thread-safe. */
record Evaluator(Shop shop, Run<ShopSolution> run, @Nullable ParetoArchive archive) {
    /** O(operations + machines). The plan keeps the arrays. */
    TimedOrder evaluate(int[] option, int[] order) {
        long[] start = new long[order.length];
        long[] free = new long[shop.machines()];
        long[] load = new long[shop.machines()];
        long makespan = 0;
        long busiest = 0;
        long total = 0;
        long late = 0;
        boolean lateWork = shop.objective().is(Criterion.LATE_WORK);
        for (int op : order) {
            int machine = shop.machine(option[op]);
            long duration = shop.duration(option[op]);
            start[op] = shop.isFirst(op) ? 0 : start[op - 1] + shop.duration(option[op - 1]);
            if (duration > 0) {
                start[op] = Math.max(start[op], free[machine]);
                free[machine] = start[op] + duration;
                load[machine] += duration;
                makespan = Math.max(makespan, free[machine]);
                busiest = Math.max(busiest, load[machine]);
                total += duration;
                late += lateWork ? shop.lateCost(option[op], free[machine]) : 0;
            }
        }
        long cost = late + shop.costs().weigh(makespan, busiest, total);
        if (archive != null && archive.wants(makespan, busiest, total)) {
            archive.add(new ShopSolution(option.clone(), start));
        }
        if (cost < run.upper()) {
            run.offer(new ShopSolution(option, start));
        }
        return new TimedOrder(option, order, makespan, busiest, total, cost);
    }
}
