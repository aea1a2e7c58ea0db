package dev.gapless.exact.latework;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SlotPricesTest {
    @Test
    void neverExceedsTheOptimumAtAnyWidthAndMostlyMeetsIt() {
        int met = 0;
        for (ShopInstance instance : LateShops.small(200)) {
            Shop shop = new Shop(instance);
            long optimum = LateShops.optimum(shop);
            for (int width = 1; width <= 3; width++) {
                Grid grid = new Grid(shop, width);
                Run<ShopSolution> run = LateShops.run(shop, 1);
                SlotPrices.compute(grid, new PriceAscent(grid, new JobPaths(grid)), 300, run);
                assertThat(run.lower()).as("%s, width %d", instance, width).isLessThanOrEqualTo(optimum);
                met += width == 1 && run.lower() == optimum ? 1 : 0;
            }
        }
        assertThat(met).isGreaterThan(150);
    }

    @Test
    void thePricesGiveTheBoundAgain() {
        for (int seed = 0; seed < 10; seed++) {
            Shop shop = new Shop(LateShops.classic(seed, 6, 3, 6, 4));
            SlotPrices found = SlotPrices.compute(shop, LateShops.run(shop, 1));
            long total =
                    -Arrays.stream(found.prices()).flatMapToLong(Arrays::stream).sum();
            for (int job = 0; job < shop.jobs(); job++) {
                total += cheapest(shop, found, shop.firstOperation(job), 0);
            }
            assertThat(found.bound()).isPositive().isEqualTo(-Math.floorDiv(-total, found.scale()));
        }
    }

    @Test
    void coarsensHugeTimesAndStaysUseful() {
        for (int seed = 0; seed < 5; seed++) {
            Shop shop = new Shop(LateShops.classic(seed, 4, 2, 100_000_000_000L, 100_000));
            SlotPrices found = SlotPrices.compute(shop, LateShops.run(shop, 1));
            long optimum = LateShops.optimum(shop);
            assertThat(found.width()).isGreaterThan(1);
            assertThat(found.bound()).isBetween(optimum / 2, optimum);
        }
    }

    /** Tries every start, from the definition. */
    private static long cheapest(Shop shop, SlotPrices found, int op, int ready) {
        long[] prices = found.prices()[shop.machine(op)];
        long best = Long.MAX_VALUE;
        for (int start = ready; start <= Math.max(ready, prices.length); start++) {
            int end = start + (int) shop.duration(op);
            long cost = found.scale() * shop.lateCost(op, end);
            for (int slot = start; slot < Math.min(end, prices.length); slot++) {
                cost += prices[slot];
            }
            best = Math.min(best, cost + (shop.isLast(op) ? 0 : cheapest(shop, found, op + 1, end)));
        }
        return best;
    }
}
