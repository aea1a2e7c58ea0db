package dev.gapless.toolkit;

import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import java.util.function.BiConsumer;

/** A method for parallel machines that does whatever a test tells it to. */
record Scripted(BiConsumer<ParallelMachines, Run<JobList>> script) implements Method<ParallelMachines, JobList> {
    @Override
    public MethodInfo info() {
        return MethodInfo.exact("scripted", "Follows a script.");
    }

    @Override
    public Class<ParallelMachines> problemType() {
        return ParallelMachines.class;
    }

    @Override
    public void solve(ParallelMachines problem, Run<JobList> run) {
        script.accept(problem, run);
    }
}
