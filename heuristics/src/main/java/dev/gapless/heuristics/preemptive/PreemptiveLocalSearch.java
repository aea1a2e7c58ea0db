package dev.gapless.heuristics.preemptive;

import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.heuristics.search.Stopping;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** {@link PreemptiveAnnealing} on every thread. An iteration is one round. */
public final class PreemptiveLocalSearch implements Method<PreemptiveMachine, Pieces> {
    /** Rounds without gain, for each job, after which a thread gives up. */
    private static final long PATIENCE_PER_JOB = 2;

    @Override
    public MethodInfo info() {
        return MethodInfo.heuristic("local-search", "Annealing on the pieces of a schedule, with optimal idle times.")
                .supporting(Feature.EARLINESS_FROM_COMPLETION);
    }

    @Override
    public Class<PreemptiveMachine> problemType() {
        return PreemptiveMachine.class;
    }

    @Override
    public void solve(PreemptiveMachine problem, Run<Pieces> run) {
        run.offer(PreemptiveConstruction.of(problem));
        SplittableRandom seeds = new SplittableRandom(run.settings().seed());
        List<Consumer<Run<Pieces>>> parts = new ArrayList<>();
        for (int thread = 0; thread < run.settings().threads(); thread++) {
            PreemptiveAnnealing annealing = new PreemptiveAnnealing(problem, seeds.nextLong());
            parts.add(part -> {
                Stopping stopping = Stopping.ofMainLoop(part, Stopping.NEVER, PATIENCE_PER_JOB * problem.jobs());
                while (stopping.next()) {
                    annealing.round(part);
                    stopping.gains(part.upper());
                }
                part.count("iterations", stopping.iterations());
            });
        }
        run.together(parts);
    }
}
