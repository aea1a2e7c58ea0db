package dev.gapless.exact.parallel;

import dev.gapless.core.problem.JobList;
import java.util.Arrays;

/**
 * Builds each machine from its last job. It is quick when the end of the schedule is what cannot be arranged.
 *
 * <p>The finishes are not guessed: each stays a range, which the windows of the jobs placed narrow. A machine's
 * boundary is its finish less its placed work, and the waiting jobs must fill the machines up to their boundaries.
 * After the last jobs are chosen, a node takes the machine with the latest boundary, and either puts a job before it
 * or fixes it at 0.
 */
class BackwardSearch extends TreeSearch {
    private static final int CLOSE = -1;

    final Finishes[] finishes;
    final boolean[] waiting;

    /** At each depth, the job placed, or {@link #CLOSE}. */
    private final int[] placed;

    final int[] machineAt;

    /** The first job placed so far on each machine, and each job's successor there, or −1. */
    private final int[] front;

    private final int[] next;
    final long[] lowBoundary;
    final long[] highBoundary;
    long waitingWork;

    BackwardSearch(Windows windows) {
        super(windows);
        int depths = windows.jobs + windows.machines + 1;
        finishes = new Finishes[depths];
        Arrays.setAll(finishes, depth -> new Finishes(windows.machines));
        Arrays.fill(finishes[0].lastDuration, windows.longest);
        waiting = new boolean[windows.jobs];
        placed = new int[depths];
        machineAt = new int[depths];
        front = new int[windows.machines];
        next = new int[windows.jobs];
        lowBoundary = new long[windows.machines];
        highBoundary = new long[windows.machines];
    }

    /** The schedule that the last search found. */
    JobList schedule() {
        long[] start = new long[windows.jobs];
        for (int first : front) {
            long time = 0;
            for (int job = first; job >= 0; job = next[job]) {
                start[job] = time;
                time += windows.duration[job];
            }
        }
        return windows.list(start);
    }

    @Override
    void reset() {
        Arrays.fill(waiting, true);
        Arrays.fill(front, -1);
        Arrays.fill(finishes[0].low, Math.max(1, windows.busyUntil));
        Arrays.fill(finishes[0].high, windows.horizon);
        waitingWork = windows.totalWork;
    }

    @Override
    boolean enter(int depth) {
        Finishes now = finishes[depth];
        int latest = windows.jobs - 1;
        while (latest >= 0 && !waiting[latest]) {
            latest--;
        }
        long reach = latest < 0 ? 0 : Math.max(0, windows.deadline(latest));
        for (int machine = 0; machine < windows.machines; machine++) {
            now.high[machine] = Math.min(now.high[machine], now.tail[machine] + reach);
        }
        boolean limitsCost = windows.cost < windows.earliness + windows.tardiness;
        if (!now.narrow(windows.totalWork) || (limitsCost && now.spread() > windows.cost)) {
            return false;
        }
        int chosen = 0;
        for (int machine = 0; machine < windows.machines; machine++) {
            lowBoundary[machine] = now.low[machine] - now.tail[machine];
            highBoundary[machine] = now.high[machine] - now.tail[machine];
            if (lowBoundary[machine] + highBoundary[machine] > lowBoundary[chosen] + highBoundary[chosen]) {
                chosen = machine;
            }
        }
        boolean choosingLastJobs = depth < windows.machines;
        machineAt[depth] = choosingLastJobs ? depth : chosen;
        // Machines are alike, so their last jobs come in falling due-date order.
        placed[depth] = choosingLastJobs && depth > 0 ? placed[depth - 1] : latest + 1;
        return waterFits();
    }

    @Override
    boolean complete(int depth) {
        return waitingWork == 0;
    }

    @Override
    boolean descend(int depth) {
        if (placed[depth] == CLOSE) {
            return false;
        }
        Finishes now = finishes[depth];
        int machine = machineAt[depth];
        long low = now.low[machine] - now.tail[machine];
        long high = now.high[machine] - now.tail[machine];
        for (int job = placed[depth] - 1; job >= 0 && windows.deadline(job) >= low; job--) {
            long earliest = Math.max(windows.release(job), low - windows.duration[job]);
            if (waiting[job] && earliest + windows.duration[job] <= high && !couldFollow(job, machine, earliest)) {
                place(depth, job, earliest);
                return true;
            }
        }
        placed[depth] = CLOSE;
        if (low > 0) {
            return false;
        }
        finishes[depth + 1].copy(now);
        finishes[depth + 1].high[machine] = now.tail[machine];
        return true;
    }

