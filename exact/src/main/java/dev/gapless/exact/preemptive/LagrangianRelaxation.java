package dev.gapless.exact.preemptive;

import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.core.problem.Support;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** A {@link Relaxation} that prices every slot: a dynamic programme over units of work, in O(duration · window). */
final class LagrangianRelaxation extends Relaxation {
    /** How many jobs bought each slot. */
    private final int[] demand;

    private final long dearest;
    private final PreemptiveMachine problem;
    private final int[] buyer;
    private final long[] paid;

    /** Row k, column i: the least paid for units 0 to k, with unit k at most i slots after its earliest. */
    private final long[] table;

    /** By the delay of a job's start or end, the least that it pays. */
    private final long[] byDelay;

    LagrangianRelaxation(PreemptiveMachine problem) {
        super(problem.jobs(), scaleFor(problem));
        Support.of(Feature.EARLINESS_FROM_COMPLETION).require(problem.features(), "the price bound");
        this.problem = problem;
        int horizon = Math.toIntExact(problem.horizon());
        dearest = MOST_PAID / horizon;
        demand = new int[horizon];
        buyer = new int[horizon];

        paid = new long[problem.jobs()];
        table = new long[Math.toIntExact(longest(problem) * horizon)];
        byDelay = new long[horizon];
    }

    private static long scaleFor(PreemptiveMachine problem) {
        long horizon = problem.horizon();
        long ceiling = 1;
        for (int job = 0; job < problem.jobs(); job++) {
            ceiling += problem.cost(job, 0, horizon) + (problem.earlinessRate(job) + problem.wipRate(job)) * horizon;
        }
        return Math.max(1, Math.min(FINEST_SCALE, (1L << 60) / ceiling));
    }

    static long longest(PreemptiveMachine problem) {
        return IntStream.range(0, problem.jobs())
                .mapToLong(problem::duration)
                .max()
                .orElseThrow();
    }

    @Override
    void use(Grid grid) {
        if (grid.cells() != demand.length) {
            throw new IllegalArgumentException("every slot needs a price");
        }
    }

    @Override
    long dearest(int cell) {
        return dearest;
    }

    @Override
    double demand(int cell) {
        return demand[cell];
    }

    @Override
    long value(EventWindows windows, long[] prices) {
        Arrays.fill(demand, 0);
        long value = 0;
        for (long price : prices) {
            value -= price;
        }
        for (int job = 0; job < paid.length; job++) {
            buy(job, windows, prices);
            value += paid[job];
        }
        return value;
    }

    @Override
    Optional<Pieces> schedule() {
        for (int buyers : demand) {
            if (buyers > 1) {
                return Optional.empty();
            }
        }
        return Optional.of(Pieces.ofSlots(IntStream.range(0, demand.length)
                .map(slot -> demand[slot] == 0 ? Pieces.IDLE : buyer[slot])
                .toArray()));
    }

    @Override
    boolean fix(EventWindows windows, long[] prices, long upper) {
        long slack = (upper - 1) * scale - value(windows, prices);
        for (int job = 0; job < paid.length; job++) {
            int first = (int) windows.earliest(EventWindows.startOf(job));
            int duration = (int) problem.duration(job);
            int width = width(job, windows);
            forward(job, windows, prices, width);
            if (!trim(windows, EventWindows.endOf(job), first + duration, width, paid[job] + slack)) {
                return false;
            }
            width = width(job, windows);
            first = (int) windows.earliest(EventWindows.startOf(job));
            backward(job, windows, prices, width);
            if (!trim(windows, EventWindows.startOf(job), first, width, paid[job] + slack)) {
                return false;
            }
        }
        return true;
    }

    private boolean trim(EventWindows windows, int event, int origin, int width, long most) {
        int from = 0;
        int to = width - 1;
        while (from <= to && byDelay[from] > most) {
            from++;
        }
        while (from <= to && byDelay[to] > most) {
            to--;
        }
        return windows.narrow(event, origin + from, origin + to);
    }

    private int width(int job, EventWindows windows) {
        int room = (int) windows.latest(EventWindows.endOf(job)) - (int) windows.earliest(EventWindows.startOf(job));
        return room - (int) problem.duration(job) + 1;
    }

