package dev.gapless.exact.single;

import java.util.Arrays;

/** By place, the cheapest path and the cheapest with another neighbouring job, so that one job can be ruled out. */
final class TwoBest {
    static final int NO_JOB = -1;

    private final long[] best;
    private final long[] second;
    private final int[] via;
    private final int idle;

    TwoBest(int places, int idle) {
        best = new long[places];
        second = new long[places];
        via = new int[places];
        this.idle = idle;
    }

    /** Forgets all paths but the empty one at the origin. */
    void reset(int places, int origin) {
        Arrays.fill(best, 0, places, Jobs.INFINITE);
        Arrays.fill(second, 0, places, Jobs.INFINITE);
        Arrays.fill(via, 0, places, NO_JOB);
        best[origin] = 0;
        second[origin] = 0;
    }

    void offer(int place, long value, int job) {
        if (value < best[place]) {
            if (job != via[place]) {
                second[place] = best[place];
                via[place] = job;
            }
            best[place] = value;
        } else if (value < second[place] && job != via[place]) {
            second[place] = value;
        }
    }

    long best(int place) {
        return best[place];
    }

    /** Idle ticks may repeat, so they are never ruled out. */
    long without(int place, int job) {
        return via[place] == job && job != idle ? second[place] : best[place];
    }

    /** A sum in which a missing path stays missing. */
    static long plus(long path, long weight) {
        return path >= Jobs.INFINITE ? Jobs.INFINITE : path + weight;
    }
}
