package dev.gapless.core.search;

/**
 * Minimum and maximum of times for inner loops. Java 17 compiles {@code Math.max(long, long)} to a branch, which
 * schedules make unpredictable. The arguments' difference must not overflow.
 */
public final class Branchless {
    private Branchless() {}

    public static long max(long first, long second) {
        long lead = first - second;
        return first - (lead & (lead >> 63));
    }

    public static long min(long first, long second) {
        long lead = first - second;
        return second + (lead & (lead >> 63));
    }
}
