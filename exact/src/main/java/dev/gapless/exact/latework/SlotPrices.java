package dev.gapless.exact.latework;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;

/**
 * A lower bound on weighted late work with the prices that prove it: the sum of each job's cheapest priced path, less
 * the sum of all prices (see docs/late-work.md).
 *
 * @param bound in ticks of cost
 * @param width the ticks in a slot; starts and durations are rounded down to slots
 * @param scale a price divided by this is in ticks of cost
 * @param prices per machine and slot, never negative; later slots are free. The arrays are not copied.
 */
public record SlotPrices(long bound, long width, long scale, long[][] prices) {
    private static final int MOST_STEPS = 3000;
    private static final double LEAST_STEP_SIZE = 1e-4;

    /** Raises the bound until it stalls or the run stops, and reports it as it rises. The shop is under late work. */
    public static SlotPrices compute(Shop shop, Run<ShopSolution> run) {
        Grid grid = new Grid(shop);
        return compute(grid, new PriceAscent(grid, new JobPaths(grid)), MOST_STEPS, run);
    }

    static SlotPrices compute(Grid grid, PriceAscent ascent, int steps, Run<ShopSolution> run) {
        long allLate = 0;
        for (int job = 0; job < grid.shop.jobs(); job++) {
            allLate += grid.deferral[grid.shop.firstOperation(grid.shop.firstRoute(job))];
        }
        ascent.begin(new OptionWindows(grid), 0.05);
        run.bound(grid.unscaled(ascent.bound()));
        for (int step = 0; step < steps && ascent.stepSize() > LEAST_STEP_SIZE && !run.stopped(); step++) {
            ascent.step(Math.min(allLate, grid.limit(run.upper())) + grid.scale, 0.3, 10);
            run.bound(grid.unscaled(ascent.bound()));
        }
        return new SlotPrices(grid.unscaled(ascent.bound()), grid.width, grid.scale, ascent.prices());
    }
}
