package dev.gapless.heuristics.parallel;

import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.heuristics.search.Genes;
import dev.gapless.heuristics.search.Heuristic;
import dev.gapless.heuristics.search.Stopping;

/**
 * MDP, from the paper on Pm||ETmax (see docs/parallel-et.md): the minimum-slack list, each machine resequenced, then
 * swaps of the earliest and the tardiest job. {@link MachineResequencing} stands in for the paper's DYNA.
 */
public final class Mdp extends Heuristic<ParallelMachines, JobList> {
    public Mdp() {
        super(
                ParallelMachines.class,
                MethodInfo.heuristic("mdp", "Slack order, improved per machine and by swapping the worst jobs."));
    }

    @Override
    protected void search(ParallelMachines problem, Run<JobList> run) {
        JobList bySlack = JobLists.minimumSlack(problem);
        run.offer(bySlack);
        int[] order = MachineResequencing.improve(problem, bySlack, run).clone();
        ListEvaluator evaluator = new ListEvaluator(problem);
        Stopping stopping = Stopping.ofMainLoop(run, Stopping.NEVER, Stopping.NEVER);
        while (stopping.next()) {
            long cost = evaluator.cost(order);
            int earliest = evaluator.earliestPlace();
            int tardiest = evaluator.tardiestPlace();
            if (!swapForGain(order, earliest, 1, cost, evaluator, run)
                    && !swapForGain(order, tardiest, -1, cost, evaluator, run)) {
                return;
            }
            run.offer(new JobList(order.clone()));
        }
    }

    /** Makes the nearest swap in the direction that lowers the cost, if there is one. */
    private static boolean swapForGain(
            int[] order, int place, int direction, long cost, ListEvaluator evaluator, Run<JobList> run) {
        if (place == ListEvaluator.NONE) {
            return false;
        }
        for (int other = place + direction; other >= 0 && other < order.length && !run.stopped(); other += direction) {
            Genes.swap(order, place, other);
            if (evaluator.costBelow(order, cost) < cost) {
                return true;
            }
            Genes.swap(order, place, other);
        }
        return false;
    }
}
