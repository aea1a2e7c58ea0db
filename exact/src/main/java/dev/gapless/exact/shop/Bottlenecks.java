package dev.gapless.exact.shop;

import dev.gapless.core.problem.Shop;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Bounds on the makespan from the longest job, and from the work that cannot avoid a machine. */
public final class Bottlenecks {
    private Bottlenecks() {}

    public static long makespan(Shop shop) {
        long bound = 0;
        long work = 0;
        for (int job = 0; job < shop.jobs(); job++) {
            long length = IntStream.range(shop.firstRoute(job), shop.endRoute(job))
                    .mapToLong(shop::length)
                    .min()
                    .orElseThrow();
            bound = Math.max(bound, length);
            work += length;
        }
        bound = Math.max(bound, (work + shop.machines() - 1) / shop.machines());
        Map<Integer, List<Integer>> forced = IntStream.range(0, shop.operations())
                .filter(op -> shop.endOption(op) == shop.firstOption(op) + 1)
                .filter(op -> shop.endRoute(shop.jobOf(op)) == shop.firstRoute(shop.jobOf(op)) + 1)
                .boxed()
                .collect(Collectors.groupingBy(op -> shop.machine(shop.firstOption(op))));
        for (List<Integer> operations : forced.values()) {
            bound = Math.max(bound, preemptive(shop, operations));
        }
        return bound;
    }

    /** Jackson's preemptive schedule, which attains the largest least head + work + least tail of any set. */
    private static long preemptive(Shop shop, List<Integer> operations) {
        int[] byHead = operations.stream()
                .sorted(Comparator.comparingLong(shop::head))
                .mapToInt(Integer::intValue)
                .toArray();
        long[] left = Arrays.stream(byHead).mapToLong(shop::shortest).toArray();
        PriorityQueue<Integer> ready = new PriorityQueue<>(Comparator.comparingLong(rank -> -shop.tail(byHead[rank])));
        long time = 0;
        long bound = 0;
        for (int next = 0; next < byHead.length || !ready.isEmpty(); ) {
            long arrival = next < byHead.length ? shop.head(byHead[next]) : Long.MAX_VALUE;
            if (!ready.isEmpty() && left[ready.element()] <= arrival - time) {
                int done = ready.remove();
                time += left[done];
                bound = Math.max(bound, time + shop.tail(byHead[done]));
            } else {
                if (!ready.isEmpty()) {
                    left[ready.element()] -= arrival - time;
                }
                time = arrival;
                ready.add(next++);
            }
        }
        return bound;
    }
}
