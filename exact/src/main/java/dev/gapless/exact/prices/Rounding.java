package dev.gapless.exact.prices;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.core.problem.Support;
import dev.gapless.core.problem.Timetable;
import java.util.Arrays;

/** Turns mean paths into schedules, by placing operations in the order of their mean starts. */
final class Rounding {
    private static final Support DISPATCHED = ShopPriceSearch.SUPPORT.without(Feature.EARLINESS, Feature.RESOURCES);

    private Rounding() {}

    static void offer(SlotGrid grid, MeanPaths sample, Run<ShopSolution> run) {
        Shop shop = grid.shop;
        int[] chosen = sample.usualOptions();
        if (DISPATCHED.covers(shop)) {
            dispatch(grid.costs, chosen, sample, run);
        } else {
            long[] start = new long[chosen.length];
            Arrays.setAll(start, op -> Math.round(sample.meanStart(op) * (double) grid.width));
            boolean waits = shop.features().contains(Feature.EARLINESS);
            Timetable.of(shop, chosen, start, op -> waits ? start[op] : 0)
                    .filter(found -> ShopSolutions.makespan(shop, found) <= shop.horizon())
                    .ifPresent(run::offer);
        }
    }

    /** Among the operations that compete with the one that can end first, the most eager goes next. */
    private static void dispatch(JobCosts costs, int[] chosen, MeanPaths sample, Run<ShopSolution> run) {
        Shop shop = costs.shop;
        Beginning beginning = new Beginning(costs);
        int[] waiting = new int[shop.jobs()];
        long[] start = new long[shop.jobs()];
        for (int placed = 1; placed % 128 != 0 || !run.stopped(); placed++) {
            int count = 0;
            int next = -1;
            long firstEnd = Long.MAX_VALUE;
            for (int route = 0; route < shop.routes(); route++) {
                int op = beginning.next(route);
                if (op >= 0 && chosen[op] != ShopSolution.SKIPPED) {
                    waiting[count] = chosen[op];
                    start[count] = beginning.earliest(chosen[op]);
                    long end = shop.end(chosen[op], start[count++]);
                    next = end < firstEnd ? chosen[op] : next;
                    firstEnd = Math.min(firstEnd, end);
                }
            }
            for (int rank = 0; rank < count; rank++) {
                if (shop.machine(waiting[rank]) == shop.machine(next)
                        && start[rank] < firstEnd
                        && sample.meanStart(shop.operationOf(waiting[rank]))
                                < sample.meanStart(shop.operationOf(next))) {
                    next = waiting[rank];
                }
            }
            if (next < 0 || costs.tooLate(next, beginning.earliest(next))) {
                break;
            }
            beginning.place(next);
        }
        beginning.offerTo(run);
    }
}
