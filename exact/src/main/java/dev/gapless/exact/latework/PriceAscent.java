package dev.gapless.exact.latework;

import dev.gapless.core.problem.Shop;
import java.util.Arrays;

/**
 * Raises the Lagrangian bound by deflected subgradient steps: prices follow a running mean of the slots' overuse, as in
 * the volume algorithm of Barahona and Anbil, but move on from the last prices rather than the best, which stalls less.
 * Any prices give a valid bound, so only the step length is inexact.
 */
final class PriceAscent {
    /** Overuse is kept in fixed point, with so many bits after the point. */
    private static final int POINT = 14;

    private final Grid grid;
    private final Shop shop;
    private final JobPaths paths;
    private final int[][] overuse;

    /** Per machine and slot, how many more paths use it than the slot before. */
    private final int[][] arrivals;

    /** Per machine, the slots that have a price, and the end of the last one that any path can use. */
    final int[] from;

    final int[] to;
    private final int[] reach;
    private final long[][] totals;
    private long[][] best;
    private long[][] trial;
    private long bound;
    private long allSlots;
    private double norm;
    private double stepSize;
    private int steps;
    private int added;
    private boolean atBest;
    private int failures;

    PriceAscent(Grid grid, JobPaths paths) {
        this.grid = grid;
        this.paths = paths;
        shop = grid.shop;
        best = new long[shop.machines()][grid.slots];
        trial = new long[shop.machines()][grid.slots];
        totals = new long[shop.machines()][grid.slots];
        overuse = new int[shop.machines()][grid.slots];
        arrivals = new int[shop.machines()][grid.slots + 1];
        from = new int[shop.machines()];
        to = new int[shop.machines()];
        reach = new int[shop.machines()];
    }

    /** The best scaled bound since {@link #begin}. */
    long bound() {
        return bound;
    }

    /** The prices of {@link #bound}, per machine and slot. They may be changed before {@link #begin}. */
    long[][] prices() {
        return best;
    }

    /** The share of the way to the target that a step aims to cover. It shrinks as the bound stalls. */
    double stepSize() {
        return stepSize;
    }

    /** Starts from the current prices under new windows. */
    void begin(OptionWindows windows, double firstStepSize) {
        paths.restrictTo(windows);
        Arrays.fill(from, grid.slots);
        Arrays.fill(to, 0);
        Arrays.fill(reach, 0);
        for (int option = 0; option < shop.options(); option++) {
            if (windows.isOpen(option) && grid.length[option] > 0) {
                int machine = shop.machine(option);
                from[machine] = Math.min(from[machine], windows.first[option]);
                // Two operations that overlap do so where the later one starts.
                to[machine] = Math.max(to[machine], windows.last[option] + 1);
                reach[machine] = Math.max(reach[machine], windows.last[option] + grid.length[option]);
            }
        }
        for (int machine = 0; machine < from.length; machine++) {
            from[machine] = Math.min(from[machine], to[machine]);
            Arrays.fill(best[machine], 0, from[machine], 0);
            Arrays.fill(best[machine], to[machine], grid.slots, 0);
            Arrays.fill(trial[machine], 0);
            Arrays.fill(totals[machine], 0);
            Arrays.fill(paths.paid[machine], 0, from[machine] + 1, 0);
        }
        stepSize = firstStepSize;
        steps = 0;
        added = 0;
        atBest = true;
        failures = 0;
        settle();
    }

    /** Leaves the paths and their tables as they are under the best prices. */
    void settle() {
        bound = evaluate(best);
    }

    /** Adds the last step's prices to those that {@link #tryMean} averages. */
    void addToMean() {
        for (int machine = 0; machine < from.length; machine++) {
            long[] prices = (atBest ? best : trial)[machine];
            long[] total = totals[machine];
            for (int slot = from[machine]; slot < to[machine]; slot++) {
                total[slot] += prices[slot];
            }
        }
        added++;
    }

