package dev.gapless.heuristics.parallel;

import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.heuristics.search.Heuristic;
import java.util.function.Function;

/** A classic order as a method. */
public final class ListRule extends Heuristic<ParallelMachines, JobList> {
    private final Function<ParallelMachines, JobList> order;

    private ListRule(MethodInfo info, Function<ParallelMachines, JobList> order) {
        super(ParallelMachines.class, info);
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
    protected void search(ParallelMachines problem, Run<JobList> run) {
        run.offer(order.apply(problem));
    }
}
