package dev.gapless.verify;

import java.util.Arrays;

/** Whole times under limits on their differences, kept closed, so that every implied limit can be read off. */
final class Differences {
    static final long UNLIMITED = Long.MAX_VALUE / 4;

    /** The times count from 0. One more, the origin, is 0 by definition. */
    private final int origin;

    /** In row a and column b, the least that b − a can be. */
    private final long[] gaps;

    /** So many times that are 0 or more. */
    Differences(int count) {
        origin = count;
        gaps = new long[(count + 1) * (count + 1)];
        Arrays.fill(gaps, -UNLIMITED);
        for (int time = 0; time <= count; time++) {
            gaps[index(time, time)] = 0;
            gaps[index(origin, time)] = 0;
        }
    }

    Differences(Differences other) {
        origin = other.origin;
        gaps = other.gaps.clone();
    }

    long least(int time) {
        return gap(origin, time);
    }

    long most(int time) {
        return -gap(time, origin);
    }

    /** The least that {@code second − first} can be. */
    long gap(int first, int second) {
        return gaps[index(first, second)];
    }

    /** As {@link #require}, for a time from {@code least} to {@code most}. */
    boolean confine(int time, long least, long most) {
        return require(origin, time, least) && require(time, origin, -most);
    }

    /** Adds {@code second − first ≥ gap}, unless no times would then be left, and tells whether it did. */
    boolean require(int first, int second, long gap) {
        if (gap <= gap(first, second)) {
            return true;
        }
        if (gap + gap(second, first) > 0) {
            return false;
        }
        for (int from = 0; from <= origin; from++) {
            long lead = gap(from, first);
            for (int to = 0; lead > -UNLIMITED && to <= origin; to++) {
                if (gap(second, to) > -UNLIMITED) {
                    gaps[index(from, to)] = Math.max(gap(from, to), lead + gap + gap(second, to));
                }
            }
        }
        return true;
    }

    private int index(int first, int second) {
        return first * (origin + 1) + second;
    }
}
