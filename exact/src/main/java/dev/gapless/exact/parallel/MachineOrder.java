package dev.gapless.exact.parallel;

/** Orders a few jobs on one machine, without a gap from 0, so that each starts within its window. */
final class MachineOrder {
    private static final int MOST_STEPS = 20_000;
    private static final int TABLE_BITS = 12;

    /** The order found last. */
    final int[] order = new int[SubsetSums.MOST_ITEMS];

    private final Windows windows;
    private final int[] jobs = new int[SubsetSums.MOST_ITEMS];
    private final int[] bySlack = new int[SubsetSums.MOST_ITEMS];

    /** Sets of jobs that cannot end the order, each under the number of the call that found it. */
    private final long[] failed = new long[1 << TABLE_BITS];

    private long calls;
    private int count;
    private int steps;

    MachineOrder(Windows windows) {
        this.windows = windows;
    }

    /** Takes the members of a subset of the candidates, which are in due-date order. */
    Finding find(int[] candidates, int subset) {
        count = 0;
        for (int rest = subset; rest != 0; rest &= rest - 1) {
            int job = candidates[Integer.numberOfTrailingZeros(rest)];
            int at = count;
            for (; at > 0 && windows.slack[jobs[bySlack[at - 1]]] > windows.slack[job]; at--) {
                bySlack[at] = bySlack[at - 1];
            }
            bySlack[at] = count;
            jobs[count++] = job;
        }
        calls++;
        steps = 0;
        if (extend((1 << count) - 1, 0)) {
            return Finding.FEASIBLE;
        }
        return steps > MOST_STEPS ? Finding.UNDECIDED : Finding.REFUTED;
    }

    /** The work of the last call. */
    int steps() {
        return steps;
    }

    private boolean extend(int waiting, long now) {
        if (waiting == 0) {
            return true;
        }
        int slot = (waiting * 0x9E3779B1) >>> (Integer.SIZE - TABLE_BITS);
        long key = (calls << SubsetSums.MOST_ITEMS) | waiting;
        if (++steps > MOST_STEPS || !mayFit(waiting, now) || failed[slot] == key) {
            return false;
        }
        for (int rest = waiting; rest != 0; rest &= rest - 1) {
            int job = jobs[Integer.numberOfTrailingZeros(rest)];
            order[count - Integer.bitCount(waiting)] = job;
            if (windows.release(job) <= now && extend(waiting ^ (rest & -rest), now + windows.duration[job])) {
                return true;
            }
        }
        failed[slot] = key;
        return false;
    }

    /** Due-date order is best for the deadlines alone, and slack order for the releases alone. */
    private boolean mayFit(int waiting, long now) {
        long byDue = now;
        long released = now;
        for (int place = 0; place < count; place++) {
            if ((waiting & (1 << place)) != 0) {
                if (byDue > windows.lastStart(jobs[place])) {
                    return false;
                }
                byDue += windows.duration[jobs[place]];
            }
            if ((waiting & (1 << bySlack[place])) != 0) {
                if (released < windows.release(jobs[bySlack[place]])) {
                    return false;
                }
                released += windows.duration[jobs[bySlack[place]]];
            }
        }
        return true;
    }
}
