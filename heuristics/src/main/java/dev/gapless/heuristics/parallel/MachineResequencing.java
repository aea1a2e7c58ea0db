package dev.gapless.heuristics.parallel;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.core.search.Indices;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * Our stand-in for DYNA, the single-machine heuristic that {@link Mdp}'s paper only cites. It dispatches a machine's
 * jobs by due date among those that would not be earlier than a cap, for caps from slack order's earliness up to
 * due-date order's.
 */
final class MachineResequencing {
    private static final int CAP_STEPS = 8;

    private final ParallelMachines problem;
    private final Run<JobList> run;
    private final ListEvaluator evaluator;
    private int[] order;
    private long[] start;
    private long cost;

    private MachineResequencing(ParallelMachines problem, Run<JobList> run, int[] order, long[] start) {
        this.problem = problem;
        this.run = run;
        this.order = order;
        this.start = start;
        evaluator = new ListEvaluator(problem);
        cost = evaluator.cost(order);
    }

    /** Improves the minimum-slack list machine by machine, and offers each gain. */
    static int[] improve(ParallelMachines problem, JobList bySlack, Run<JobList> run) {
        ParallelMachines.Timing timing = problem.timing(bySlack);
        long[] finish = new long[problem.machines()];
        for (int job : bySlack.order()) {
            finish[timing.machine()[job]] += problem.duration(job);
        }
        long firstFinish = Arrays.stream(finish).min().orElseThrow();
        MachineResequencing search = new MachineResequencing(problem, run, bySlack.order(), timing.start());
        for (int machine = 0; machine < finish.length && !run.stopped(); machine++) {
            search.resequence(jobsOn(machine, bySlack, timing), firstFinish);
        }
        return search.order;
    }

    private static int[] jobsOn(int machine, JobList list, ParallelMachines.Timing timing) {
        return Arrays.stream(list.order())
                .filter(job -> timing.machine()[job] == machine)
                .toArray();
    }

    private void resequence(int[] jobs, long firstFinish) {
        long least = earliness(jobs, start);
        long most = earliness(jobs, dispatch(jobs, Long.MAX_VALUE));
        for (int step = 0; step <= CAP_STEPS && !run.stopped(); step++) {
            long[] moved = dispatch(jobs, least + (most - least) * step / CAP_STEPS);
            // A start after some machine has finished for good would leave that machine idle.
            if (!Arrays.equals(moved, start) && Arrays.stream(jobs).allMatch(job -> moved[job] <= firstFinish)) {
                keepIfBetter(moved);
            }
        }
    }

    private void keepIfBetter(long[] moved) {
        int[] list = Indices.sortedBy(moved.length, job -> moved[job]);
        long movedCost = evaluator.costBelow(list, cost);
        if (movedCost < cost) {
            cost = movedCost;
            order = list;
            start = moved;
            run.offer(new JobList(list));
        }
    }

    /** All starts, with those of one machine's jobs, given in slack order, chosen anew. */
    private long[] dispatch(int[] jobs, long cap) {
        long[] moved = start.clone();
        PriorityQueue<Integer> ready = new PriorityQueue<>(
                Comparator.<Integer>comparingLong(problem::due).thenComparingInt(job -> job));
        long time = 0;
        int released = 0;
        while (released < jobs.length || !ready.isEmpty()) {
            while (released < jobs.length && (ready.isEmpty() || problem.slack(jobs[released]) - time <= cap)) {
                ready.add(jobs[released++]);
            }
            int job = ready.remove();
            moved[job] = time;
            time += problem.duration(job);
        }
        return moved;
    }

    private long earliness(int[] jobs, long[] starts) {
        return Arrays.stream(jobs)
                .mapToLong(job -> problem.slack(job) - starts[job])
                .reduce(0, Math::max);
    }
}
