package dev.gapless.exact.preemptive;

import dev.gapless.core.problem.Pieces;
import java.util.Optional;

/**
 * The problem with prices in place of "one job a slot" (Fisher, 1973). Each job buys the slots that minimise its cost
 * plus their prices. Everything is in integers: costs are multiplied by {@link #scale}. One object serves one thread.
 */
abstract class Relaxation {
    static final long FINEST_SCALE = 1 << 16;
    static final long NEVER = 1L << 62;
    /** All jobs together pay at most this for their slots, and all slots cost at most twice as much. */
    static final long MOST_PAID = 1L << 59;

    final long scale;
    /** The time that each event took. */
    final long[] chosen;

    Relaxation(int jobs, long scale) {
        this.scale = scale;
        chosen = new long[2 * jobs];
    }

    /** The whole cost that a scaled value proves. */
    final long bound(long value) {
        return -Math.floorDiv(-value, scale);
    }

    /** Says which cells the next prices belong to. */
    abstract void use(Grid grid);

    /** Prices up to this keep every sum from overflowing. */
    abstract long dearest(int cell);

    /** What the jobs pay less the price of all slots. No schedule within the windows has a lower scaled cost. */
    abstract long value(EventWindows windows, long[] prices);

    /** How many jobs bought a slot of the cell, on average. */
    abstract double demand(int cell);

    /** The jobs' last choices, if they are known to be a schedule. */
    abstract Optional<Pieces> schedule();

    /** Reduced-cost fixing: trims starts and ends that only schedules costing {@code upper} or more can have. */
    abstract boolean fix(EventWindows windows, long[] prices, long upper);
}
