package dev.gapless.exact.parallel;

import dev.gapless.core.problem.JobList;
import java.util.Arrays;

/**
 * Builds the list from its first job, trying earlier due dates first. It is quick when the start of the schedule is
 * what cannot be arranged.
 *
 * <p>Each dominance rule turns a schedule into one that the search has met before. So a state that fails has no
 * completion at all, however it was reached, and may be remembered.
 */
class ForwardSearch extends HeadSearch {
    /** At each depth, the last job of each machine in the order of the loads, or −1. */
    private final int[][] lastJobs;

    private final long[] start;

    /** No machine finishes sooner, since each other one then ends within the longest job. */
    private final long firstFinish;

    ForwardSearch(Windows windows, long tableBytes) {
        super(windows, tableBytes);
        lastJobs = new int[windows.jobs + 1][windows.machines];
        Arrays.fill(lastJobs[0], -1);
        start = new long[windows.jobs];
        firstFinish = (windows.totalWork + windows.longest) / windows.machines - windows.longest;
    }

    /** The schedule that the last search found. */
    JobList schedule() {
        return windows.list(start);
    }

    @Override
    void reset() {
        for (int job = 0; job < windows.jobs; job++) {
            setWaiting(job, true);
        }
    }

    @Override
    long spare(int depth) {
        return 0;
    }

    @Override
    boolean complete(int depth) {
        return depth == windows.jobs;
    }

    @Override
    boolean descend(int depth) {
        long now = loads[depth][0];
        int job = placed[depth] + 1;
        if (depth > 0 && loads[depth - 1][0] == now) {
            // Jobs that start together are listed in one order only.
            job = Math.max(job, placed[depth - 1] + 1);
        }
        for (; job < windows.jobs; job++) {
            if (mayGoNext(job) && windows.release(job) <= now && !couldPrecede(job, lastJobs[depth][0])) {
                append(depth, job);
                return true;
            }
        }
        return false;
    }

    /** Starts the job on the machine that is free first. */
    final void append(int depth, int job) {
        start[job] = loads[depth][0];
        int at = place(depth, job, start[job]);
        System.arraycopy(lastJobs[depth], 0, lastJobs[depth + 1], 0, windows.machines);
        System.arraycopy(lastJobs[depth], 1, lastJobs[depth + 1], 0, at);
        lastJobs[depth + 1][at] = job;
    }

    @Override
    void ascend(int depth) {
        setWaiting(placed[depth], true);
    }

    /** Whether the job is due before its machine's last one, and the two can swap without leaving a machine idle. */
    private boolean couldPrecede(int job, int last) {
        return job < last
                && windows.release(job) <= start[last]
                && (windows.duration[job] <= windows.duration[last]
                        || start[last] + windows.duration[job] <= firstFinish);
    }
}
