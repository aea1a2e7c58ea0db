package dev.gapless.toolkit.auto;

import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.heuristics.parallel.JobLists;
import dev.gapless.models.cp.CpMethod;
import dev.gapless.models.parallel.ParallelCp;

/** {@code auto} for parallel machines. */
public final class ParallelAuto implements Method<ParallelMachines, JobList> {
    @Override
    public MethodInfo info() {
        return MethodInfo.exact("auto", Stages.SUMMARY);
    }

    @Override
    public Class<ParallelMachines> problemType() {
        return ParallelMachines.class;
    }

    @Override
    public void solve(ParallelMachines problem, Run<JobList> run) {
        run.offer(JobLists.earliestDueDate(problem));
        run.offer(JobLists.minimumSlack(problem));
        run.bound(0);
        Stages.attempt(new CpMethod<>(new ParallelCp()), problem, run);
    }
}