    /** Ends an ascent. Steps zigzag, so the mean of their prices often beats them all. */
    void tryMean() {
        double share = 1.0 / added;
        for (int machine = 0; machine < from.length; machine++) {
            for (int slot = from[machine]; slot < to[machine]; slot++) {
                trial[machine][slot] = (long) ((double) totals[machine][slot] * share);
            }
        }
        keepIfBetter(evaluate(trial));
    }

    /** Tries one new set of prices, aiming at a scaled value above the bound. Some path must exist for every job. */
    void step(long target, double leastShare, int patience) {
        int share = (int) (256 * Math.max(leastShare, 1.0 / ++steps));
        norm = 1e-3;
        countArrivals();
        for (int machine = 0; machine < from.length; machine++) {
            blend(machine, share);
        }
        long stride = (long) Math.min(0x1p36, stepSize * (double) (target - bound) / norm);
        allSlots = 0;
        for (int machine = 0; machine < from.length; machine++) {
            move(machine, stride);
            finishSums(machine);
        }
        keepIfBetter(evaluate());
        if (atBest) {
            stepSize = Math.min(2, stepSize * 1.02);
            failures = 0;
        } else if (++failures >= patience) {
            stepSize *= 0.8;
            failures = 0;
        }
    }

    private void keepIfBetter(long trialBound) {
        atBest = trialBound > bound;
        if (atBest) {
            bound = trialBound;
            long[][] former = best;
            best = trial;
            trial = former;
        }
    }

    private long evaluate(long[][] prices) {
        allSlots = 0;
        for (int machine = 0; machine < from.length; machine++) {
            long[] sums = paths.paid[machine];
            for (int slot = from[machine]; slot < to[machine]; slot++) {
                sums[slot + 1] = sums[slot] + prices[machine][slot];
            }
            finishSums(machine);
        }
        return evaluate();
    }

    private long evaluate() {
        long total = paths.solve();
        return total == Grid.NEVER ? total : total - allSlots;
    }

    private void countArrivals() {
        for (int op = 0; op < paths.option.length; op++) {
            int option = paths.option[op];
            if (option >= 0 && grid.length[option] > 0) {
                int machine = shop.machine(option);
                arrivals[machine][paths.start[op]]++;
                arrivals[machine][Math.min(to[machine], paths.start[op] + grid.length[option])]--;
            }
        }
    }

    private void blend(int machine, int share) {
        int[] changes = arrivals[machine];
        int[] mean = overuse[machine];
        long[] prices = (atBest ? best : trial)[machine];
        int excess = -1;
        long squares = 0;
        int end = to[machine];
        for (int slot = from[machine]; slot < end; slot++) {
            excess += changes[slot];
            changes[slot] = 0;
            int blended = mean[slot] + ((((Math.min(excess, 100) << POINT) - mean[slot]) * share) >> 8);
            mean[slot] = blended;
            // A free slot that is underused cannot move.
            squares += ((long) blended * blended) & ~((blended & (prices[slot] - 1)) >> 63);
        }
        changes[to[machine]] = 0;
        norm += (double) squares / (1L << (2 * POINT));
    }

    private void move(int machine, long stride) {
        int[] mean = overuse[machine];
        long[] prices = (atBest ? best : trial)[machine];
        long[] moved = trial[machine];
        long[] sums = paths.paid[machine];
        long highest = grid.highestPrice;
        long sum = 0;
        int end = to[machine];
        for (int slot = from[machine]; slot < end; slot++) {
            long price = prices[slot] + ((stride * mean[slot]) >> POINT);
            price = Math.min(highest, price & ~(price >> 63));
            moved[slot] = price;
            sum += price;
            sums[slot + 1] = sum;
        }
    }

    private void finishSums(int machine) {
        long[] sums = paths.paid[machine];
        Arrays.fill(sums, to[machine], reach[machine] + 1, sums[to[machine]]);
        allSlots += sums[to[machine]];
    }
}
