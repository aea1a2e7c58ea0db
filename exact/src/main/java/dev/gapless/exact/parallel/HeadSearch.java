package dev.gapless.exact.parallel;

import java.util.HashMap;
import java.util.Map;

/**
 * A search that places jobs in order of start, each on the machine that is free first. Its state is the set of waiting
 * jobs and the sorted machine loads. States that failed are remembered.
 */
abstract class HeadSearch extends TreeSearch {
    /** The sorted loads at each depth. */
    final long[][] loads;

    final boolean[] waiting;

    /** The job placed at each depth, or −1 before the first. */
    final int[] placed;

    private final int[] earlierSymmetric;
    private final long[] key;
    private final FailedStates failed;

    HeadSearch(Windows windows, long tableBytes) {
        super(windows);
        loads = new long[windows.jobs + 1][windows.machines];
        waiting = new boolean[windows.jobs];
        placed = new int[windows.jobs + 1];
        key = new long[windows.machines + (windows.jobs + 63) / 64];
        failed = new FailedStates(key.length, tableBytes);
        earlierSymmetric = new int[windows.jobs];
        Map<Long, Integer> latest = new HashMap<>();
        for (int job = 0; job < windows.jobs; job++) {
            earlierSymmetric[job] = latest.getOrDefault(windows.duration[job], -1);
            latest.put(windows.duration[job], job);
        }
    }

    /** The machine time that the waiting jobs need not fill. */
    abstract long spare(int depth);

    @Override
    final boolean enter(int depth) {
        placed[depth] = -1;
        return waterFits(loads[depth], spare(depth))
                && !failed.contains(keyAt(depth), windows.earliness, windows.tardiness);
    }

    @Override
    void exhausted(int depth) {
        failed.add(keyAt(depth), windows.earliness, windows.tardiness);
    }

    final void setWaiting(int job, boolean waits) {
        waiting[job] = waits;
        int word = windows.machines + job / 64;
        key[word] = waits ? key[word] | (1L << job) : key[word] & ~(1L << job);
    }

    /** Jobs of one duration can trade places, so they start in due-date order. */
    final boolean mayGoNext(int job) {
        return waiting[job] && (earlierSymmetric[job] < 0 || !waiting[earlierSymmetric[job]]);
    }

    /** Starts the job, before which no later one starts, and returns its machine's place among the new loads. */
    final int place(int depth, int job, long start) {
        long[] before = loads[depth];
        long[] after = loads[depth + 1];
        long end = start + windows.duration[job];
        int at = 0;
        for (; at + 1 < before.length && before[at + 1] < end; at++) {
            after[at] = Math.max(start, before[at + 1]);
        }
        after[at] = end;
        System.arraycopy(before, at + 1, after, at + 1, before.length - at - 1);
        placed[depth] = job;
        setWaiting(job, false);
        return at;
    }

    private long[] keyAt(int depth) {
        System.arraycopy(loads[depth], 0, key, 0, windows.machines);
        return key;
    }

    /**
     * Pours the waiting work over the loads. What must be done by a deadline has to fit below it, and what can be done
     * by a release has to fill every machine up to it. Both amounts are the work that an on-time schedule does by the
     * matching due date or slack, so one sweep finds them.
     */
    private boolean waterFits(long[] load, long spare) {
        long work = 0;
        long previous = 0;
        int running = 0;
        int begun = 0;
        int belowDeadline = 0;
        int belowRelease = 0;
        long loadBelowDeadline = 0;
        long loadBelowRelease = 0;
        for (int event = 0; event < windows.eventJob.length; event++) {
            if (!waiting[windows.eventJob[event]]) {
                continue;
            }
            long time = windows.eventTime[event];
            work += running * (time - previous);
            previous = time;
            if (windows.eventEnds[event]) {
                running--;
                long deadline = Math.min(windows.horizon, time + windows.tardiness);
                while (belowDeadline < load.length && load[belowDeadline] < deadline) {
                    loadBelowDeadline += load[belowDeadline++];
                }
                if (work > belowDeadline * deadline - loadBelowDeadline) {
                    return false;
                }
                continue;
            }
            long release = time - windows.earliness;
            if (time + windows.tardiness < load[0] || release >= windows.horizon) {
                return false;
            }
            while (belowRelease < load.length && load[belowRelease] < release) {
                loadBelowRelease += load[belowRelease++];
            }
            if (work + spare < belowRelease * release - loadBelowRelease || (spare == 0 && begun < belowRelease)) {
                return false;
            }
            running++;
            begun++;
        }
        return spare >= 0;
    }
}
