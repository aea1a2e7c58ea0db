package dev.gapless.exact.latework;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import java.util.Arrays;

/** The beginning of a schedule, in ticks: operations appended to their machines as early as possible. */
final class Prefix {
    private static final long DEFERRED = 1L << 53;

    private final Grid grid;
    private final Shop shop;
    private final long[] jobFree;
    private final long[] machineFree;

    /** Per job, its last placed operation, or -1. */
    private final int[] latest;

    private final int[] option;
    private final long[] start;

    Prefix(Grid grid) {
        this.grid = grid;
        shop = grid.shop;
        jobFree = new long[shop.jobs()];
        machineFree = new long[shop.machines()];
        latest = new int[shop.jobs()];
        option = new int[shop.operations()];
        start = new long[shop.operations()];
        clear();
    }

    Prefix(Prefix other) {
        grid = other.grid;
        shop = other.shop;
        jobFree = other.jobFree.clone();
        machineFree = other.machineFree.clone();
        latest = other.latest.clone();
        option = other.option.clone();
        start = other.start.clone();
    }

    void clear() {
        Arrays.fill(jobFree, 0);
        Arrays.fill(machineFree, 0);
        Arrays.fill(latest, -1);
        Arrays.fill(option, ShopSolution.SKIPPED);
        Arrays.fill(start, DEFERRED);
    }

    boolean hasBegun(int job) {
        return latest[job] >= 0;
    }

    boolean holds(int op) {
        return option[op] != ShopSolution.SKIPPED;
    }

    /** A route's next operation, or -1 if it is finished or its job has taken another. */
    int next(int route) {
        int op = latest[shop.jobOfRoute(route)];
        if (op < 0) {
            return shop.firstOperation(route);
        }
        return shop.routeOf(op) != route || shop.isLast(op) ? -1 : op + 1;
    }

    long earliest(int job, int each) {
        return shop.duration(each) == 0 ? jobFree[job] : Math.max(jobFree[job], machineFree[shop.machine(each)]);
    }

    /** Appends an option of a route's next operation, and returns its start. */
    long place(int each) {
        int op = shop.operationOf(each);
        int job = shop.jobOf(op);
        option[op] = each;
        start[op] = earliest(job, each);
        latest[job] = op;
        jobFree[job] = start[op] + shop.duration(each);
        if (shop.duration(each) > 0) {
            machineFree[shop.machine(each)] = jobFree[job];
        }
        return start[op];
    }

    /** Offers this beginning with everything else deferred, if that beats the run's best. */
    void offerTo(Run<ShopSolution> run) {
        long cost = 0;
        for (int job = 0; job < latest.length; job++) {
            int op = latest[job];
            long late = op < 0 ? shop.length(routeOf(job)) : Math.max(0, jobFree[job] - grid.due[job]) + shop.tail(op);
            cost += shop.weight(job) * late;
        }
        if (cost < run.upper()) {
            run.offer(completed());
        }
    }

    private ShopSolution completed() {
        int[] chosen = option.clone();
        for (int job = 0; job < latest.length; job++) {
            int route = routeOf(job);
            for (int op = shop.firstOperation(route); op < shop.endOperation(route); op++) {
                chosen[op] = holds(op) ? option[op] : shop.fastest(op);
            }
        }
        return ShopSolutions.earliest(shop, chosen, start);
    }

    /** The route that a job has begun, or else its shortest. */
    private int routeOf(int job) {
        if (hasBegun(job)) {
            return shop.routeOf(latest[job]);
        }
        int shortest = shop.firstRoute(job);
        for (int route = shortest + 1; route < shop.endRoute(job); route++) {
            shortest = shop.length(route) < shop.length(shortest) ? route : shortest;
        }
        return shortest;
    }
}
