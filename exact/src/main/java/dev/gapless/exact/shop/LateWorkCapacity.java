package dev.gapless.exact.shop;

import dev.gapless.core.Criterion;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.Support;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A quick bound on weighted late work. What must be done by a date and does not fit before it is late: on each machine
 * for the work that cannot avoid it, and on all machines together for whole jobs. Weights are split into layers, each
 * of which counts the late work of the jobs that are at least so heavy.
 */
public final class LateWorkCapacity {
    /** With more distinct weights, some are rounded down. */
    private static final int MOST_LAYERS = 64;

    private LateWorkCapacity() {}

    /** Work that runs on one machine at a time, from its release on. */
    private record Work(long release, long length, long due, long weight) {
        long mostEarly() {
            return Math.max(0, Math.min(length, due - release));
        }
    }

    /** No schedule costs less. It is 0 for other objectives and features. */
    public static long bound(Shop shop) {
        if (!Support.CLASSIC.covers(shop) || !shop.objective().is(Criterion.LATE_WORK)) {
            return 0;
        }
        List<Work> jobs = new ArrayList<>();
        Map<Integer, List<Work>> forced = new HashMap<>();
        for (int job = 0; job < shop.jobs(); job++) {
            int route = shop.firstRoute(job);
            long length = IntStream.range(route, shop.endRoute(job))
                    .mapToLong(shop::length)
                    .min()
                    .orElseThrow();
            jobs.add(new Work(0, length, shop.due(job), shop.weight(job)));
            for (int op = shop.firstOperation(route); op < shop.endOperation(route); op++) {
                if (shop.endRoute(job) == route + 1 && shop.endOption(op) == shop.firstOption(op) + 1) {
                    forced.computeIfAbsent(shop.machine(shop.firstOption(op)), machine -> new ArrayList<>())
                            .add(new Work(shop.head(op), shop.shortest(op), shop.due(job), shop.weight(job)));
                }
            }
        }
        return Math.max(
                leastCost(jobs, shop.machines()),
                forced.values().stream().mapToLong(work -> leastCost(work, 1)).sum());
    }

    private static long leastCost(List<Work> all, int machines) {
        long cost = all.stream()
                .mapToLong(work -> work.weight() * (work.length() - work.mostEarly()))
                .sum();
        List<Work> byDue = all.stream()
                .filter(work -> work.mostEarly() > 0)
                .sorted(Comparator.comparingLong(Work::due))
                .toList();
        long[] weights =
                byDue.stream().mapToLong(Work::weight).distinct().sorted().toArray();
        long below = 0;
        for (int layer = 0; layer < weights.length; layer += 1 + weights.length / MOST_LAYERS) {
            cost += (weights[layer] - below) * overflow(byDue, weights[layer], machines);
            below = weights[layer];
        }
        return cost;
    }

    private static long overflow(List<Work> byDue, long leastWeight, int machines) {
        long most = 0;
        long wanted = 0;
        long release = Long.MAX_VALUE;
        for (Work work : byDue) {
            if (work.weight() >= leastWeight) {
                wanted += work.mostEarly();
                release = Math.min(release, work.release());
                long span = work.due() - release;
                // Dividing first keeps the product within a long.
                most = span > wanted / machines ? most : Math.max(most, wanted - span * machines);
            }
        }
        return most;
    }
}
