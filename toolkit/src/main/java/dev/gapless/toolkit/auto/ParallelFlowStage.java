package dev.gapless.toolkit.auto;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.exact.parallel.RefutedLimits;
import dev.gapless.models.parallel.WindowFlow;
import java.util.List;

/** Gives the flow model the limits that the window search has left open, a range of earliness at a time. */
final class ParallelFlowStage {
    /** Fewer seconds are not worth loading the solver for. */
    private static final double SHORTEST_SLICE = 2;

    private final ParallelMachines problem;
    private final RefutedLimits refuted;
    private long width = Integer.MAX_VALUE;

    ParallelFlowStage(ParallelMachines problem, RefutedLimits refuted) {
        this.problem = problem;
        this.refuted = refuted;
    }

    void advance(Run<JobList> run) {
        boolean going = run.secondsLeft() >= SHORTEST_SLICE;
        while (going && !run.stopped()) {
            going = tryLastRange(run);
        }
    }

    /** The search begins at the first range. Tells whether anything is left to try. */
    private boolean tryLastRange(Run<JobList> run) {
        long cost = run.upper() - 1;
        List<RefutedLimits.Range> open = refuted.open(cost);
        if (open.isEmpty()) {
            return false;
        }
        RefutedLimits.Range range = open.get(open.size() - 1);
        long span = Math.min(width, range.last() - range.first());
        long tardiness = cost - range.last() + span;
        WindowFlow flow = new WindowFlow(problem, range.last(), tardiness);
        if (flow.isSmall() && flow.refute(run.until(() -> run.upper() <= cost))) {
            refuted.refute(range.last(), tardiness);
            run.bound(refuted.bound());
            run.count("flow-refutations", 1);
            width = Math.max(width, 2 * span + 1);
            return true;
        }
        width = span / 2;
        return span > 0 || run.upper() <= cost;
    }
}
