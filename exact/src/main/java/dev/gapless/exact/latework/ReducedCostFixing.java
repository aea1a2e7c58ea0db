package dev.gapless.exact.latework;

import dev.gapless.core.problem.Shop;
import java.util.Arrays;

/**
 * Narrows windows without losing any schedule within a limit: by reduced cost, and by the slots that an operation
 * occupies wherever it starts.
 */
final class ReducedCostFixing {
    private final Grid grid;
    private final Shop shop;
    private final JobPaths paths;

    /** Per slot, the least cost of the route so far with its last operation ending there. */
    private long[] before;

    private long[] after;
    private int beforeFrom;
    private int beforeTo;
    private int afterFrom;
    private int afterTo;

    /** The least cost of the route so far, on time or not. */
    private long reached;

    ReducedCostFixing(Grid grid, JobPaths paths) {
        this.grid = grid;
        this.paths = paths;
        shop = grid.shop;
        before = new long[grid.slots];
        after = new long[grid.slots];
        Arrays.fill(before, Grid.NEVER);
        Arrays.fill(after, Grid.NEVER);
    }

    /** Keeps what lies on a path that costs at most {@code room} more than its job's cheapest, as last solved. */
    void byReducedCost(OptionWindows windows, long room) {
        for (int route = 0; route < shop.routes(); route++) {
            int job = shop.jobOfRoute(route);
            long most = Math.min(Grid.NEVER - 1, paths.cheapest[job] + room);
            before[0] = 0;
            beforeFrom = 0;
            beforeTo = 0;
            reached = 0;
            for (int op = shop.firstOperation(route); op < shop.endOperation(route); op++) {
                windows.mayDefer[op] &= reached + grid.deferral[op] <= most;
                reached = Grid.NEVER;
                afterFrom = grid.slots;
                afterTo = -1;
                for (int option = shop.firstOption(op); option < shop.endOption(op); option++) {
                    narrow(windows, job, option, most);
                }
                advance();
            }
            afterTo = -1;
            advance();
        }
    }

    private void narrow(OptionWindows windows, int job, int option, long most) {
        int op = shop.operationOf(option);
        int opens = windows.first[option];
        int first = Integer.MAX_VALUE;
        int last = -1;
        long ready = Grid.NEVER;
        for (int slot = beforeFrom; slot <= windows.last[option]; slot++) {
            ready = Math.min(ready, before[slot]);
            if (slot >= opens && paths.startingAt(job, op, option, slot) <= most - ready) {
                first = Math.min(first, slot);
                last = slot;
                long cost = ready + paths.price(option, slot);
                if (slot > grid.lastOnTime[option]) {
                    cost += grid.late(job, option, slot);
                } else {
                    int end = slot + grid.length[option];
                    after[end] = Math.min(after[end], cost);
                    afterFrom = Math.min(afterFrom, end);
                    afterTo = Math.max(afterTo, end);
                }
                reached = Math.min(reached, cost);
            }
        }
        windows.first[option] = last < 0 ? opens : first;
        windows.last[option] = last;
    }

    private void advance() {
        if (beforeFrom <= beforeTo) {
            Arrays.fill(before, beforeFrom, beforeTo + 1, Grid.NEVER);
        }
        long[] cleared = before;
        before = after;
        after = cleared;
        beforeFrom = afterFrom;
        beforeTo = afterTo;
    }

    /** Moves windows off the operations that must run. Tells whether anything changed. */
    boolean byCompulsoryParts(OptionWindows windows) {
        boolean changed = false;
        for (int job = 0; job < grid.due.length; job++) {
            int route = windows.onlyRoute(shop, job);
            if (route < 0) {
                continue;
            }
            for (int op = shop.firstOperation(route); op < shop.endOperation(route) && !windows.mayDefer[op]; op++) {
                int option = windows.onlyOption(shop, op);
                if (option >= 0 && grid.length[option] > 0) {
                    changed |= makeWay(windows, option);
                }
            }
        }
        return changed;
    }

    private boolean makeWay(OptionWindows windows, int certain) {
        boolean changed = false;
        int earliestEnd = windows.first[certain] + grid.length[certain];
        for (int other : grid.rivals[shop.machine(certain)]) {
            int lastBefore = windows.last[certain] - grid.length[other];
            if (other == certain || !windows.isOpen(other)) {
                continue;
            }
            if (windows.first[other] > lastBefore && windows.first[other] < earliestEnd) {
                windows.first[other] = earliestEnd;
                changed = true;
            }
            if (windows.last[other] > lastBefore && windows.last[other] < earliestEnd) {
                windows.last[other] = lastBefore;
                changed = true;
            }
        }
        return changed;
    }
}
