package dev.gapless.exact.prices;

import dev.gapless.core.problem.Shop;
import java.util.Arrays;
import java.util.stream.Stream;

/** The slots in which each option may still start. An option is ruled out if its first slot is after its last. */
final class StartWindows {
    final int[] first;
    final int[] last;

    private final SlotGrid grid;
    private final Shop shop;

    StartWindows(SlotGrid grid) {
        this.grid = grid;
        shop = grid.shop;
        first = Stream.of(grid.stretches)
                .mapToInt(all -> all.length == 0 ? 0 : all[0].first())
                .toArray();
        last = Stream.of(grid.stretches)
                .mapToInt(all -> all.length == 0 ? -1 : all[all.length - 1].last())
                .toArray();
    }

    StartWindows(StartWindows other) {
        grid = other.grid;
        shop = other.shop;
        first = other.first.clone();
        last = other.last.clone();
    }

    boolean isOpen(int option) {
        return first[option] <= last[option];
    }

    boolean allows(int option, int slot) {
        return first[option] <= slot && slot <= last[option];
    }

    void close(int option) {
        last[option] = -1;
    }

    /** Whether an option is open, and its job has no way around it. */
    boolean isSettled(int option) {
        int op = shop.operationOf(option);
        if (!isOpen(option) || openOptions(op) > 1) {
            return false;
        }
        int job = shop.jobOf(op);
        for (int route = shop.firstRoute(job); route < shop.endRoute(job); route++) {
            if (route != shop.routeOf(op) && openOptions(shop.firstOperation(route)) > 0) {
                return false;
            }
        }
        return true;
    }

    /** Rules out the other routes of an operation's job. */
    void require(int op) {
        int job = shop.jobOf(op);
        for (int route = shop.firstRoute(job); route < shop.endRoute(job); route++) {
            if (route != shop.routeOf(op)) {
                int end = shop.endOption(shop.endOperation(route) - 1);
                Arrays.fill(last, shop.firstOption(shop.firstOperation(route)), end, -1);
            }
        }
    }

    /** Moves windows off the options that must run, where only one order is left. Tells whether any changed. */
    boolean separate() {
        boolean changed = false;
        for (int certain = 0; certain < first.length; certain++) {
            if (grid.length[certain] > 0 && last[certain] < grid.slots && isSettled(certain)) {
                int end = Math.min(grid.slots, first[certain] + grid.length[certain]);
                for (int other : grid.rivals[shop.machine(certain)]) {
                    if (other != certain && isOpen(other)) {
                        changed |= exclude(other, last[certain] - grid.length[other], end);
                    }
                }
            }
        }
        return changed;
    }

    /** Trims the starts strictly between two slots off a window's ends. */
    private boolean exclude(int option, int after, int before) {
        if (first[option] > after && first[option] < before) {
            first[option] = before;
            return true;
        }
        if (last[option] > after && last[option] < before) {
            last[option] = after;
            return true;
        }
        return false;
    }

    private int openOptions(int op) {
        int count = 0;
        for (int option = shop.firstOption(op); option < shop.endOption(op); option++) {
            count += isOpen(option) ? 1 : 0;
        }
        return count;
    }
}
