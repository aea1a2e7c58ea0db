package dev.gapless.exact.prices;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.Support;
import dev.gapless.exact.tree.CostScale;
import java.util.Arrays;
import java.util.Optional;

/**
 * A lower bound on any shop with a term that adds up over jobs, and the prices that prove it (see
 * docs/price-search.md). It leaves out max-waits and the other terms, and relaxes setups and {@code after}.
 *
 * @param width the ticks in a slot
 * @param scale a price divided by this is in ticks of cost
 * @param prices for the machines and then the resources, per slot. The arrays are not copied.
 */
public record PriceBound(long width, long scale, long[][] prices) {
    /** What the bound is right for. */
    public static final Support SUPPORT = Support.GENERAL;

    private static final int MOST_STEPS = 3000;
    private static final int STEPS_PER_ROUNDING = 50;
    private static final double FIRST_STEP_SIZE = 0.1;
    private static final double LEAST_STEP_SIZE = 2e-4;
    private static final double LEAST_SHARE = 0.1;
    private static final int PATIENCE = 10;

    /** Prices found on wide slots start the ascent on slots that are so many times narrower. */
    private static final int REFINEMENT = 3;

    private static final int LEAST_SLOTS_PER_OPERATION = 4;

    /** Whether some term of the objective adds up over jobs. */
    public static boolean applies(Shop shop) {
        return SUPPORT.covers(shop)
                && JobCosts.TERMS.stream().anyMatch(term -> shop.objective().weight(term) > 0);
    }

    /** Whether the slots are so wide that a typical operation takes up none, and pays no price. */
    public static boolean tooCoarse(Shop shop) {
        return (double) Resolution.of(shop, Optional.empty()).width() > Math.max(1, Resolution.typicalDuration(shop));
    }

    /**
     * Raises the bound until it stalls or the run stops. It reports the bound as it rises, and offers the schedules
     * that the prices suggest. It returns nothing if it was stopped before it had any prices.
     */
    public static Optional<PriceBound> compute(Shop shop, Run<ShopSolution> run) {
        SUPPORT.require(shop.features(), "the price bound");
        return climb(new JobCosts(shop), Resolution.of(shop, run.best()), MOST_STEPS, true, run);
    }

    /** Takes at most so many steps at each width, down to the given one, and returns the best prices of all. */
    static Optional<PriceBound> climb(
            JobCosts costs, Resolution finest, int steps, boolean rounds, Run<ShopSolution> run) {
        long width = finest.width();
        while ((double) width * REFINEMENT * LEAST_SLOTS_PER_OPERATION <= Resolution.typicalDuration(costs.shop)) {
            width *= REFINEMENT;
        }
        PriceBound found = null;
        long highest = Long.MIN_VALUE;
        for (; width >= finest.width(); width /= REFINEMENT) {
            SlotGrid grid = SlotGrid.of(costs, width, finest.reach(), run::stopped);
            if (grid == null) {
                break;
            }
            Ascent ascent = new Ascent(grid);
            if (found != null) {
                long[][] start = found.on(grid);
                Arrays.setAll(ascent.best, row -> start[row]);
            }
            ascent.begin(new StartWindows(grid), FIRST_STEP_SIZE);
            raise(grid, ascent, steps, rounds, run);
            if (ascent.bound >= highest) {
                highest = ascent.bound;
                found = new PriceBound(width, grid.scale.factor(), ascent.best);
            }
        }
        return Optional.ofNullable(found);
    }

    /** These prices spread over a grid whose slots are no wider. */
    long[][] on(SlotGrid grid) {
        long ratio = width / grid.width;
        long[][] spread = new long[grid.rows][grid.slots];
        for (int row = 0; row < spread.length; row++) {
            for (int slot = 0; slot < grid.slots && slot / ratio < prices[row].length; slot++) {
                spread[row][slot] = Math.min(grid.highestPrice, prices[row][(int) (slot / ratio)] / ratio);
            }
        }
        return spread;
    }

    private static void raise(SlotGrid grid, Ascent ascent, int steps, boolean rounds, Run<ShopSolution> run) {
        MeanPaths sample = new MeanPaths(grid, ascent.paths);
        CostScale scale = grid.scale;
        scale.report(ascent.bound, run);
        for (int step = 0; step < steps && ascent.stepSize > LEAST_STEP_SIZE; step++) {
            if (ascent.bound > scale.limit(run.upper()) || run.stopped()) {
                return;
            }
            sample.add();
            if (rounds && step % STEPS_PER_ROUNDING == 0) {
                sample.summarise();
                Rounding.offer(grid, sample, run);
            }
            ascent.step(scale.limit(run.upper()) + 2 * scale.factor(), LEAST_SHARE, PATIENCE);
            scale.report(ascent.bound, run);
        }
    }
}
