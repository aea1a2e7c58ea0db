package dev.gapless.exact.prices;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.exact.tree.CostScale;
import java.util.Arrays;

/** Each job's cheapest routes, machines and starts under a tariff, as if it were alone, in exact integers. */
final class CheapestPaths {
    private static final long NEVER = CostScale.NEVER;

    final Tariff tariff;

    /** Per job, the cost of its cheapest path. */
    final long[] cheapest;

    /** Per operation, its option on the cheapest path, or {@link ShopSolution#SKIPPED}. */
    final int[] option;

    final int[] start;
    final Stretch[] stretch;

    private final SlotGrid grid;
    private final Shop shop;

    /** Per operation and slot, the least cost of it and the rest of its route if it starts no earlier. */
    private final long[][] rest;

    /** Per operation, the slots for which that is kept. */
    private final int[] from;

    private final int[] to;
    private final long[] nothing;
    private final long[] scratch;
    private StartWindows windows;

    CheapestPaths(SlotGrid grid) {
        this.grid = grid;
        shop = grid.shop;
        tariff = new Tariff(grid);
        cheapest = new long[shop.jobs()];
        option = new int[shop.operations()];
        start = new int[option.length];
        stretch = new Stretch[option.length];
        from = new int[option.length];
        to = new int[option.length];
        rest = new long[option.length][];
        nothing = new long[2 * grid.slots + 1];
        scratch = new long[nothing.length];
        windows = new StartWindows(grid);
        restrictTo(windows);
        Arrays.setAll(rest, op -> new long[Math.max(grid.slots, to[op]) + 1]);
    }

    /** Must be called again whenever the windows have changed. */
    void restrictTo(StartWindows allowed) {
        windows = allowed;
        tariff.restrictTo(allowed);
        Arrays.fill(from, grid.slots);
        Arrays.fill(to, 0);
        for (int each = 0; each < shop.options(); each++) {
            int op = shop.operationOf(each);
            for (Stretch part : grid.stretches[each]) {
                int first = Math.max(part.first(), allowed.first[each]);
                int last = Math.min(part.last(), allowed.last[each]);
                if (first <= last) {
                    cover(op, first, last);
                    if (!shop.isLast(op)) {
                        cover(op + 1, first + part.lag(), last + part.lag());
                    }
                }
            }
        }
    }

    private void cover(int op, int first, int last) {
        from[op] = Math.min(from[op], first);
        to[op] = Math.max(to[op], last);
    }

    /** The bound that the prices give, or {@link CostScale#NEVER} if some job has no path. */
    long solve(long[][] prices) {
        long total = -tariff.set(prices);
        Arrays.fill(option, ShopSolution.SKIPPED);
        for (int job = 0; job < cheapest.length; job++) {
            cheapest[job] = NEVER;
            int chosen = -1;
            for (int route = shop.firstRoute(job); route < shop.endRoute(job); route++) {
                long cost = NEVER;
                for (int op = shop.endOperation(route) - 1; op >= shop.firstOperation(route); op--) {
                    cost = tabulate(op);
                }
                if (cost < cheapest[job]) {
                    cheapest[job] = cost;
                    chosen = route;
                }
            }
            if (chosen < 0) {
                return NEVER;
            }
            total += cheapest[job];
            trace(chosen);
        }
        return total;
    }

    /** The least cost of what follows an option on its route. */
    long onward(int op, Stretch part, int slot) {
        return shop.isLast(op) ? 0 : rest[op + 1][slot + part.lag()];
    }

    private long tabulate(int op) {
        if (from[op] > to[op]) {
            return NEVER;
        }
        long[] table = rest[op];
        fill(table, op, shop.firstOption(op));
        for (int each = shop.firstOption(op) + 1; each < shop.endOption(op); each++) {
            if (windows.isOpen(each)) {
                fill(scratch, op, each);
                for (int slot = from[op]; slot <= to[op]; slot++) {
                    table[slot] = Math.min(table[slot], scratch[slot]);
                }
            }
        }
        if (to[op] > grid.slots) {
            Arrays.fill(table, grid.slots + 1, to[op] + 1, table[grid.slots]);
        }
        return table[from[op]];
    }

    /** An operation's table as if it had this option only. */
    private void fill(long[] table, int op, int each) {
        long[] next = shop.isLast(op) ? nothing : rest[op + 1];
        long[] held = tariff.onResources(op);
        long best = NEVER;
        int filled = to[op] + 1;
        Stretch[] parts = grid.stretches[each];
        for (int rank = parts.length - 1; rank >= 0; rank--) {
            Stretch part = parts[rank];
            int first = Math.max(part.first(), windows.first[each]);
            int last = Math.min(part.last(), windows.last[each]);
            if (first <= last) {
                Arrays.fill(table, last + 1, filled, best);
                table[last] = best;
                if (held.length == 0) {
                    sweep(table, tariff.onMachine(each), next, part, first, last);
                } else {
                    sweep(table, tariff.onMachine(each), held, next, part, first, last);
                }
                best = table[first];
                filled = first;
            }
        }
        Arrays.fill(table, from[op], filled, best);
    }

    /** The hottest loop: a running minimum, which starts from what the table has in the last slot. */
    private static void sweep(long[] table, long[] sums, long[] next, Stretch part, int first, int last) {
        long best = table[last];
        long own = part.cost(last);
        for (int slot = last; slot >= first; slot--) {
            long cost = own + sums[slot + part.length()] - sums[slot - part.lead()] + next[slot + part.lag()];
            best = cost < best ? cost : best;
            table[slot] = best;
            own -= part.slope();
        }
    }

    private static void sweep(long[] table, long[] sums, long[] held, long[] next, Stretch part, int first, int last) {
        long best = table[last];
        for (int slot = last; slot >= first; slot--) {
            int end = slot + part.length();
            long paid = sums[end] - sums[slot - part.lead()] + held[end] - held[slot];
            best = Math.min(best, part.cost(slot) + paid + next[slot + part.lag()]);
            table[slot] = best;
        }
    }

    private void trace(int route) {
        int slot = from[shop.firstOperation(route)];
        for (int op = shop.firstOperation(route); op < shop.endOperation(route); op++) {
            // The table rises, so its value is attained in the last slot that still has it.
            long[] table = rest[op];
            long cost = table[slot];
            for (int high = Math.min(to[op], grid.slots); slot < high; ) {
                int middle = (slot + high + 1) >>> 1;
                if (table[middle] == cost) {
                    slot = middle;
                } else {
                    high = middle - 1;
                }
            }
            for (int each = shop.firstOption(op); each < shop.endOption(op) && option[op] < 0; each++) {
                Stretch part = windows.allows(each, slot) ? grid.at(each, slot) : null;
                if (part != null
                        && part.cost(slot) + tariff.payment(each, part, slot) + onward(op, part, slot) == cost) {
                    option[op] = each;
                    stretch[op] = part;
                }
            }
            start[op] = slot;
            slot = Math.min(grid.slots, slot + stretch[op].lag());
        }
    }
}