    private void buy(int job, EventWindows windows, long[] prices) {
        int first = (int) windows.earliest(EventWindows.startOf(job));
        int duration = (int) problem.duration(job);
        int width = usefulWidth(job, windows, prices);
        int delay = forward(job, windows, prices, width);
        paid[job] = byDelay[delay];
        chosen[EventWindows.endOf(job)] = (long) first + delay + duration;
        for (int unit = duration - 1; unit >= 0; unit--) {
            int row = unit * width;
            while (unit < duration - 1 && delay > 0 && table[row + delay] == table[row + delay - 1]) {
                delay--;
            }
            demand[first + unit + delay]++;
            buyer[first + unit + delay] = job;
        }
        chosen[EventWindows.startOf(job)] = (long) first + delay;
    }

    /** Leaves out ends whose tardiness alone costs more than running unbroken up to the end chosen last time. */
    private int usefulWidth(int job, EventWindows windows, long[] prices) {
        int width = width(job, windows);
        int first = (int) windows.earliest(EventWindows.startOf(job));
        int end = (int) chosen[EventWindows.endOf(job)];
        int start = end - (int) problem.duration(job);
        if (problem.tardinessRate(job) == 0
                || start < first
                || start > windows.latest(EventWindows.startOf(job))
                || end < windows.earliest(EventWindows.endOf(job))) {
            return width;
        }
        long known = scale * problem.cost(job, start, end);
        for (int slot = start; slot < end; slot++) {
            known += prices[slot];
        }
        long late = 1 + (long) Math.sqrt((double) known / (double) scale / (double) problem.tardinessRate(job));
        return (int) Math.min(width, problem.due(job) + late - problem.duration(job) - first + 1);
    }

    /** Fills {@link #byDelay} for the job's ends, and returns the best delay. */
    private int forward(int job, EventWindows windows, long[] prices, int width) {
        int first = (int) windows.earliest(EventWindows.startOf(job));
        int duration = (int) problem.duration(job);
        int starts = (int) windows.latest(EventWindows.startOf(job)) - first + 1;
        long least = NEVER;
        for (int delay = 0; delay < width; delay++) {
            if (delay < starts) {
                long here = startCost(job, first + delay);
                least = duration == 1 ? here : Math.min(least, here + prices[first + delay]);
            }
            table[delay] = least;
        }
        for (int unit = 1; unit < duration - 1; unit++) {
            int row = unit * width;
            least = NEVER;
            for (int delay = 0; delay < width; delay++) {
                least = Math.min(least, table[row - width + delay] + prices[first + unit + delay]);
                table[row + delay] = least;
            }
        }
        int row = Math.max(0, duration - 2) * width;
        int best = (int) windows.earliest(EventWindows.endOf(job)) - first - duration;
        Arrays.fill(byDelay, 0, best, NEVER);
        least = NEVER;
        for (int delay = best; delay < width; delay++) {
            int end = first + duration + delay;
            long here = table[row + delay] + prices[end - 1] + endCost(job, end);
            byDelay[delay] = here;
            if (here < least) {
                least = here;
                best = delay;
            }
        }
        return best;
    }

    /** Fills {@link #byDelay} for the job's starts. */
    private void backward(int job, EventWindows windows, long[] prices, int width) {
        int first = (int) windows.earliest(EventWindows.startOf(job));
        int duration = (int) problem.duration(job);
        for (int delay = 0; delay < width; delay++) {
            int end = first + duration + delay;
            byDelay[delay] = end < windows.earliest(EventWindows.endOf(job)) ? NEVER : endCost(job, end);
        }
        for (int unit = duration - 1; unit > 0; unit--) {
            long least = NEVER;
            for (int delay = width - 1; delay >= 0; delay--) {
                least = Math.min(least, byDelay[delay] + prices[first + unit + delay]);
                byDelay[delay] = least;
            }
        }
        for (int delay = 0; delay < width; delay++) {
            byDelay[delay] += prices[first + delay] + startCost(job, first + delay);
        }
    }

    /** With {@link #endCost}, adds up to the scaled {@link PreemptiveMachine#cost(int, long, long)}. */
    long startCost(int job, int start) {
        long onTime = start + problem.duration(job);
        long early = problem.earlinessFromStart() ? Math.max(0, problem.due(job) - onTime) : 0;
        return scale * (problem.earlinessRate(job) * early - problem.wipRate(job) * onTime);
    }

    long endCost(int job, int end) {
        long late = end - problem.due(job);
        long missed = late > 0
                ? problem.tardinessRate(job) * late * late
                : problem.earlinessFromStart() ? 0 : -late * problem.earlinessRate(job);
        return scale * (missed + problem.wipRate(job) * end);
    }
}
