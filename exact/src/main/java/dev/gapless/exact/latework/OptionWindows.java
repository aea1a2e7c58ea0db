package dev.gapless.exact.latework;

import dev.gapless.core.problem.Shop;
import java.util.Arrays;

/** What is still allowed: the slots in which each option may start, and where each route may be broken off. */
final class OptionWindows {
    /** Per option. The option is ruled out if its first slot is after its last. */
    final int[] first;

    final int[] last;

    /** Per operation, whether it may be the first of its job to be deferred. */
    final boolean[] mayDefer;

    /** Allows every start between an operation's head and its due date. */
    OptionWindows(Grid grid) {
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

    OptionWindows(OptionWindows other) {
        first = other.first.clone();
        last = other.last.clone();
        mayDefer = other.mayDefer.clone();
    }

    boolean isOpen(int option) {
        return first[option] <= last[option];
    }

    /** An operation's one open option, or -1 if it has none or several. */
    int onlyOption(Shop shop, int op) {
        int only = -1;
        for (int option = shop.firstOption(op); option < shop.endOption(op); option++) {
            if (isOpen(option)) {
                if (only >= 0) {
                    return -1;
                }
                only = option;
            }
        }
        return only;
    }

    /** A job's one open route, or -1 if it has none or several. */
    int onlyRoute(Shop shop, int job) {
        int only = -1;
        for (int route = shop.firstRoute(job); route < shop.endRoute(job); route++) {
            int op = shop.firstOperation(route);
            boolean open = mayDefer[op];
            for (int option = shop.firstOption(op); option < shop.endOption(op); option++) {
                open |= isOpen(option);
            }
            if (open && only >= 0) {
                return -1;
            }
            only = open ? route : only;
        }
        return only;
    }

    /** Whether an operation must start before its due date. */
    boolean isRequired(Shop shop, int op) {
        for (int each = shop.firstOperation(shop.routeOf(op)); each <= op; each++) {
            if (mayDefer[each]) {
                return false;
            }
        }
        return onlyRoute(shop, shop.jobOf(op)) == shop.routeOf(op);
    }

    /** Whether an option must start before its due date. */
    boolean isSettled(Shop shop, int option) {
        int op = shop.operationOf(option);
        return onlyOption(shop, op) == option && isRequired(shop, op);
    }

    /** Makes an operation start before its due date, which rules out its job's other routes. */
    void require(Shop shop, int op) {
        int job = shop.jobOf(op);
        int end = shop.endOperation(shop.endRoute(job) - 1);
        for (int each = shop.firstOperation(shop.firstRoute(job)); each < end; each++) {
            if (shop.routeOf(each) != shop.routeOf(op)) {
                Arrays.fill(last, shop.firstOption(each), shop.endOption(each), -1);
                mayDefer[each] = false;
            } else if (each <= op) {
                mayDefer[each] = false;
            }
        }
    }

    void close(int option) {
        last[option] = -1;
    }
}
