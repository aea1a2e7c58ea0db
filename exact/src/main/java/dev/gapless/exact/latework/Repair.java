package dev.gapless.exact.latework;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;

/** Turns a sample of paths into a schedule, by dispatching operations in the order of their mean starts. */
final class Repair {
    private final Grid grid;
    private final Shop shop;
    private final Prefix prefix;
    private final int[] route;
    private final int[] option;
    private final double[] targetStart;

    /** Per job, the option that it would start next, or -1. */
    private final int[] waiting;

    Repair(Grid grid) {
        this.grid = grid;
        shop = grid.shop;
        prefix = new Prefix(grid);
        route = new int[shop.jobs()];
        waiting = new int[shop.jobs()];
        option = new int[shop.operations()];
        targetStart = new double[shop.operations()];
    }

    void offer(PathSample sample, Run<ShopSolution> run) {
        for (int op = 0; op < option.length; op++) {
            option[op] = sample.usualOption(op);
            targetStart[op] = sample.share(option[op]) < 0.3 ? Double.POSITIVE_INFINITY : sample.meanStart(op);
        }
        for (int job = 0; job < route.length; job++) {
            route[job] = shop.firstRoute(job);
            for (int other = route[job] + 1; other < shop.endRoute(job); other++) {
                if (targetStart[shop.firstOperation(other)] < targetStart[shop.firstOperation(route[job])]) {
                    route[job] = other;
                }
            }
            waiting[job] = option[shop.firstOperation(route[job])];
        }
        prefix.clear();
        int placed = 0;
        for (int job = nextJob(); job >= 0 && (++placed % 128 != 0 || !run.stopped()); job = nextJob()) {
            prefix.place(waiting[job]);
            int op = prefix.next(route[job]);
            waiting[job] = op < 0 ? -1 : option[op];
        }
        prefix.offerTo(run);
    }

    /** Among the jobs that compete with the one that can end an operation first, the most eager; or -1. */
    private int nextJob() {
        int chosen = -1;
        long firstEnd = Long.MAX_VALUE;
        for (int job = 0; job < waiting.length; job++) {
            if (waiting[job] >= 0) {
                long start = prefix.earliest(job, waiting[job]);
                if (start >= grid.due[job]) {
                    waiting[job] = -1;
                } else if (start + shop.duration(waiting[job]) < firstEnd) {
                    firstEnd = start + shop.duration(waiting[job]);
                    chosen = job;
                }
            }
        }
        for (int job = 0; job < waiting.length; job++) {
            if (waiting[job] >= 0
                    && shop.machine(waiting[job]) == shop.machine(waiting[chosen])
                    && prefix.earliest(job, waiting[job]) < firstEnd
                    && targetStart[shop.operationOf(waiting[job])] < targetStart[shop.operationOf(waiting[chosen])]) {
                chosen = job;
            }
        }
        return chosen;
    }
}
