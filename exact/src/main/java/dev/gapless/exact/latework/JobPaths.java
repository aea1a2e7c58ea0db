package dev.gapless.exact.latework;

import dev.gapless.core.problem.Shop;
import java.util.Arrays;

/**
 * Each job's cheapest way through priced machines, as if it were alone: a shortest path over operations and start
 * slots, in exact integers.
 */
final class JobPaths {
    private final Grid grid;
    private final Shop shop;

    /** Per machine, the sum of the prices before each slot. */
    final long[][] paid;

    /** Per operation and slot, the least cost of it and the rest of its route if it starts no earlier. */
    final long[][] rest;

    /** Per job, the cost of its cheapest path. */
    final long[] cheapest;

    /** Per operation, its option on the cheapest path, or -1 if it is deferred or on another route. */
    final int[] option;

    final int[] start;

    /** Per job, the route of its cheapest path. */
    final int[] route;

    /** Per operation, the slots for which {@link #rest} is kept. */
    private final int[] from;

    private final int[] to;

    /** What follows a route's last operation. */
    private final long[] nothing;

    private OptionWindows windows;

    JobPaths(Grid grid) {
        this.grid = grid;
        shop = grid.shop;
        paid = new long[shop.machines()][2 * grid.slots + 1];
        rest = new long[shop.operations()][];
        Arrays.setAll(rest, op -> new long[grid.slot(grid.due[shop.jobOf(op)]) + 1]);
        cheapest = new long[shop.jobs()];
        route = new int[shop.jobs()];
        option = new int[shop.operations()];
        start = new int[shop.operations()];
        from = new int[shop.operations()];
        to = new int[shop.operations()];
        nothing = new long[grid.slots];
        windows = new OptionWindows(grid);
    }

    /** Must be called again whenever the windows have changed. */
    void restrictTo(OptionWindows allowed) {
        windows = allowed;
        for (int op = 0; op < from.length; op++) {
            from[op] = shop.isFirst(op) ? 0 : grid.slots;
            to[op] = 0;
        }
        for (int each = 0; each < shop.options(); each++) {
            if (allowed.isOpen(each)) {
                int op = shop.operationOf(each);
                cover(op, allowed.first[each], allowed.last[each]);
                int lastOnTime = Math.min(allowed.last[each], grid.lastOnTime[each]);
                if (!shop.isLast(op) && allowed.first[each] <= lastOnTime) {
                    cover(op + 1, allowed.first[each] + grid.length[each], lastOnTime + grid.length[each]);
                }
            }
        }
    }

    private void cover(int op, int first, int last) {
        from[op] = Math.min(from[op], first);
        to[op] = Math.max(to[op], last);
    }

    /** Finds every job's cheapest path and returns their total, or {@link Grid#NEVER} if some job has none. */
    long solve() {
        long total = 0;
        for (int job = 0; job < cheapest.length; job++) {
            cheapest[job] = Grid.NEVER;
            for (int each = shop.firstRoute(job); each < shop.endRoute(job); each++) {
                int first = shop.firstOperation(each);
                for (int op = shop.endOperation(each) - 1; op >= first; op--) {
                    option[op] = -1;
                    tabulate(job, op);
                }
                if (rest[first][0] < cheapest[job]) {
                    cheapest[job] = rest[first][0];
                    route[job] = each;
                }
            }
            if (cheapest[job] == Grid.NEVER) {
                return Grid.NEVER;
            }
            total += cheapest[job];
            trace(job);
        }
        return total;
    }

    private void tabulate(int job, int op) {
        if (from[op] > to[op]) {
            return;
        }
        long[] table = rest[op];
        long deferred = deferral(op);
        boolean blank = true;
        for (int each = shop.firstOption(op); each < shop.endOption(op); each++) {
            if (windows.isOpen(each) && blank) {
                Arrays.fill(table, windows.last[each] + 1, to[op] + 1, deferred);
                long best = sweep(job, op, each, deferred);
                Arrays.fill(table, from[op], windows.first[each], best);
                blank = false;
            } else if (windows.isOpen(each)) {
                long best = Grid.NEVER;
                for (int slot = windows.last[each]; slot >= from[op]; slot--) {
                    best = slot < windows.first[each] ? best : Math.min(best, startingAt(job, op, each, slot));
                    table[slot] = Math.min(table[slot], best);
                }
            }
        }
        if (blank) {
            Arrays.fill(table, from[op], to[op] + 1, deferred);
        }
    }

    /** The running minimum of {@link #startingAt} over an option's window, written out for speed. */
    private long sweep(int job, int op, int each, long deferred) {
        long[] table = rest[op];
        long[] sums = paid[shop.machine(each)];
        int length = grid.length[each];
        int first = windows.first[each];
        int last = windows.last[each];
        int firstLate = Math.max(first, grid.lastOnTime[each] + 1);
        long best = deferred;
        if (firstLate <= last) {
            long late = spill(job, op, each, last);
            long slope = grid.weight[job] * grid.width;
            for (int slot = last; slot >= firstLate; slot--) {
                best = Math.min(best, sums[slot + length] - sums[slot] + late);
                table[slot] = best;
                late -= slope;
            }
        }
        long[] next = shop.isLast(op) ? nothing : rest[op + 1];
        return sweepOnTime(table, sums, next, length, first, Math.min(last, firstLate - 1), best);
    }

    /** The hottest loop, kept small so that it compiles early and alone. */
    private static long sweepOnTime(
            long[] table, long[] sums, long[] next, int length, int first, int last, long later) {
        long best = later;
        for (int slot = last; slot >= first; slot--) {
            long cost = sums[slot + length] - sums[slot] + next[slot + length];
            best = cost < best ? cost : best;
            table[slot] = best;
        }
        return best;
    }

    /** The least cost of an option that starts in a slot of its window, with the rest of its route. */
    long startingAt(int job, int op, int each, int slot) {
        long price = price(each, slot);
        if (slot > grid.lastOnTime[each]) {
            return price + spill(job, op, each, slot);
        }
        return shop.isLast(op) ? price : price + rest[op + 1][slot + grid.length[each]];
    }

    long price(int each, int slot) {
        long[] sums = paid[shop.machine(each)];
        return sums[slot + grid.length[each]] - sums[slot];
    }

    /** The cost of an option that runs past the due date, which defers all that follows. */
    private long spill(int job, int op, int each, int slot) {
        long late = grid.late(job, each, slot);
        return shop.isLast(op) ? late : late + deferral(op + 1);
    }

    long deferral(int op) {
        return windows.mayDefer[op] ? grid.deferral[op] : Grid.NEVER;
    }

    /** The last slot in which a rising table still has the value of the first. */
    private static int lastAt(long[] table, int first, int last) {
        long value = table[first];
        int slot = first;
        for (int count = last - first + 1; count > 1; count -= count >> 1) {
            slot += (count >> 1) & (int) ((table[slot + (count >> 1)] - value - 1) >> 63);
        }
        return slot;
    }

    private void trace(int job) {
        int slot = 0;
        for (int op = shop.firstOperation(route[job]); op < shop.endOperation(route[job]); op++) {
            long cost = rest[op][slot];
            if (cost == deferral(op)) {
                return;
            }
            slot = lastAt(rest[op], slot, to[op]);
            int each = shop.firstOption(op);
            while (each + 1 < shop.endOption(op)
                    && (slot < windows.first[each]
                            || slot > windows.last[each]
                            || startingAt(job, op, each, slot) != cost)) {
                each++;
            }
            option[op] = each;
            start[op] = slot;
            if (slot > grid.lastOnTime[each]) {
                return;
            }
            slot += grid.length[each];
        }
    }
}