    @Override
    void ascend(int depth) {
        if (placed[depth] != CLOSE) {
            removeFirst(machineAt[depth]);
        }
    }

    final void prepend(int machine, int job) {
        waiting[job] = false;
        waitingWork -= windows.duration[job];
        next[job] = front[machine];
        front[machine] = job;
    }

    final void removeFirst(int machine) {
        int job = front[machine];
        waiting[job] = true;
        waitingWork += windows.duration[job];
        front[machine] = next[job];
    }

    /** Whether the job is due after the one it would precede, and the two can swap whatever the boundary. */
    private boolean couldFollow(int job, int machine, long earliest) {
        int successor = front[machine];
        return successor >= 0
                && job > successor
                && windows.safeRelease(successor) <= earliest
                && (next[successor] >= 0 || windows.duration[job] >= windows.duration[successor]);
    }

    private void place(int depth, int job, long earliest) {
        int machine = machineAt[depth];
        Finishes child = finishes[depth + 1];
        child.copy(finishes[depth]);
        child.prepend(machine, windows.duration[job], windows.slack[job]);
        child.low[machine] = earliest + child.tail[machine];
        child.high[machine] = Math.min(child.high[machine], windows.lastStart(job) + child.tail[machine]);
        if (depth < windows.machines) {
            child.lastDuration[machine] = windows.duration[job];
            for (int later = machine + 1; later < windows.machines; later++) {
                child.high[later] = Math.min(child.high[later], windows.deadline(job));
            }
        }
        placed[depth] = job;
        prepend(machine, job);
    }

    /** The sweep of {@link HeadSearch}, for machines that run from 0 to their boundaries. */
    private boolean waterFits() {
        long top = 0;
        long bottom = Long.MAX_VALUE;
        int unfinished = 0;
        for (int machine = 0; machine < windows.machines; machine++) {
            top = Math.max(top, highBoundary[machine]);
            bottom = Math.min(bottom, lowBoundary[machine]);
            unfinished += lowBoundary[machine] > 0 ? 1 : 0;
        }
        long work = 0;
        long previous = 0;
        int running = 0;
        int begun = 0;
        for (int event = 0; event < windows.eventJob.length; event++) {
            int job = windows.eventJob[event];
            if (!waiting[job]) {
                continue;
            }
            long time = windows.eventTime[event];
            work += running * (time - previous);
            previous = time;
            if (windows.eventEnds[event]) {
                running--;
                long deadline = Math.max(0, time + windows.tardiness);
                if (deadline < top && work > (deadline <= bottom ? windows.machines * deadline : mostBy(deadline))) {
                    return false;
                }
                continue;
            }
            long release = Math.max(0, time - windows.earliness);
            if (release + windows.duration[job] > top
                    || (release > 0 && begun < unfinished)
                    || work < (release <= bottom ? windows.machines * release : leastBy(release))) {
                return false;
            }
            running++;
            begun++;
        }
        return true;
    }

    /** The most waiting work that the machines do by this time. */
    private long mostBy(long time) {
        return roomBy(time, highBoundary, lowBoundary, true);
    }

    /** The least waiting work that the machines do by this time. */
    private long leastBy(long time) {
        return roomBy(time, lowBoundary, highBoundary, false);
    }

    /** Counts both what lies before the time and, from the total, what lies after it, and takes the tighter figure. */
    private long roomBy(long time, long[] forBefore, long[] forAfter, boolean most) {
        long before = 0;
        long rest = waitingWork;
        for (int machine = 0; machine < windows.machines; machine++) {
            before += Math.min(forBefore[machine], time);
            rest -= Math.max(0, forAfter[machine] - time);
        }
        return most ? Math.min(before, rest) : Math.max(before, rest);
    }
}
