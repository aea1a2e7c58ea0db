package dev.gapless.models.shop;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.TimeLimits;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * When each operation can run if its route is followed, given its job's last end, the time limits and the least work
 * around it. Machines are left out. A window may be too short for its operation, and then the route cannot be followed.
 */
final class MipWindows {
    private final Shop shop;
    private final TimeLimits limits;
    private final long[] lastEnd;
    private final long[] earliestStart;
    private final long[] latestEnd;

    MipWindows(Shop shop, IntToLongFunction lastEndOfJob) {
        this.shop = shop;
        lastEnd = IntStream.range(0, shop.jobs()).mapToLong(lastEndOfJob).toArray();
        limits = shop.limits();
        earliestStart = new long[shop.operations()];
        latestEnd = new long[shop.operations()];
        int[] jobs = limits.jobsInOrder();
        Arrays.stream(jobs).forEach(this::forwards);
        for (int rank = jobs.length - 1; rank >= 0; rank--) {
            backwards(jobs[rank]);
        }
    }

    long horizon() {
        return Arrays.stream(lastEnd).max().orElse(0);
    }

    long earliestStart(int op) {
        return earliestStart[op];
    }

    long earliestEnd(int op) {
        return earliestStart[op] + shop.shortest(op);
    }

    long latestEnd(int op) {
        return latestEnd[op];
    }

    /** The latest start of an operation that takes so long. */
    long latestStart(int op, long duration) {
        return Math.min(latestEnd[op] - duration, limits.fixedStart(op));
    }

    /** The first operation of each of a job's routes. */
    IntStream firstOperations(int job) {
        return IntStream.range(shop.firstRoute(job), shop.endRoute(job)).map(shop::firstOperation);
    }

    /** The last operation of each of a job's routes. */
    IntStream lastOperations(int job) {
        return IntStream.range(shop.firstRoute(job), shop.endRoute(job)).map(route -> shop.endOperation(route) - 1);
    }

    private void forwards(int job) {
        long ready = Arrays.stream(limits.predecessors(job))
                .mapToLong(earlier -> lastOperations(earlier)
                        .mapToLong(this::earliestEnd)
                        .min()
                        .orElseThrow())
                .reduce(limits.release(job), Math::max);
        for (int op = shop.firstOperation(shop.firstRoute(job)); op < shop.endOperation(shop.endRoute(job) - 1); op++) {
            long fixed = limits.fixedStart(op) == TimeLimits.NONE ? 0 : limits.fixedStart(op);
            earliestStart[op] = Math.max(fixed, shop.isFirst(op) ? ready : earliestEnd(op - 1) + limits.minWait(op));
        }
    }

    private void backwards(int job) {
        long done = Arrays.stream(limits.successors(job))
                .mapToLong(later -> firstOperations(later)
                        .mapToLong(op -> latestStart(op, shop.shortest(op)))
                        .max()
                        .orElseThrow())
                .reduce(Math.min(lastEnd[job], limits.deadline(job)), Math::min);
        for (int op = shop.endOperation(shop.endRoute(job) - 1) - 1;
                op >= shop.firstOperation(shop.firstRoute(job));
                op--) {
            latestEnd[op] =
                    shop.isLast(op) ? done : latestStart(op + 1, shop.shortest(op + 1)) - limits.minWait(op + 1);
        }
    }
}
