package dev.gapless.heuristics.parallel;

import java.util.Arrays;

/** One machine's jobs, run without a gap from 0, and how far they stray from target limits. */
final class Sequence {
    private final long[] duration;
    private final long[] slack;

    int size;
    int[] jobs = new int[8];

    /** The start of each job, and after them the finish. */
    long[] start = new long[9];

    /** The total excess over the limits of the jobs before each place. A double cannot overflow. */
    private double[] excessBefore = new double[9];

    long earliness;
    long tardiness;

    /** The place of the job that exceeds a limit most, or −1. */
    int worst;

    Sequence(long[] duration, long[] slack) {
        this.duration = duration;
        this.slack = slack;
    }

    long finish() {
        return start[size];
    }

    long lastStart() {
        return start[size - 1];
    }

    double excess() {
        return excessBefore[size];
    }

    double excessBefore(int place) {
        return excessBefore[place];
    }

    /** The first place whose start is not before the time, or the size. */
    int placeAt(long time) {
        int found = Arrays.binarySearch(start, 0, size, time);
        return found >= 0 ? found : -found - 1;
    }

    void append(int[] source, int from, int to) {
        int grown = size + to - from;
        if (grown > jobs.length) {
            jobs = Arrays.copyOf(jobs, 2 * grown);
            start = new long[2 * grown + 1];
            excessBefore = new double[2 * grown + 1];
        }
        System.arraycopy(source, from, jobs, size, to - from);
        size = grown;
    }

    void recount(long maxEarliness, long maxTardiness) {
        earliness = 0;
        tardiness = 0;
        worst = -1;
        long most = 0;
        for (int place = 0; place < size; place++) {
            long late = start[place] - slack[jobs[place]];
            earliness = Math.max(earliness, -late);
            tardiness = Math.max(tardiness, late);
            long excess = Math.max(0, Math.max(late - maxTardiness, -late - maxEarliness));
            if (excess > most) {
                most = excess;
                worst = place;
            }
            excessBefore[place + 1] = excessBefore[place] + (double) excess;
            start[place + 1] = start[place] + duration[jobs[place]];
        }
    }
}
