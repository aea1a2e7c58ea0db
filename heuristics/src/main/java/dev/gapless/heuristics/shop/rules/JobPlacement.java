package dev.gapless.heuristics.shop.rules;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** Places whole jobs in turn, each operation in the earliest gap, on the route and machines that finish first. */
final class JobPlacement {
    private final Shop shop;
    private final BusySpans[] timelines;
    private final int[] option;
    private final long[] start;

    private JobPlacement(Shop shop) {
        this.shop = shop;
        timelines = new BusySpans[shop.machines()];
        Arrays.setAll(timelines, machine -> new BusySpans());
        option = new int[shop.operations()];
        start = new long[shop.operations()];
    }

    /** Once {@code hurry} holds, the remaining jobs no longer look for gaps. */
    static ShopSolution of(Shop shop, int[] order, BooleanSupplier hurry) {
        JobPlacement placement = new JobPlacement(shop);
        for (int job : order) {
            placement.place(job, !hurry.getAsBoolean());
        }
        return new ShopSolution(placement.option, placement.start);
    }

    private void place(int job, boolean useGaps) {
        int chosen = -1;
        long earliestEnd = Long.MAX_VALUE;
        for (int route = shop.firstRoute(job); route < shop.endRoute(job); route++) {
            long end = plan(route, useGaps);
            if (end < earliestEnd) {
                earliestEnd = end;
                chosen = route;
            }
        }
        for (int route = shop.firstRoute(job); route < shop.endRoute(job); route++) {
            for (int op = shop.firstOperation(route); op < shop.endOperation(route); op++) {
                if (route == chosen) {
                    timelines[shop.machine(option[op])].occupy(start[op], start[op] + shop.duration(option[op]));
                } else {
                    option[op] = ShopSolution.SKIPPED;
                    start[op] = 0;
                }
            }
        }
    }

    /** Times a route and gives its end. Its operations cannot overlap each other, so nothing needs reserving yet. */
    private long plan(int route, boolean useGaps) {
        long ready = 0;
        for (int op = shop.firstOperation(route); op < shop.endOperation(route); op++) {
            long earliestEnd = Long.MAX_VALUE;
            for (int each = shop.firstOption(op); each < shop.endOption(op); each++) {
                BusySpans timeline = timelines[shop.machine(each)];
                long duration = shop.duration(each);
                long begin = useGaps ? timeline.earliestFit(ready, duration) : Math.max(ready, timeline.end());
                if (begin + duration < earliestEnd) {
                    earliestEnd = begin + duration;
                    option[op] = each;
                    start[op] = begin;
                }
            }
            ready = earliestEnd;
        }
        return ready;
    }
}
