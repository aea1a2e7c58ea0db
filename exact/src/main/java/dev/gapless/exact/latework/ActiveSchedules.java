package dev.gapless.exact.latework;

import dev.gapless.core.problem.Shop;
import java.util.ArrayList;
import java.util.List;

/**
 * The rule of Giffler and Thompson: the machine on which some operation can end first starts its next one before that
 * time. It holds for every optimal schedule that defers least and, among those, has the least sum of starts, and so
 * may be mixed with any other branching. It works in ticks, which keeps the search exact on a coarse grid.
 */
final class ActiveSchedules {
    private ActiveSchedules() {}

    /**
     * The option that can end first among those that start before their due date, or -1. One that has no alternative
     * counts even when ruled out, since a schedule that left room for it would be no worse with it.
     */
    static int firstToEnd(Grid grid, OptionWindows windows, Prefix prefix) {
        Shop shop = grid.shop;
        int first = -1;
        long firstEnd = Long.MAX_VALUE;
        for (int route = 0; route < shop.routes(); route++) {
            int op = prefix.next(route);
            if (op < 0) {
                continue;
            }
            int job = shop.jobOfRoute(route);
            for (int option = shop.firstOption(op); option < shop.endOption(op); option++) {
                long start = prefix.earliest(job, option);
                if (start >= grid.due[job]) {
                    windows.close(option);
                } else if (start + shop.duration(option) < firstEnd
                        && (windows.isOpen(option) || hasNoAlternative(shop, prefix, op))) {
                    first = option;
                    firstEnd = start + shop.duration(option);
                }
            }
        }
        return first;
    }

    /** The ways to go on, given {@link #firstToEnd}. There are none if the windows hold no such schedule. */
    static List<Decision> continuations(Grid grid, OptionWindows windows, Prefix prefix, int first) {
        Shop shop = grid.shop;
        int firstOp = shop.operationOf(first);
        if (!hasNoAlternative(shop, prefix, firstOp) && !windows.isSettled(shop, first)) {
            return Decision.useOrAvoid(first);
        }
        long firstEnd = prefix.earliest(shop.jobOf(firstOp), first) + shop.duration(first);
        List<Decision> decisions = new ArrayList<>();
        for (int route = 0; route < shop.routes(); route++) {
            int op = prefix.next(route);
            if (op < 0) {
                continue;
            }
            for (int option = shop.firstOption(op); option < shop.endOption(op); option++) {
                long start = prefix.earliest(shop.jobOfRoute(route), option);
                boolean competes = option == first
                        || (shop.machine(option) == shop.machine(first)
                                && start < firstEnd
                                && shop.duration(first) > 0);
                if (competes && windows.first[option] <= grid.slot(start) && grid.slot(start) <= windows.last[option]) {
                    decisions.add(new Decision(Decision.Kind.PLACE, option, 0));
                }
            }
        }
        return decisions;
    }

    private static boolean hasNoAlternative(Shop shop, Prefix prefix, int op) {
        int job = shop.jobOf(op);
        return shop.endOption(op) - shop.firstOption(op) == 1
                && (prefix.hasBegun(job) || shop.endRoute(job) - shop.firstRoute(job) == 1);
    }
}
