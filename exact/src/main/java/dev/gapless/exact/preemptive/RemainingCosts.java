package dev.gapless.exact.preemptive;

import dev.gapless.core.problem.PreemptiveMachine;
import java.util.Arrays;

/**
 * What each job must still pay from a time on, under fixed slot prices, in an optimal nested schedule. Any break in
 * such a schedule holds an unbroken job that would not gain by running sooner, and one that would not gain by waiting.
 */
final class RemainingCosts {
    /** Costs are cut off here, which keeps them lower bounds and their sums within a long. */
    private static final long CAP = 1L << 55;

    final int horizon;
    /** By time, the price of all slots from then on. */
    final long[] pricesFrom;
    /** By job and time: starting exactly then, and then or later. */
    final long[][] startingAt;

    final long[][] startingFrom;
    /** By job, units left and time: going on then or later, without the cost of the start. */
    final long[][][] resumingFrom;
    /** By the time at which a break begins, the earliest at which it can end. */
    final int[] breakEnd;
    /** The scaled bound at time 0. */
    final long value;
    /** By job and time. They add up to the job's scaled cost. */
    final long[][] startCost;

    final long[][] endCost;

    private final PreemptiveMachine problem;
    /** Until this time every job is early, and pieces run in the order of their cost rate per slot. */
    private final int allEarly;
    /** As {@link #startingFrom}, for ends after that time. */
    private final long[][] postponed;

    private final long[] prices;
    private final boolean mirrored;

    /** Holds for schedules whose scaled cost is at most {@code most}. In a mirror, time runs back from the horizon. */
    RemainingCosts(
            PreemptiveMachine problem, LagrangianRelaxation costs, long[] slotPrices, long most, boolean mirrored) {
        this.problem = problem;

        this.mirrored = mirrored;
        horizon = slotPrices.length;
        prices = new long[horizon];
        Arrays.setAll(prices, time -> slotPrices[mirrored ? horizon - 1 - time : time]);
        pricesFrom = new long[horizon + 1];
        for (int time = horizon - 1; time >= 0; time--) {
            pricesFrom[time] = pricesFrom[time + 1] + prices[time];
        }
        startingAt = new long[problem.jobs()][];
        startingFrom = new long[problem.jobs()][];
        resumingFrom = new long[problem.jobs()][][];
        breakEnd = new int[horizon + 1];
        Arrays.setAll(breakEnd, time -> time);
        startCost = new long[problem.jobs()][horizon + 1];
        endCost = new long[problem.jobs()][horizon + 1];
        long early = horizon;
        for (int job = 0; job < problem.jobs(); job++) {
            for (int time = 0; time <= horizon; time++) {
                startCost[job][time] = mirrored ? costs.endCost(job, horizon - time) : costs.startCost(job, time);
                endCost[job][time] = mirrored ? costs.startCost(job, horizon - time) : costs.endCost(job, time);
            }
            early = Math.min(early, problem.earlinessRate(job) > 0 ? problem.due(job) - problem.duration(job) : 0);
        }
        allEarly = (int) Math.max(0, early);
        lengthenBreaks(most - fill(0));
        fill(mirrored ? 0 : allEarly);
        postponed = startingFrom.clone();
        value = fill(0);
    }

    /** Whether an unbroken job that ends then would cost less a slot sooner. */
    boolean gainsSooner(int job, int end) {
        return end > problem.duration(job) && unbroken(job, end - 1) < unbroken(job, end);
    }

    boolean gainsLater(int job, int end) {
        return end < horizon && unbroken(job, end + 1) < unbroken(job, end);
    }

    private long unbroken(int job, int end) {
        return startCost[job][end - (int) problem.duration(job)] + endCost[job][end];
    }

    /** What the waiting jobs pay extra because the last piece has passed their turn among the early ones. */
    long forMissedTurns(Prefix prefix) {
        if (mirrored) {
            return prefix.endsUnbroken() && horizon - prefix.begin() <= allEarly && outOfTurn(prefix) ? CAP : 0;
        }
        if (prefix.end >= allEarly || !prefix.starts) {
            return 0;
        }
        long rate = problem.earlinessRate(prefix.job) + (prefix.breaksOff ? problem.wipRate(prefix.job) : 0);
        long extra = 0;
        for (int job = 0; job < postponed.length && extra < CAP; job++) {
            if (prefix.waits(job) && problem.earlinessRate(job) * prefix.length() < rate * problem.duration(job)) {
                extra += postponed[job][prefix.end] - startingFrom[job][prefix.end];
            }
        }
        return extra;
    }

    /** In a mirror, all waiting jobs are early too, so none can have a higher rate than the last. */
    private boolean outOfTurn(Prefix prefix) {
        for (int job = 0; job < problem.jobs(); job++) {
            if (prefix.waits(job)
                    && problem.earlinessRate(job) * prefix.length()
                            > problem.earlinessRate(prefix.job) * problem.duration(job)) {
                return true;
            }
        }
        return false;
    }

    private void lengthenBreaks(long slack) {
        int firstEnd = horizon;
        int lastEnd = horizon;
        for (int time = horizon - 1; time >= 0; time--) {
            for (int job = 0; job < problem.jobs(); job++) {
                int end = time + (int) problem.duration(job);
                if (end <= horizon
                        && unbroken(job, end) + pricesFrom[time] - pricesFrom[end] - startingFrom[job][0] <= slack) {
                    firstEnd = gainsSooner(job, end) ? firstEnd : Math.min(firstEnd, end);
                    lastEnd = gainsLater(job, end) ? lastEnd : Math.min(lastEnd, end);
                }
            }
            breakEnd[time] = Math.max(firstEnd, lastEnd);
        }
    }

    /** Fills the tables for ends after the given time, and returns the bound. */
    private long fill(int endsAfter) {
        long sum = -pricesFrom[0];
        for (int job = 0; job < problem.jobs(); job++) {
            int duration = (int) problem.duration(job);
            resumingFrom[job] = new long[duration][];
            long[] working = new long[horizon + 1];
            working[horizon] = CAP;
            for (int left = 1; left <= duration; left++) {
                for (int time = 0; time < horizon; time++) {
                    long after = left == 1
                            ? (time < endsAfter ? CAP : endCost[job][time + 1])
                            : Math.min(working[time + 1], resumingFrom[job][left - 1][breakEnd[time + 1]]);
                    working[time] = Math.min(CAP, prices[time] + after + (left == duration ? startCost[job][time] : 0));
                }
                if (left < duration) {
                    resumingFrom[job][left] = leastFrom(working);
                }
            }
            startingAt[job] = working;
            startingFrom[job] = leastFrom(working);
            sum += startingFrom[job][0];
        }
        return sum;
    }

    private static long[] leastFrom(long[] values) {
        long[] least = values.clone();
        for (int time = least.length - 2; time >= 0; time--) {
            least[time] = Math.min(least[time], least[time + 1]);
        }
        return least;
    }
}
