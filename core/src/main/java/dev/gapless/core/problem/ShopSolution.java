package dev.gapless.core.problem;

/**
 * A shop's schedule, indexed by operation.
 *
 * @param option the chosen option, or {@link #SKIPPED} for an operation of a route that was not chosen
 * @param start in ticks; ignored for an operation that is skipped
 */
public record ShopSolution(int[] option, long[] start) {
    public static final int SKIPPED = -1;

    public boolean runs(int operation) {
        return option[operation] != SKIPPED;
    }
}
