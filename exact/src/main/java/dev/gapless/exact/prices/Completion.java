package dev.gapless.exact.prices;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.Timetable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The branching that makes the search exact, for when the priced paths agree. It offers the schedules that it ends in.
 */
enum Completion {
    /**
     * The rule of Giffler and Thompson, in ticks: the machine on which an operation can end first starts its next one
     * before that time, and as early as it can. Where moving an operation earlier into idle time breaks no rule and
     * costs nothing, an optimal schedule with the least sum of starts obeys it, whatever other branching has done.
     */
    ACTIVE_SCHEDULES {
        @Override
        List<Branch> ways(SlotGrid grid, Subproblem node, Run<ShopSolution> run) {
            while (true) {
                List<Branch> ways = nextSteps(grid, node, run);
                if (ways.isEmpty() || run.stopped()) {
                    return ways;
                }
                if (ways.size() == 1) {
                    ways.get(0).applyTo(grid, node);
                } else if (!node.windows.separate()) {
                    return ways;
                }
            }
        }
    },

    /** Halves windows until one schedule is left. It rests on no dominance, but needs a slot for every tick. */
    EVERY_START {
        @Override
        List<Branch> ways(SlotGrid grid, Subproblem node, Run<ShopSolution> run) {
            StartWindows windows = node.windows;
            windows.separate();
            int widest = -1;
            int width = 0;
            for (int option = 0; option < windows.first.length; option++) {
                if (windows.isOpen(option) && !windows.isSettled(option)) {
                    return Branch.onUse(option);
                }
                if (windows.last[option] - windows.first[option] > width) {
                    width = windows.last[option] - windows.first[option];
                    widest = option;
                }
            }
            if (widest >= 0) {
                return Branch.onStart(widest, windows.first[widest] + width / 2);
            }
            offerSettled(grid.shop, windows, run);
            return List.of();
        }
    };

    /** Narrows a node by what is forced, and returns the ways to go on from there: none if it is finished. */
    abstract List<Branch> ways(SlotGrid grid, Subproblem node, Run<ShopSolution> run);

    /** Waiting can pay under earliness, and an operation that moves earlier may find a resource taken. */
    static Completion of(Shop shop) {
        return shop.features().contains(Feature.EARLINESS) || shop.features().contains(Feature.RESOURCES)
                ? EVERY_START
                : ACTIVE_SCHEDULES;
    }

    private static List<Branch> nextSteps(SlotGrid grid, Subproblem node, Run<ShopSolution> run) {
        Shop shop = grid.shop;
        int[] candidates = new int[shop.options()];
        int count = 0;
        int first = -1;
        long firstEnd = Long.MAX_VALUE;
        for (int route = 0; route < shop.routes(); route++) {
            int op = node.beginning.next(route);
            for (int option = op < 0 ? 0 : shop.firstOption(op); op >= 0 && option < shop.endOption(op); option++) {
                long start = node.beginning.earliest(option);
                if (grid.costs.tooLate(option, start)) {
                    node.windows.close(option);
                } else if (node.windows.isOpen(option)) {
                    candidates[count++] = option;
                    first = shop.end(option, start) < firstEnd ? option : first;
                    firstEnd = Math.min(firstEnd, shop.end(option, start));
                }
            }
        }
        if (first < 0) {
            node.beginning.offerTo(run);
            return List.of();
        }
        return node.windows.isSettled(first)
                ? placements(grid, node, Arrays.copyOf(candidates, count), first, firstEnd)
                : Branch.onUse(first);
    }

    private static List<Branch> placements(SlotGrid grid, Subproblem node, int[] candidates, int first, long firstEnd) {
        Shop shop = grid.shop;
        List<Branch> ways = new ArrayList<>();
        for (int option : candidates) {
            if (option == first || (shop.machine(option) == shop.machine(first) && shop.duration(first) > 0)) {
                long start = node.beginning.earliest(option);
                if ((option == first || start < firstEnd) && node.windows.allows(option, grid.slot(start))) {
                    ways.add(new Branch(Branch.Kind.PLACE, option, 0));
                }
            }
        }
        return ways;
    }

    /** If the starts that are left form a valid schedule, the timetable keeps them. */
    private static void offerSettled(Shop shop, StartWindows windows, Run<ShopSolution> run) {
        int[] chosen = new int[shop.operations()];
        long[] start = new long[chosen.length];
        Arrays.fill(chosen, ShopSolution.SKIPPED);
        for (int option = 0; option < shop.options(); option++) {
            if (windows.isOpen(option)) {
                chosen[shop.operationOf(option)] = option;
                start[shop.operationOf(option)] = windows.first[option];
            }
        }
        int complete = 0;
        for (int route = 0; route < shop.routes(); route++) {
            int from = shop.firstOperation(route);
            int to = shop.endOperation(route);
            if (Arrays.stream(chosen, from, to).allMatch(option -> option != ShopSolution.SKIPPED)) {
                complete++;
            } else {
                Arrays.fill(chosen, from, to, ShopSolution.SKIPPED);
            }
        }
        if (complete == shop.jobs()) {
            Timetable.of(shop, chosen, start, op -> start[op]).ifPresent(run::offer);
        }
    }
}
