package dev.gapless.exact.latework;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.search.Branchless;

/**
 * With routes and machines fixed as in a solution: what the rest of each job costs at least under slot prices, and what
 * each machine's remaining time is worth. It guides a heuristic and proves nothing, so floats and whole slots will do.
 */
final class CostsToGo {
    /** A forbidden deferral costs so many times its whole job more. */
    private static final float PENALTY = 8;

    private final long width;

    /** By operation and the slot from which it may start: late work plus prices. The last entry is for deferring it. */
    private final float[][] rest;

    /** By machine and slot: the prices from there on. */
    private final float[][] worth;

    /** Starts outside the windows, which are in the slots of the prices, are discouraged. */
    CostsToGo(Shop shop, int[] option, SlotPrices prices, OptionWindows windows) {
        width = prices.width();
        worth = new float[shop.machines()][];
        for (int machine = 0; machine < worth.length; machine++) {
            long[] price = prices.prices()[machine];
            worth[machine] = new float[price.length + 1];
            for (int slot = price.length - 1; slot >= 0; slot--) {
                worth[machine][slot] = worth[machine][slot + 1] + (float) price[slot] / (float) prices.scale();
            }
        }
        rest = new float[shop.operations()][];
        for (int op = option.length - 1; op >= 0; op--) {
            if (option[op] != ShopSolution.SKIPPED) {
                tabulate(shop, op, option[op], windows);
            }
        }
    }

    static int slotsBefore(Shop shop, int job, long width) {
        return (int) Math.min(
                Integer.MAX_VALUE, (Math.max(0, Math.min(shop.horizon(), shop.due(job))) + width - 1) / width);
    }

    float rest(int op, long time) {
        return at(rest[op], time);
    }

    float worth(int machine, long time) {
        return at(worth[machine], time);
    }

    private float at(float[] table, long time) {
        return table[(int) Branchless.min(table.length - 1, width == 1 ? time : time / width)];
    }

    private void tabulate(Shop shop, int op, int option, OptionWindows windows) {
        int job = shop.jobOf(op);
        int machine = shop.machine(option);
        float[] table = new float[slotsBefore(shop, job, width) + 1];
        float penalty =
                windows.mayDefer[op] ? 0 : PENALTY * (float) shop.weight(job) * (float) shop.length(shop.routeOf(op));
        table[table.length - 1] = penalty + (float) (shop.weight(job) * (shop.shortest(op) + shop.tail(op)));
        for (int slot = table.length - 2; slot >= 0; slot--) {
            long start = slot * width;
            long end = start + shop.duration(option);
            float here = worth(machine, start)
                    - worth(machine, end)
                    + (float) shop.lateCost(option, end)
                    + (shop.isLast(op) ? 0 : rest(op + 1, end));
            boolean allowed = windows.first[option] <= slot && slot <= windows.last[option];
            table[slot] = allowed ? Math.min(table[slot + 1], here) : table[slot + 1];
        }
        rest[op] = table;
    }
}
