package dev.gapless.exact.single;

import dev.gapless.core.search.Indices;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Iterated local search over orders, by swaps and moves of one job. An order is judged with every job started early.
 */
final class OrderSearch {
    private static final int FARTHEST_MOVE = 50;
    private static final int SWAPS_PER_KICK = 4;

    private final Jobs jobs;
    private final Incumbent incumbent;
    private final Budget budget;
    private final SplittableRandom random;
    // By place, the time and the cost of all places before it.
    private final int[] timeBefore;
    private final long[] costBefore;
    private int[] order;

    OrderSearch(Jobs jobs, Incumbent incumbent, Budget budget, long seed) {
        this.jobs = jobs;
        this.incumbent = incumbent;
        this.budget = budget;
        random = new SplittableRandom(seed);
        timeBefore = new int[jobs.count + 1];
        costBefore = new long[jobs.count + 1];
        order = Indices.sortedBy(jobs.count, job -> jobs.deadline[job]);
        retime();
        offer();
    }

    int[] bestOrder() {
        return incumbent.order().orElse(order);
    }

    /** Descends from the best order, and then from random changes to it, for about so many steps. */
    void iterate(int kicks, long steps) {
        long until = budget.steps() + steps;
        order = bestOrder();
        long best = descend();
        int[] kept = order.clone();
        for (int kick = 0; kick < kicks && budget.steps() < until && !incumbent.proven(); kick++) {
            for (int swaps = 0; swaps < SWAPS_PER_KICK; swaps++) {
                swap(random.nextInt(jobs.count), random.nextInt(jobs.count));
            }
            long cost = descend();
            if (cost <= best) {
                best = cost;
                kept = order.clone();
            }
            order = kept.clone();
        }
    }

    /** Descends from a relaxation's word, in which a missing job keeps its time in the best order. */
    void repair(int[] word) {
        order = bestOrder();
        retime();
        int[] ends = earliestEnds();
        int time = 0;
        for (int job : word) {
            time += jobs.duration[job];
            ends[job] = time;
        }
        order = Indices.sortedBy(jobs.count, job -> 2L * ends[job] - jobs.duration[job]);
        if (jobs.waitingPays) {
            retime();
            offer();
        }
        descend();
    }

    private long descend() {
        retime();
        boolean improved = true;
        while (improved) {
            improved = false;
            for (int low = 0; low < jobs.count; low++) {
                for (int high = low + 1; high < Math.min(jobs.count, low + FARTHEST_MOVE); high++) {
                    improved |= improve(low, high);
                    budget.spend(high - low);
                }
            }
        }
        offer();
        return costBefore[jobs.count];
    }

    private boolean improve(int low, int high) {
        int first = order[low];
        int last = order[high];
        if (gains(low, high, last, 0, first)) {
            swap(low, high);
        } else if (gains(low, high, order[low + 1], 1, first)) {
            System.arraycopy(order, low + 1, order, low, high - low);
            order[high] = first;
        } else if (gains(low, high, last, -1, order[high - 1])) {
            System.arraycopy(order, low, order, low + 1, high - low);
            order[low] = last;
        } else {
            return false;
        }
        retime();
        return true;
    }

    /** Whether it pays to put two jobs at two places, and to fill those between them from so many places further on. */
    private boolean gains(int low, int high, int atLow, int shift, int atHigh) {
        int time = timeBefore[low];
        long cost = costBefore[low];
        int place = low;
        for (; place < jobs.count && (place <= high || time != timeBefore[place]); place++) {
            int job = place == low ? atLow : place == high ? atHigh : order[place < high ? place + shift : place];
            time = Math.max(time, jobs.release[job]) + jobs.duration[job];
            cost += penalised(job, time);
        }
        return cost < costBefore[place];
    }

    /** A missed deadline outweighs any cost. The cap keeps the sum from overflowing. */
    private long penalised(int job, int end) {
        int late = end - jobs.deadline[job];
        return jobs.cost(job, end) + (late <= 0 ? 0 : (jobs.ceiling + 1) * Math.min(late, jobs.horizon / jobs.count));
    }

    private void retime() {
        for (int place = 0; place < jobs.count; place++) {
            int job = order[place];
            timeBefore[place + 1] = Math.max(timeBefore[place], jobs.release[job]) + jobs.duration[job];
            costBefore[place + 1] = costBefore[place] + penalised(job, timeBefore[place + 1]);
        }
    }

    private void offer() {
        int[] ends = earliestEnds();
        if (IntStream.range(0, jobs.count).allMatch(job -> jobs.canEnd(job, ends[job]))) {
            incumbent.offer(jobs.waitingPays ? cheapestEnds() : ends);
        }
    }

    private int[] earliestEnds() {
        int[] ends = new int[jobs.count + 1];
        for (int place = 0; place < jobs.count; place++) {
            ends[order[place]] = timeBefore[place + 1];
        }
        return ends;
    }

    /** The best times for the order, which meets every deadline. */
    private int[] cheapestEnds() {
        boolean[][] endsAt = new boolean[jobs.count][jobs.horizon + 1];
        long[] before = new long[jobs.horizon + 1];
        long[] upTo = new long[jobs.horizon + 1];
        for (int job : order) {
            long least = Jobs.INFINITE;
            for (int end = 0; end <= jobs.horizon; end++) {
                if (jobs.canEnd(job, end)) {
                    long cost = TwoBest.plus(before[end - jobs.duration[job]], jobs.cost(job, end));
                    endsAt[job][end] = cost < least;
                    least = Math.min(least, cost);
                }
                upTo[end] = least;
            }
            before = Arrays.copyOf(upTo, upTo.length);
            budget.spend(jobs.horizon);
        }
        int[] ends = new int[jobs.count];
        int time = jobs.horizon;
        for (int place = jobs.count - 1; place >= 0; place--) {
            int job = order[place];
            while (!endsAt[job][time]) {
                time--;
            }
            ends[job] = time;
            time -= jobs.duration[job];
        }
        return ends;
    }

    private void swap(int one, int other) {
        int job = order[one];
        order[one] = order[other];
        order[other] = job;
    }
}
