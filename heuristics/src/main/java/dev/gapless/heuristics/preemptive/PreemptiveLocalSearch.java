package dev.gapless.heuristics.preemptive;

import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.heuristics.search.Heuristic;
import dev.gapless.heuristics.search.Stopping;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** {@link PreemptiveAnnealing} on every thread. An iteration is one round. */
public final class PreemptiveLocalSearch extends Heuristic<PreemptiveMachine, Pieces> {
    /** Rounds without gain, for each job, after which a thread gives up. */
    private static final long PATIENCE_PER_JOB = 2;

    public PreemptiveLocalSearch() {
        super(
                PreemptiveMachine.class,
                MethodInfo.heuristic("local-search", "Annealing on the pieces of a schedule, with optimal idle times.")
                        .supporting(Feature.EARLINESS_FROM_COMPLETION));
    }

    @Override
    protected void search(PreemptiveMachine problem, Run<Pieces> run) {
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
