package dev.gapless.exact.prices;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import java.util.Arrays;

/**
 * Raises the bound by subgradient steps along a running mean of the slots' overuse. Floating point only chooses the
 * prices to try: they are whole, and their bound is exact.
 */
final class Ascent {
    final CheapestPaths paths;

    /** The prices of {@link #bound}, per row and slot. They may be changed before {@link #begin}. */
    final long[][] best;

    /** The best scaled bound since {@link #begin}. */
    long bound;

    /** The share of the way to the target that a step aims to cover. It shrinks as the bound stalls. */
    double stepSize;

    private final SlotGrid grid;
    private final int[] from;
    private final int[] to;
    private final long[][] current;
    private final long[][] totals;
    private final float[][] direction;

    /** Per row and slot, how much more the paths use of it than of the slot before. */
    private final long[][] changes;

    private int steps;
    private int averaged;
    private int failures;

    Ascent(SlotGrid grid) {
        this.grid = grid;
        paths = new CheapestPaths(grid);
        from = paths.tariff.from;
        to = paths.tariff.to;
        best = new long[grid.rows][grid.slots];
        current = new long[grid.rows][grid.slots];
        totals = new long[grid.rows][grid.slots];
        direction = new float[grid.rows][grid.slots];
        changes = new long[grid.rows][grid.slots + 1];
    }

    /** Starts from the best prices under new windows. */
    void begin(StartWindows windows, double firstStepSize) {
        paths.restrictTo(windows);
        for (int row = 0; row < grid.rows; row++) {
            Arrays.fill(best[row], 0, from[row], 0);
            Arrays.fill(best[row], to[row], grid.slots, 0);
            Arrays.fill(totals[row], from[row], to[row], 0);
        }
        copy(best, current);
        stepSize = firstStepSize;
        steps = 0;
        averaged = 0;
        failures = 0;
        settle();
    }

    /** Leaves the paths as they are under the best prices. */
    void settle() {
        bound = paths.solve(best);
    }

    /** Tries one new set of prices, aiming at a scaled value above the bound. Every job must have a path. */
    void step(long target, double leastShare, int patience) {
        float share = (float) Math.max(leastShare, 1.0 / ++steps);
        countUse();
        double norm = 1e-3;
        for (int row = 0; row < grid.rows; row++) {
            norm += turn(row, share);
        }
        double stride = stepSize * (double) (target - bound) / norm;
        for (int row = 0; row < grid.rows; row++) {
            move(row, stride / grid.capacity(row));
        }
        if (improves()) {
            stepSize = Math.min(2, stepSize * 1.02);
            failures = 0;
        } else if (++failures % patience == 0) {
            stepSize *= 0.8;
        }
    }

    /** Adds the last step's prices to those that {@link #tryMean} averages. */
    void addToMean() {
        averaged++;
        for (int row = 0; row < grid.rows; row++) {
            long[] total = totals[row];
            long[] prices = current[row];
            for (int slot = from[row], end = to[row]; slot < end; slot++) {
                total[slot] += prices[slot];
            }
        }
    }

    /** Ends an ascent. Steps zigzag, so the mean of their prices often beats them all. */
    void tryMean() {
        for (int row = 0; row < grid.rows; row++) {
            for (int slot = from[row]; slot < to[row]; slot++) {
                current[row][slot] = totals[row][slot] / averaged;
            }
        }
        improves();
    }

    private boolean improves() {
        long value = paths.solve(current);
        if (value <= bound) {
            return false;
        }
        bound = value;
        copy(current, best);
        return true;
    }

    private void copy(long[][] source, long[][] target) {
        for (int row = 0; row < grid.rows; row++) {
            System.arraycopy(source[row], from[row], target[row], from[row], to[row] - from[row]);
        }
    }

    private void countUse() {
        Shop shop = grid.shop;
        for (int op = 0; op < paths.option.length; op++) {
            if (paths.option[op] != ShopSolution.SKIPPED) {
                int start = paths.start[op];
                int end = start + paths.stretch[op].length();
                use(shop.machine(paths.option[op]), start - paths.stretch[op].lead(), end, 1);
                for (int resource : shop.resources().usedBy(op)) {
                    use(shop.machines() + resource, start, end, shop.resources().amount(op, resource));
                }
            }
        }
    }

    private void use(int row, int start, int end, int amount) {
        changes[row][start] += amount;
        changes[row][Math.min(to[row], end)] -= amount;
    }

    /** Turns a row's direction towards its overuse, as a share of its capacity, and returns its squared length. */
    private double turn(int row, float share) {
        long[] change = changes[row];
        long[] prices = current[row];
        float[] mean = direction[row];
        float gain = share / Math.max(1, grid.capacity(row));
        float kept = 1 - share;
        long excess = -grid.capacity(row);
        float squares = 0;
        for (int slot = from[row], end = to[row]; slot < end; slot++) {
            excess += change[slot];
            // The tiny addend keeps a fading mean from becoming subnormal, which is slow.
            float turned = mean[slot] * kept + ((float) excess * gain + 1e-12f);
            mean[slot] = turned;
            // A free slot that is underused cannot move.
            int stuck = (Float.floatToRawIntBits(turned) >> 31) & (int) ((prices[slot] - 1) >> 63);
            squares += Float.intBitsToFloat(Float.floatToRawIntBits(turned * turned) & ~stuck);
        }
        Arrays.fill(change, from[row], to[row] + 1, 0);
        return squares;
    }

    private void move(int row, double stride) {
        long[] prices = current[row];
        float[] mean = direction[row];
        long highest = grid.highestPrice;
        float capped = (float) Math.min(stride, 0x1p61 / grid.shop.operations());
        for (int slot = from[row], end = to[row]; slot < end; slot++) {
            long price = prices[slot] + (long) (capped * mean[slot]);
            prices[slot] = Math.min(highest, price & ~(price >> 63));
        }
    }
}
