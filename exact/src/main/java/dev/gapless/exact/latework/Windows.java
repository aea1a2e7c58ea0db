package dev.gapless.exact.latework;

import dev.gapless.core.problem.Shop;
import java.util.Arrays;

/** What is still allowed: the slots in which each option may start, and where each route may be broken off. */
final class Windows {
    /** Per option. The option is ruled out if its first slot is after its last. */
    final int[] first;

    final int[] last;

    /** Per operation, whether it may be the first of its job to be deferred. */
    final boolean[] mayDefer;

    /** Allows every start between an operation's head and its due date. */
    Windows(Grid grid) {
        Shop shop = grid.shop;
        first = new int[shop.options()];
        last = new int[shop.options()];
        mayDefer = new boolean[shop.operations()];
        Arrays.fill(mayDefer, true);
        for (int option = 0; option < first.length; option++) {
            int op = shop.operationOf(option);
            long due = grid.due[shop.jobOf(op)];
            first[option] = grid.slot(shop.head(op));
            last[option] = shop.head(op) < due ? grid.slot(due - 1) : -1;
        }
    }

    Windows(Windows other) {
        first = other.first.clone();
        last = other.last.clone();
        mayDefer = other.mayDefer.clone();
    }

    boolean isOpen(int option) {
        return first[option] <= last[option];
    }

    void close(int option) {
        last[option] = -1;
    }
}
