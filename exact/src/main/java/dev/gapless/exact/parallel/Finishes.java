package dev.gapless.exact.parallel;

import java.util.Arrays;

/**
 * What is known of when each machine finishes for good, given the jobs that end it. The finishes add up to the total
 * work, and no machine's last job starts after another machine's finish.
 */
final class Finishes {
    final long[] low;
    final long[] high;

    /** The work placed at the end of each machine. */
    final long[] tail;

    /** The duration of each machine's last job, or the longest one while it has none. */
    final long[] lastDuration;

    /** The least and most lateness of each machine's placed jobs, less its finish. Fills are left out. */
    private final long[] leastLate;

    private final long[] mostLate;

    Finishes(int machines) {
        leastLate = new long[machines];
        mostLate = new long[machines];
        Arrays.fill(leastLate, Long.MAX_VALUE);
        Arrays.fill(mostLate, Long.MIN_VALUE);
        low = new long[machines];
        high = new long[machines];
        tail = new long[machines];
        lastDuration = new long[machines];
    }

    void copy(Finishes other) {
        for (int machine = 0; machine < low.length; machine++) {
            low[machine] = other.low[machine];
            high[machine] = other.high[machine];
            tail[machine] = other.tail[machine];
            lastDuration[machine] = other.lastDuration[machine];
            leastLate[machine] = other.leastLate[machine];
            mostLate[machine] = other.mostLate[machine];
        }
    }

    /** Puts a job before those on a machine. */
    void prepend(int machine, long duration, long slack) {
        tail[machine] += duration;
        long late = -tail[machine] - slack;
        leastLate[machine] = Math.min(leastLate[machine], late);
        mostLate[machine] = Math.max(mostLate[machine], late);
    }

    /** The least gap between the latenesses of two placed jobs, wherever the finishes lie. No cost is lower. */
    long spread() {
        long most = 0;
        for (int early = 0; early < low.length; early++) {
            for (int late = 0; late < low.length && placesJobs(early); late++) {
                if (placesJobs(late)) {
                    long lead = late == early ? 0 : Math.max(-lastDuration[early], low[late] - high[early]);
                    most = Math.max(most, lead + mostLate[late] - leastLate[early]);
                }
            }
        }
        return most;
    }

    private boolean placesJobs(int machine) {
        return leastLate[machine] <= mostLate[machine];
    }

    /** Narrows the ranges, and tells whether they all still hold a value. */
    boolean narrow(long totalWork) {
        long lastStart = 0;
        long firstFinish = Long.MAX_VALUE;
        for (int machine = 0; machine < low.length; machine++) {
            lastStart = Math.max(lastStart, low[machine] - lastDuration[machine]);
            firstFinish = Math.min(firstFinish, high[machine]);
        }
        for (int machine = 0; machine < low.length; machine++) {
            low[machine] = Math.max(low[machine], lastStart);
            high[machine] = Math.min(high[machine], firstFinish + lastDuration[machine]);
        }
        for (int machine = 0; machine < low.length; machine++) {
            if (!raiseLow(machine, totalWork) || !lowerHigh(machine, totalWork)) {
                return false;
            }
        }
        return true;
    }

    /** Newton steps on a concave sum, which never pass the least finish that leaves room for all the work. */
    private boolean raiseLow(int machine, long totalWork) {
        while (low[machine] <= high[machine]) {
            long missing = totalWork - low[machine];
            int slope = 1;
            for (int other = 0; other < low.length; other++) {
                if (other != machine) {
                    long latest = low[machine] + lastDuration[other];
                    missing -= Math.min(high[other], latest);
                    slope += latest < high[other] ? 1 : 0;
                }
            }
            if (missing <= 0) {
                return true;
            }
            low[machine] += (missing + slope - 1) / slope;
        }
        return false;
    }

    /** Likewise, for the greatest finish up to whose last start the work can keep every machine busy. */
    private boolean lowerHigh(int machine, long totalWork) {
        while (low[machine] <= high[machine]) {
            long lastStart = high[machine] - lastDuration[machine];
            long excess = high[machine] - totalWork;
            int slope = 1;
            for (int other = 0; other < low.length; other++) {
                if (other != machine) {
                    excess += Math.max(low[other], lastStart);
                    slope += lastStart > low[other] ? 1 : 0;
                }
            }
            if (excess <= 0) {
                return true;
            }
            high[machine] -= (excess + slope - 1) / slope;
        }
        return false;
    }
}
