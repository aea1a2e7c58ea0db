package dev.gapless.exact.parallel;

import dev.gapless.core.method.Run;

/**
 * Refutes limits from a few jobs alone: those due first, or those released last. The other jobs become a fluid that
 * fills any gap, so the chosen ones may wait, as long as all gaps up to their last start add up to no more than that
 * fluid. This spares the search every way of arranging jobs that do not matter.
 */
final class CoreSearch extends HeadSearch {
    private final long[] spare;
    private int size;
    private boolean atEnd;

    CoreSearch(Windows windows, long tableBytes) {
        super(windows, tableBytes);
        spare = new long[windows.jobs + 1];
    }

    /** Tries ever more jobs at one end of the schedule, until they cannot be placed or the budget is spent. */
    Finding refute(boolean end, long budget, Run<?> run) {
        atEnd = end;
        long last = nodes() + budget;
        for (size = 2; size < windows.jobs; size += 1 + size / 8) {
            Finding finding = search(last - nodes(), run);
            if (finding != Finding.FEASIBLE) {
                return finding;
            }
        }
        return Finding.UNDECIDED;
    }

    @Override
    void reset() {
        spare[0] = windows.totalWork;
        for (int place = 0; place < windows.jobs; place++) {
            int job = atEnd ? windows.bySlack[windows.jobs - 1 - place] : place;
            setWaiting(job, place < size);
            spare[0] -= place < size ? windows.duration[job] : 0;
        }
    }

    @Override
    long spare(int depth) {
        return spare[depth];
    }

    @Override
    boolean complete(int depth) {
        return depth == size;
    }

    @Override
    boolean descend(int depth) {
        long now = loads[depth][0];
        // Waiting for a job is pointless when another fits wholly into the wait.
        long firstEnd = Long.MAX_VALUE;
        for (int job = 0; job < windows.jobs; job++) {
            if (waiting[job]) {
                firstEnd = Math.min(firstEnd, Math.max(now, windows.release(job)) + windows.duration[job]);
            }
        }
        for (int job = placed[depth] + 1; job < windows.jobs; job++) {
            long start = Math.max(now, windows.release(job));
            if (mayGoNext(job) && start < firstEnd) {
                spare[depth + 1] = spare[depth];
                for (long load : loads[depth]) {
                    spare[depth + 1] -= Math.max(0, start - load);
                }
                place(depth, job, start);
                return true;
            }
        }
        return false;
    }

    @Override
    void ascend(int depth) {
        setWaiting(placed[depth], true);
    }
}
