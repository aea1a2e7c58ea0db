package dev.gapless.toolkit.auto;

import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.exact.preemptive.EventSearch;
import dev.gapless.exact.preemptive.PriceTree;
import dev.gapless.heuristics.preemptive.PreemptiveConstruction;
import dev.gapless.heuristics.preemptive.PreemptiveLocalSearch;
import java.util.stream.IntStream;

/** {@code auto} for the preemptive machine. */
public final class PreemptiveAuto implements Method<PreemptiveMachine, Pieces> {
    /** The order of so few jobs' events is searched sooner than so many slots are priced. */
    private static final int FEW_JOBS = 7;

    private static final long MANY_SLOTS = 1000;

    @Override
    public MethodInfo info() {
        return MethodInfo.exact("auto", Stages.SUMMARY).supporting(Feature.EARLINESS_FROM_COMPLETION);
    }

    @Override
    public Class<PreemptiveMachine> problemType() {
        return PreemptiveMachine.class;
    }

    @Override
    public void solve(PreemptiveMachine problem, Run<Pieces> run) {
        run.offer(PreemptiveConstruction.of(problem));
        run.bound(IntStream.range(0, problem.jobs())
                .mapToLong(job -> costAlone(problem, job))
                .sum());
        if (problem.jobs() <= FEW_JOBS && problem.horizon() > MANY_SLOTS) {
            boolean alone =
                    !problem.earlinessFromStart() && PriceTree.refusal(problem).isPresent();
            Stages.attempt(new EventSearch(), problem, run.within(run.secondsLeft() * (alone ? 0.9 : 0.3)));
        }
        if (!Stages.fits(run, () -> new PreemptivePortfolio(problem).solve(run))) {
            Stages.attempt(new PreemptiveLocalSearch(), problem, run);
        }
    }

    private static long costAlone(PreemptiveMachine problem, int job) {
        long end = Math.max(problem.duration(job), problem.due(job));
        return problem.cost(job, end - problem.duration(job), end);
    }
}
