package dev.gapless.exact.prices;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The beginning of a schedule without setups or resources, in ticks: each operation is appended as early as it can be.
 */
final class Beginning {
    private final JobCosts costs;
    private final Shop shop;
    private final long[] jobFree;
    private final long[] machineFree;

    /** Per job, its last placed operation, or -1. */
    private final int[] latest;

    private final ShopSolution placed;
    private long scaledCost;

    Beginning(JobCosts costs) {
        this.costs = costs;
        shop = costs.shop;
        jobFree = new long[shop.jobs()];
        machineFree = new long[shop.machines()];
        latest = new int[shop.jobs()];
        placed = new ShopSolution(new int[shop.operations()], new long[shop.operations()]);
        Arrays.fill(latest, -1);
        Arrays.fill(placed.option(), ShopSolution.SKIPPED);
    }

    Beginning(Beginning other) {
        costs = other.costs;
        shop = other.shop;
        jobFree = other.jobFree.clone();
        machineFree = other.machineFree.clone();
        latest = other.latest.clone();
        placed = shop.copy(other.placed);
        scaledCost = other.scaledCost;
    }

    boolean holds(int op) {
        return placed.runs(op);
    }

    /** A route's next operation, or -1 if it is finished, or its job has taken another or waits for another job. */
    int next(int route) {
        int job = shop.jobOfRoute(route);
        if (latest[job] >= 0) {
            return shop.routeOf(latest[job]) == route && !isFinished(job) ? latest[job] + 1 : -1;
        }
        for (int earlier : shop.limits().predecessors(job)) {
            if (!isFinished(earlier)) {
                return -1;
            }
        }
        return shop.firstOperation(route);
    }

    /** When an option of a next operation would start. That may be too late. */
    long earliest(int option) {
        int op = shop.operationOf(option);
        long ready = Math.max(
                costs.head[option], jobFree[shop.jobOf(op)] + shop.limits().minWait(op));
        return shop.duration(option) == 0
                ? ready
                : shop.firstStart(option, Math.max(ready, machineFree[shop.machine(option)]));
    }

    /** Appends an option of a next operation, which must not be too late, and returns its start. */
    long place(int option) {
        int op = shop.operationOf(option);
        int job = shop.jobOf(op);
        long start = earliest(option);
        long end = shop.end(option, start);
        placed.option()[op] = option;
        placed.start()[op] = start;
        latest[job] = op;
        jobFree[job] = end;
        if (end > start) {
            machineFree[shop.machine(option)] = end;
        }
        for (int later : shop.limits().successors(job)) {
            jobFree[later] = Math.max(jobFree[later], end);
        }
        scaledCost += costs.least(option, end, end);
        return start;
    }

    /** Offers it if it is a whole schedule and beats the run's best. */
    void offerTo(Run<ShopSolution> run) {
        if (costs.scale.unscaled(scaledCost) < run.upper()
                && IntStream.range(0, latest.length).allMatch(this::isFinished)) {
            run.offer(placed);
        }
    }

    private boolean isFinished(int job) {
        return latest[job] >= 0 && shop.isLast(latest[job]);
    }
}
