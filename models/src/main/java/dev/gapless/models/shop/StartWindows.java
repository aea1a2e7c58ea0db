package dev.gapless.models.shop;

import dev.gapless.core.Criterion;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.TimeLimits;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntToLongFunction;

/** When each operation of a general shop can start, in a schedule that ends by the horizon and is within a cost. */
final class StartWindows {
    private final Shop shop;
    private final TimeLimits limits;
    private final long[] earliest;
    private final long[] latest;

    private StartWindows(Shop shop) {
        this.shop = shop;
        limits = shop.limits();
        earliest = new long[shop.operations()];
        latest = new long[shop.operations()];
    }

    static ShopIntervals.Windows of(Shop shop, long ceiling) {
        StartWindows windows = new StartWindows(shop);
        windows.passForward();
        windows.passBackward(ceiling);
        return new ShopIntervals.Windows(op -> windows.earliest[op], op -> windows.latest[op], false);
    }

    /** Each job as if it had the machines to itself. */
    private void passForward() {
        long[] jobEnd = new long[shop.jobs()];
        for (int job : limits.jobsInOrder()) {
            long ready = Arrays.stream(limits.predecessors(job))
                    .mapToLong(earlier -> jobEnd[earlier])
                    .reduce(limits.release(job), Math::max);
            jobEnd[job] = Long.MAX_VALUE;
            for (int route = shop.firstRoute(job); route < shop.endRoute(job); route++) {
                long time = ready;
                for (int op = shop.firstOperation(route); op < shop.endOperation(route); op++) {
                    time = earliestEnd(op, time + limits.minWait(op));
                }
                jobEnd[job] = Math.min(jobEnd[job], time);
            }
        }
    }

    /** Also records the earliest start. */
    private long earliestEnd(int op, long ready) {
        long from = limits.fixedStart(op) == TimeLimits.NONE ? ready : Math.max(ready, limits.fixedStart(op));
        long end = Long.MAX_VALUE;
        earliest[op] = Long.MAX_VALUE;
        for (int option = shop.firstOption(op); option < shop.endOption(op); option++) {
            long start = shop.firstStart(option, from);
            earliest[op] = Math.min(earliest[op], start);
            end = Math.min(end, shop.end(option, start));
        }
        return end;
    }

    private void passBackward(long ceiling) {
        long[] jobEnd = affordableEnds(ceiling);
        int[] order = limits.jobsInOrder();
        for (int rank = order.length - 1; rank >= 0; rank--) {
            int job = order[rank];
            long jobStart = Long.MIN_VALUE;
            for (int route = shop.firstRoute(job); route < shop.endRoute(job); route++) {
                long time = Math.min(jobEnd[job], limits.deadline(job));
                for (int op = shop.endOperation(route) - 1; op >= shop.firstOperation(route); op--) {
                    latest[op] = Math.min(time - shop.shortest(op), limits.fixedStart(op));
                    time = latest[op] - limits.minWait(op);
                }
                jobStart = Math.max(jobStart, time);
            }
            for (int earlier : limits.predecessors(job)) {
                jobEnd[earlier] = Math.min(jobEnd[earlier], jobStart);
            }
        }
    }

    /** No term is negative, so each alone is within the ceiling: C ≤ its origin + ceiling / rate. */
    private long[] affordableEnds(long ceiling) {
        long[] end = new long[shop.jobs()];
        Arrays.fill(end, shop.horizon());
        Map<Criterion, IntToLongFunction> origins = Map.of(
                Criterion.MAKESPAN, job -> 0,
                Criterion.FLOW_TIME, limits::release,
                Criterion.TARDINESS, shop::due,
                Criterion.MAX_TARDINESS, shop::due);
        origins.forEach((criterion, origin) -> {
            long[] rates = shop.objective().rates(criterion);
            for (int job = 0; job < end.length; job++) {
                if (rates[job] > 0 && ceiling / rates[job] < end[job] - origin.applyAsLong(job)) {
                    end[job] = origin.applyAsLong(job) + ceiling / rates[job];
                }
            }
        });
        return end;
    }
}
