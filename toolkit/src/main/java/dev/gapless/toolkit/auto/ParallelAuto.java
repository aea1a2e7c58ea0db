package dev.gapless.toolkit.auto;

import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.exact.parallel.RefutedLimits;
import dev.gapless.exact.parallel.WindowProver;
import dev.gapless.exact.parallel.WindowSearch;
import dev.gapless.heuristics.parallel.JobLists;
import dev.gapless.heuristics.parallel.ParallelLocalSearch;
import dev.gapless.heuristics.parallel.TargetAnnealing;
import dev.gapless.heuristics.search.Stopping;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * {@code auto} for parallel machines. The window search, annealing and the flow model share schedules and refuted
 * limits. The search has a thread to itself when there are two; parts that share a thread take turns of growing length.
 */
public final class ParallelAuto implements Method<ParallelMachines, JobList> {
    private static final double FIRST_TURN_SECONDS = 0.005;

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
        RefutedLimits refuted = new RefutedLimits(problem);
        run.bound(refuted.bound());
        if (run.stopped()) {
            return;
        }
        if (!Stages.fits(run, () -> portfolio(problem, refuted, run))) {
            Stages.attempt(new ParallelLocalSearch(), problem, run);
        }
    }

    private static void portfolio(ParallelMachines problem, RefutedLimits refuted, Run<JobList> run) {
        int threads = run.settings().threads();
        List<List<Consumer<Run<JobList>>>> lanes = Stream.<List<Consumer<Run<JobList>>>>generate(ArrayList::new)
                .limit(threads)
                .toList();
        Optional<String> refusal = new WindowSearch().refusal(problem);
        refusal.ifPresent(reason -> run.note("left out window-search: the instance is too large for it."));
        SplittableRandom seeds = new SplittableRandom(run.settings().seed());
        for (int lane = threads > 1 && refusal.isEmpty() ? 1 : 0; lane < threads; lane++) {
            TargetAnnealing annealing = new TargetAnnealing(problem, seeds.nextLong(), refuted::nearestOpen);
            lanes.get(lane).add(turn -> annealing.advance(turn, new Stopping(turn, Stopping.NEVER, Stopping.NEVER)));
        }
        if (refusal.isEmpty()) {
            lanes.get(0).add(new WindowProver(problem, refuted)::advance);
        }
        lanes.get(threads - 1).add(new ParallelFlowStage(problem, refuted)::advance);
        run.withThreads(1)
                .together(lanes.stream().map(ParallelAuto::takingTurns).toList());
    }

    private static Consumer<Run<JobList>> takingTurns(List<Consumer<Run<JobList>>> parts) {
        return run -> {
            for (double seconds = FIRST_TURN_SECONDS; !run.stopped(); seconds *= 2) {
                for (Consumer<Run<JobList>> part : parts) {
                    part.accept(parts.size() == 1 ? run : run.within(seconds));
                }
            }
        };
    }
}
