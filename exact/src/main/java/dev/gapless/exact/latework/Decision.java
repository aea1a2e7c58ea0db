package dev.gapless.exact.latework;

import dev.gapless.core.problem.Shop;
import java.util.List;

/** What sets a child apart from its parent in the search. */
record Decision(Kind kind, int option, int slot) {
    enum Kind {
        /** The option's operation starts before its due date and by the slot, on any machine. */
        BY,
        /** It starts after the slot, is deferred, or is not on its job's route. */
        AFTER,
        /** The option starts before its due date. */
        USE,
        /** It does not. */
        AVOID,
        /** The option joins the schedule's beginning. */
        PLACE
    }

    static List<Decision> useOrAvoid(int option) {
        return List.of(new Decision(Kind.USE, option, 0), new Decision(Kind.AVOID, option, 0));
    }

    static List<Decision> byOrAfter(int option, int slot) {
        return List.of(new Decision(Kind.BY, option, slot), new Decision(Kind.AFTER, option, slot));
    }

    void applyTo(Grid grid, OptionWindows windows, Prefix prefix) {
        Shop shop = grid.shop;
        int op = shop.operationOf(option);
        if (kind != Kind.AFTER && kind != Kind.AVOID) {
            windows.require(shop, op);
        }
        for (int each = shop.firstOption(op); each < shop.endOption(op); each++) {
            if (kind == Kind.BY) {
                windows.last[each] = Math.min(windows.last[each], slot);
            } else if (kind == Kind.AFTER) {
                windows.first[each] = Math.max(windows.first[each], slot + 1);
            } else if ((each == option) == (kind == Kind.AVOID)) {
                windows.close(each);
            }
        }
        if (kind == Kind.PLACE) {
            place(grid, windows, prefix);
        }
    }

    private void place(Grid grid, OptionWindows windows, Prefix prefix) {
        Shop shop = grid.shop;
        long start = prefix.place(option);
        windows.first[option] = grid.slot(start);
        windows.last[option] = grid.slot(start);
        int end = grid.slot(start + shop.duration(option));
        int op = shop.operationOf(option);
        if (!shop.isLast(op)) {
            for (int each = shop.firstOption(op + 1); each < shop.endOption(op + 1); each++) {
                windows.first[each] = Math.max(windows.first[each], end);
            }
        }
        if (shop.duration(option) > 0) {
            for (int rival : grid.rivals[shop.machine(option)]) {
                if (!prefix.holds(shop.operationOf(rival))) {
                    windows.first[rival] = Math.max(windows.first[rival], end);
                }
            }
        }
    }
}
