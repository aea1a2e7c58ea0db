package dev.gapless.models.shop;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopCosts;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.core.search.Indices;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** A time by which some optimal schedule ends. The earlier it is, the smaller big-M and the fewer time slots. */
public final class MipHorizon {
    private MipHorizon() {}

    /**
     * Only a price on the makespan allows less than the shop's own horizon: a schedule that ends later than the result
     * costs more than a quick one, even with the least possible total workload.
     */
    public static long of(Shop shop) {
        ShopCosts costs = shop.costs();
        if (costs.makespan() == 0) {
            return shop.horizon();
        }
        ShopSolution quick = shortestChoices(shop);
        long leastWork = Arrays.stream(ShopSolutions.loads(shop, quick)).sum();
        return Math.min(shop.horizon(), (shop.cost(quick) - costs.totalWorkload() * leastWork) / costs.makespan());
    }

    /** Each job on its shortest route and fastest machines, with the most remaining work first. */
    private static ShopSolution shortestChoices(Shop shop) {
        int[] option = new int[shop.operations()];
        Arrays.fill(option, ShopSolution.SKIPPED);
        for (int job = 0; job < shop.jobs(); job++) {
            int route = least(shop.firstRoute(job), shop.endRoute(job), shop::length);
            for (int op = shop.firstOperation(route); op < shop.endOperation(route); op++) {
                option[op] = least(shop.firstOption(op), shop.endOption(op), shop::duration);
            }
        }
        long[] key = new long[shop.operations()];
        Arrays.setAll(key, op -> -shop.shortest(op) - shop.tail(op));
        return ShopSolutions.earliest(shop, option, key);
    }

    private static int least(int first, int end, IntToLongFunction key) {
        return first + Indices.sortedBy(end - first, each -> key.applyAsLong(first + each))[0];
    }
}
