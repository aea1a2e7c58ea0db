package dev.gapless.exact.shop;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.Support;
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
        return Math.max(bound, tightest(shop).bound());
    }

    /** The operations forced onto one machine that have the largest least head + work + least tail. May be empty. */
    static List<Integer> criticalSet(Shop shop) {
        Peak peak = tightest(shop);
        List<Integer> latestFirst = peak.operations().stream()
                .filter(op -> shop.tail(op) >= peak.tail())
                .sorted(Comparator.comparingLong(op -> -shop.head(op)))
                .toList();
        long work = 0;
        for (int count = 1; count <= latestFirst.size(); count++) {
            int op = latestFirst.get(count - 1);
            work += shop.shortest(op);
            if (shop.head(op) + work + peak.tail() >= peak.bound()) {
                return latestFirst.subList(0, count);
            }
        }
        return latestFirst;
    }

    /** A machine's forced operations, their bound, and the tail of the one that attains it. */
    private record Peak(List<Integer> operations, long bound, long tail) {}

    private static Peak tightest(Shop shop) {
        // The general shop's rules only take schedules away.
        Support.GENERAL.require(shop.features(), "the bottleneck bound");
        Map<Integer, List<Integer>> forced = IntStream.range(0, shop.operations())
                .filter(op -> shop.endOption(op) == shop.firstOption(op) + 1)
                .filter(op -> shop.endRoute(shop.jobOf(op)) == shop.firstRoute(shop.jobOf(op)) + 1)
                .boxed()
                .collect(Collectors.groupingBy(op -> shop.machine(shop.firstOption(op))));
        return forced.values().stream()
                .map(operations -> preemptive(shop, operations))
                .max(Comparator.comparingLong(Peak::bound))
                .orElse(new Peak(List.of(), 0, 0));
    }

    /** Jackson's preemptive schedule, which attains the largest least head + work + least tail of any set. */
    private static Peak preemptive(Shop shop, List<Integer> operations) {
        int[] byHead = operations.stream()
                .sorted(Comparator.comparingLong(shop::head))
                .mapToInt(Integer::intValue)
                .toArray();
        long[] left = Arrays.stream(byHead).mapToLong(shop::shortest).toArray();
        PriorityQueue<Integer> ready = new PriorityQueue<>(Comparator.comparingLong(rank -> -shop.tail(byHead[rank])));
        long time = 0;
        long tail = 0;
        long bound = 0;
        for (int next = 0; next < byHead.length || !ready.isEmpty(); ) {
            long arrival = next < byHead.length ? shop.head(byHead[next]) : Long.MAX_VALUE;
            if (!ready.isEmpty() && left[ready.element()] <= arrival - time) {
                int done = ready.remove();
                time += left[done];
                if (time + shop.tail(byHead[done]) > bound) {
                    tail = shop.tail(byHead[done]);
                    bound = time + tail;
                }
            } else {
                if (!ready.isEmpty()) {
                    left[ready.element()] -= arrival - time;
                }
                time = arrival;
                ready.add(next++);
            }
        }
        return new Peak(operations, bound, tail);
    }
}
