package dev.gapless.exact.parallel;

import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.core.search.Indices;
import java.util.Optional;

/**
 * Our own branch-and-bound. Limits on earliness and tardiness give each job a window for its start, and
 * {@link WindowProver} refutes all limits that would beat the best schedule. See docs/parallel-et.md.
 */
public final class WindowSearch implements Method<ParallelMachines, JobList> {
    /** The searches keep a few numbers per job and machine. */
    private static final long MAX_JOBS_TIMES_MACHINES = 1_000_000;

    private static final double MAX_MACHINE_TIME = 0x1p61;

    @Override
    public MethodInfo info() {
        return MethodInfo.exact("window-search", "Refutes limits on earliness and tardiness, from both ends.");
    }

    @Override
    public Class<ParallelMachines> problemType() {
        return ParallelMachines.class;
    }

    @Override
    public Optional<String> refusal(ParallelMachines problem) {
        if ((long) problem.jobs() * problem.machines() > MAX_JOBS_TIMES_MACHINES) {
            return Optional.of("its jobs times its machines exceed 1,000,000. Use --method auto or local-search.");
        }
        if ((double) problem.horizon() * problem.machines() > MAX_MACHINE_TIME) {
            return Optional.of("its machines times its horizon exceed 2^61 steps. Round the times to a coarser step.");
        }
        return Optional.empty();
    }

    @Override
    public void solve(ParallelMachines problem, Run<JobList> run) {
        run.offer(new JobList(Indices.sortedBy(problem.jobs(), problem::due)));
        new WindowProver(problem, new RefutedLimits(problem)).advance(run);
    }
}
