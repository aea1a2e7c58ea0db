package dev.gapless.heuristics.parallel;

import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import java.util.function.Function;

/** A classic order as a method. */
public final class ListRule implements Method<ParallelMachines, JobList> {
    private final MethodInfo info;
    private final Function<ParallelMachines, JobList> order;

    private ListRule(MethodInfo info, Function<ParallelMachines, JobList> order) {
        this.info = info;
        this.order = order;
    }

    public static ListRule edd() {
        return new ListRule(MethodInfo.heuristic("edd", "Earliest due date first."), JobLists::earliestDueDate);
    }

    public static ListRule mst() {
        return new ListRule(
                MethodInfo.heuristic("mst", "Least slack (due date minus duration) first."), JobLists::minimumSlack);
    }

    @Override
    public MethodInfo info() {
        return info;
    }

    @Override
    public Class<ParallelMachines> problemType() {
        return ParallelMachines.class;
    }

    @Override
    public void solve(ParallelMachines problem, Run<JobList> run) {
        run.offer(order.apply(problem));
    }
}
