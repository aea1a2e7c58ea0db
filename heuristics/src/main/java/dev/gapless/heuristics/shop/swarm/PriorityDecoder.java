package dev.gapless.heuristics.shop.swarm;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import java.util.Arrays;

/**
 * Turns priorities into a non-delay schedule: the machine that can start first takes, of the operations ready by then,
 * the one it prefers. With {@code mayWait} it is Giffler and Thompson's active schedule: the machine that can finish
 * first chooses among all that could start before then.
 */
final class PriorityDecoder {
    private static final long NOTHING_WAITS = Long.MAX_VALUE;

    private final Shop shop;
    private final int[] option;
    private final boolean mayWait;
    private final int[][] waiting;
    private final int[] waitingCount;
    private final long[] free;
    private final long[] ready;

    /** The last time at which an operation may become ready and still compete for the machine's next turn. */
    private final long[] cutOff;

    /** The visits are each machine's operations, less those of duration 0. */
    PriorityDecoder(Shop shop, int[] option, int[][] visits, boolean mayWait) {
        this.shop = shop;
        this.option = option;
        this.mayWait = mayWait;
        waiting = Arrays.stream(visits).map(int[]::clone).toArray(int[][]::new);
        waitingCount = new int[visits.length];
        free = new long[visits.length];
        cutOff = new long[visits.length];
        ready = new long[option.length];
    }

    /** A lower rank is preferred. Should the run stop midway, machines simply follow the ranks. */
    ShopSolution decode(long[] rank, Run<?> run) {
        long[] start = new long[option.length];
        Arrays.fill(waitingCount, 0);
        Arrays.fill(free, 0);
        Arrays.fill(cutOff, NOTHING_WAITS);
        for (int route = 0; route < shop.routes(); route++) {
            if (option[shop.firstOperation(route)] != ShopSolution.SKIPPED) {
                release(shop.firstOperation(route), 0, start);
            }
        }
        int placed = 0;
        for (int machine = nextMachine(); cutOff[machine] != NOTHING_WAITS; machine = nextMachine()) {
            if (++placed % 1024 == 0 && run.stopped()) {
                return ShopSolutions.earliest(shop, option, rank);
            }
            int op = takePreferred(machine, rank);
            start[op] = Math.max(free[machine], ready[op]);
            free[machine] = start[op] + shop.duration(option[op]);
            cutOff[machine] = NOTHING_WAITS;
            for (int place = 0; place < waitingCount[machine]; place++) {
                lowerCutOff(machine, waiting[machine][place]);
            }
            if (!shop.isLast(op)) {
                release(op + 1, free[machine], start);
            }
        }
        return new ShopSolution(option, start);
    }

    private void release(int first, long time, long[] start) {
        for (int op = first; op < shop.endOperation(shop.routeOf(first)); op++) {
            if (shop.duration(option[op]) > 0) {
                int machine = shop.machine(option[op]);
                ready[op] = time;
                waiting[machine][waitingCount[machine]++] = op;
                lowerCutOff(machine, op);
                return;
            }
            start[op] = time;
        }
    }

    private void lowerCutOff(int machine, int op) {
        long earliestStart = Math.max(free[machine], ready[op]);
        cutOff[machine] = Math.min(cutOff[machine], earliestStart + (mayWait ? shop.duration(option[op]) - 1 : 0));
    }

    private int nextMachine() {
        int next = 0;
        for (int machine = 1; machine < cutOff.length; machine++) {
            next = cutOff[machine] < cutOff[next] ? machine : next;
        }
        return next;
    }

    private int takePreferred(int machine, long[] rank) {
        int[] queue = waiting[machine];
        int preferred = -1;
        for (int place = 0; place < waitingCount[machine]; place++) {
            if (ready[queue[place]] <= cutOff[machine]
                    && (preferred < 0 || rank[queue[place]] < rank[queue[preferred]])) {
                preferred = place;
            }
        }
        int op = queue[preferred];
        queue[preferred] = queue[--waitingCount[machine]];
        return op;
    }
}
