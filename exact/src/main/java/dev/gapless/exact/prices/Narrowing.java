package dev.gapless.exact.prices;

import dev.gapless.core.problem.Shop;
import dev.gapless.exact.tree.CostScale;
import java.util.Arrays;

/** Narrows windows by reduced cost: a start goes if the cheapest path through it would use up the node's whole gap. */
final class Narrowing {
    private static final long NEVER = CostScale.NEVER;

    private final SlotGrid grid;
    private final Shop shop;
    private final CheapestPaths paths;

    /** Per slot, the least cost of the route so far if the operation in hand may start there. */
    private final long[] ready;

    /** Per slot, the least cost of a route that lets the next operation start from exactly there. */
    private final long[] arrival;

    Narrowing(SlotGrid grid, CheapestPaths paths) {
        this.grid = grid;
        this.paths = paths;
        shop = grid.shop;
        ready = new long[grid.slots + 1];
        arrival = new long[grid.slots + 1];
    }

    /** Keeps what lies on a path that costs at most {@code room} more than its job's cheapest, as last solved. */
    void apply(StartWindows windows, long room) {
        for (int op = 0; op < shop.operations(); op++) {
            int first = grid.slots;
            int last = -1;
            for (int option = shop.firstOption(op); option < shop.endOption(op); option++) {
                if (windows.isOpen(option)) {
                    first = Math.min(first, windows.first[option]);
                    last = Math.max(last, windows.last[option]);
                }
            }
            long least = NEVER;
            for (int slot = shop.isFirst(op) ? first : 0; slot <= last; slot++) {
                least = shop.isFirst(op) ? 0 : Math.min(least, arrival[slot]);
                ready[slot] = least;
            }
            Arrays.fill(arrival, NEVER);
            long most = Math.min(NEVER - 1, paths.cheapest[shop.jobOf(op)] + room);
            for (int option = shop.firstOption(op); option < shop.endOption(op); option++) {
                narrow(windows, op, option, most);
            }
        }
    }

    private void narrow(StartWindows windows, int op, int option, long most) {
        int first = grid.slots;
        int last = -1;
        for (Stretch part : grid.stretches[option]) {
            int end = Math.min(part.last(), windows.last[option]);
            for (int slot = Math.max(part.first(), windows.first[option]); slot <= end; slot++) {
                long cost = ready[slot] + part.cost(slot) + paths.tariff.payment(option, part, slot);
                if (cost <= most - paths.onward(op, part, slot)) {
                    first = Math.min(first, slot);
                    last = slot;
                    int next = Math.min(grid.slots, slot + part.lag());
                    arrival[next] = Math.min(arrival[next], cost);
                }
            }
        }
        windows.first[option] = first;
        windows.last[option] = last;
    }
}
