package dev.gapless.exact.single;

import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The jobs that need the machine, numbered by due date, with their costs by end. One more, {@link #idle}, is a tick of
 * waiting, so a schedule is a word of jobs that fills the horizon. A job of duration 0 simply ends when it costs least.
 */
final class Jobs {
    /** Above any priced path, and small enough to be added to itself. */
    static final long INFINITE = 1L << 61;

    private static final long FINEST_SCALE = 1 << 12;

    final int count;
    final int idle;
    final int horizon;
    final boolean waits;
    final boolean waitingPays;
    final int[] duration;
    final int[] release;
    final int[] deadline;
    /** No schedule within the horizon costs more. */
    final long ceiling;
    /** Prices are whole numbers of 1 / scale cost ticks. */
    final long scale;
    /** With scaled costs and prices up to this, no path's sum overflows. */
    final long largestPrice;

    private final Shop shop;
    private final int[] shopJob;
    private final long[][] cost;

    Jobs(Shop shop, Budget budget) {
        this.shop = shop;
        long[] lateRate = IntStream.range(0, shop.jobs())
                .mapToLong(job -> shop.objective().endCost(job, shop.horizon()))
                .toArray();
        shopJob = IntStream.range(0, shop.jobs())
                .filter(job -> shop.duration(job) > 0)
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(shop::due)
                        .thenComparingLong(shop::duration)
                        .thenComparingLong(job -> -lateRate[job]))
                .mapToInt(Integer::intValue)
                .toArray();
        count = shopJob.length;
        idle = count;
        horizon = (int) shop.horizon();
        waitingPays = shop.features().contains(Feature.EARLINESS);
        duration = new int[count + 1];
        release = new int[count + 1];
        deadline = new int[count + 1];
        cost = new long[count + 1][];
        for (int job = 0; job < count; job++) {
            int original = shopJob[job];
            duration[job] = (int) shop.duration(original);
            release[job] = (int) shop.limits().release(original);
            deadline[job] = (int) Math.max(-1, Math.min(horizon, shop.limits().deadline(original)));
            cost[job] = new long[horizon + 1];
            Arrays.setAll(cost[job], end -> shop.objective().endCost(original, end));
            budget.spend(horizon);
        }
        waits = Arrays.stream(duration).sum() < horizon;
        duration[idle] = 1;
        deadline[idle] = waits ? horizon : -1;
        cost[idle] = new long[horizon + 1];
        ceiling = shop.objective().ceiling();
        largestPrice = largestPrice(shop);
        scale = Math.min(FINEST_SCALE, largestPrice / (ceiling + 1));
    }

    static long largestPrice(Shop shop) {
        return INFINITE / 8 / (shop.horizon() + shop.jobs() + 1);
    }

    long cost(int job, int end) {
        return cost[job][end];
    }

    boolean canEnd(int job, int end) {
        return end - duration[job] >= release[job] && end <= deadline[job];
    }

    /** Whether every job of duration 0 can meet its deadline. */
    boolean instantsFit() {
        return instants()
                .allMatch(job -> shop.limits().release(job) <= shop.limits().deadline(job));
    }

    long costOfInstants() {
        return instants()
                .mapToLong(job -> shop.objective().endCost(job, cheapestInstant(job)))
                .sum();
    }

    ShopSolution solution(int[] ends) {
        long[] start = new long[shop.jobs()];
        instants().forEach(job -> start[job] = cheapestInstant(job));
        for (int job = 0; job < count; job++) {
            start[shopJob[job]] = (long) ends[job] - duration[job];
        }
        return new ShopSolution(IntStream.range(0, start.length).toArray(), start);
    }

    long start(ShopSolution solution, int job) {
        return solution.start()[shopJob[job]];
    }

    private IntStream instants() {
        return IntStream.range(0, shop.jobs()).filter(job -> shop.duration(job) == 0);
    }

    /** A job's cost is linear up to its due date, and never falls after it. */
    private long cheapestInstant(int job) {
        long first = shop.limits().release(job);
        long due = Math.max(
                first, Math.min(shop.due(job), Math.min(horizon, shop.limits().deadline(job))));
        return shop.objective().endCost(job, due) < shop.objective().endCost(job, first) ? due : first;
    }
}
