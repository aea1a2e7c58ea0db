package dev.gapless.cli;

import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Parameter;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import java.util.stream.IntStream;

/** A faulty method: it takes the jobs in file order, and claims a bound of that cost plus an excess. */
public final class Overclaiming implements Method<ParallelMachines, JobList> {
    private static final Parameter<Integer> EXCESS = Parameter.whole("excess", 0, 0, 9, "Added to the bound.");

    @Override
    public MethodInfo info() {
        return MethodInfo.exact("overclaiming", "Calls file order optimal.").taking(EXCESS);
    }

    @Override
    public Class<ParallelMachines> problemType() {
        return ParallelMachines.class;
    }

    @Override
    public void solve(ParallelMachines problem, Run<JobList> run) {
        run.offer(new JobList(IntStream.range(0, problem.jobs()).toArray()));
        run.bound(run.upper() + run.get(EXCESS));
    }
}
