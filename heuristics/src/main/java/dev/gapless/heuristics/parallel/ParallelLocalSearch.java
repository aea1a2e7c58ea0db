package dev.gapless.heuristics.parallel;

import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.heuristics.search.Heuristic;
import dev.gapless.heuristics.search.Stopping;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** Our own heuristic: a {@link TargetAnnealing} per thread, all restarting from the best schedule of any. */
public final class ParallelLocalSearch extends Heuristic<ParallelMachines, JobList> {
    public ParallelLocalSearch() {
        super(
                ParallelMachines.class,
                MethodInfo.heuristic("local-search", "Anneals the excess over target earliness and tardiness."));
    }

    @Override
    protected void search(ParallelMachines problem, Run<JobList> run) {
        run.offer(JobLists.earliestDueDate(problem));
        run.offer(JobLists.minimumSlack(problem));
        SplittableRandom seeds = new SplittableRandom(run.settings().seed());
        // It gives up after so many iterations without gain.
        long patience = (long) (4 * Math.pow(problem.jobs(), 3));
        List<Consumer<Run<JobList>>> parts = new ArrayList<>();
        for (int thread = 0; thread < run.settings().threads(); thread++) {
            long seed = seeds.nextLong();
            parts.add(part -> {
                Stopping stopping = Stopping.ofMainLoop(part, Stopping.NEVER, patience);
                new TargetAnnealing(problem, seed, (cost, wanted) -> wanted).advance(part, stopping);
                part.count("iterations", stopping.iterations());
            });
        }
        run.together(parts);
    }
}
