package dev.gapless.exact.shop;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import org.jspecify.annotations.Nullable;

/** A known schedule, asked what it would make of the Booleans of a {@link ShopEncoding}. */
final class Guide {
    /** Whether a guide takes the route or option of some index. */
    @FunctionalInterface
    interface Choice {
        boolean isMade(Guide guide, int index);
    }

    private final Shop shop;
    private final ShopSolution solution;
    private final boolean defersLateWork;
    private int @Nullable [] previous;

    Guide(Shop shop, ShopSolution solution, boolean defersLateWork) {
        this.shop = shop;
        this.solution = solution;
        this.defersLateWork = defersLateWork;
    }

    boolean takes(int route) {
        return solution.runs(shop.firstOperation(route));
    }

    boolean schedules(int op) {
        return solution.runs(op) && (!defersLateWork || start(op) < shop.due(shop.jobOf(op)));
    }

    boolean uses(int option) {
        return solution.option()[shop.operationOf(option)] == option && schedules(shop.operationOf(option));
    }

    long start(int op) {
        return solution.start()[op];
    }

    /** The end of an operation, or its start if it does not run. */
    long end(int op) {
        return solution.runs(op) ? ShopSolutions.end(shop, solution, op) : start(op);
    }

    long jobEnd(int job) {
        int route = shop.firstRoute(job);
        while (!takes(route)) {
            route++;
        }
        return end(shop.endOperation(route) - 1);
    }

    /** The operation directly before this one on its machine. */
    int previous(int op) {
        previous = previous == null ? ShopSolutions.previousOnMachine(shop, solution) : previous;
        return previous[op];
    }
}
