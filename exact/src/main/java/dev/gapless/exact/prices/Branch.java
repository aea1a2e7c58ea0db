package dev.gapless.exact.prices;

import dev.gapless.core.problem.Shop;
import java.util.List;

/** What sets a child apart from its parent. */
record Branch(Kind kind, int option, int slot) {
    enum Kind {
        /** The option's operation runs, on any machine, and starts by the slot. */
        BY,
        /** It starts after the slot, or is not on its job's route. */
        AFTER,
        USE,
        AVOID,
        /** The option joins the schedule's beginning. */
        PLACE
    }

    static List<Branch> onUse(int option) {
        return List.of(new Branch(Kind.USE, option, 0), new Branch(Kind.AVOID, option, 0));
    }

    static List<Branch> onStart(int option, int slot) {
        return List.of(new Branch(Kind.BY, option, slot), new Branch(Kind.AFTER, option, slot));
    }

    void applyTo(SlotGrid grid, Subproblem node) {
        Shop shop = grid.shop;
        StartWindows windows = node.windows;
        int op = shop.operationOf(option);
        if (kind == Kind.AVOID) {
            windows.close(option);
            return;
        }
        for (int each = shop.firstOption(op); each < shop.endOption(op); each++) {
            switch (kind) {
                case BY -> windows.last[each] = Math.min(windows.last[each], slot);
                case AFTER -> windows.first[each] = Math.max(windows.first[each], slot + 1);
                default -> windows.last[each] = each == option ? windows.last[each] : -1;
            }
        }
        if (kind != Kind.AFTER) {
            windows.require(op);
        }
        if (kind == Kind.PLACE) {
            long start = node.beginning.place(option);
            windows.first[option] = grid.slot(start);
            windows.last[option] = grid.slot(start);
            int end = grid.slot(shop.end(option, start));
            for (int rival : grid.rivals[shop.machine(option)]) {
                if (shop.duration(option) > 0 && !node.beginning.holds(shop.operationOf(rival))) {
                    windows.first[rival] = Math.max(windows.first[rival], end);
                }
            }
        }
    }
}
