package dev.gapless.heuristics.parallel;

import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Parameter;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.heuristics.search.Heuristic;
import dev.gapless.heuristics.search.Stopping;
import dev.gapless.heuristics.search.SwarmUpdate;

/**
 * The particle swarm on job priorities of the paper on Pm||ETmax (see docs/parallel-et.md). The speed limit, and the
 * number of iterations over which the inertia falls, are ours.
 */
public final class ParallelPso extends Heuristic<ParallelMachines, JobList> {
    private static final Parameter<Integer> SWARM = Parameter.whole("swarm", 50, 2, 1000, "Particles in the swarm.");
    private static final Parameter<Integer> NEIGHBOURS =
            Parameter.whole("neighbours", 10, 1, 1000, "Particles in each neighbourhood.");
    private static final Parameter<Double> INERTIA_START =
            Parameter.real("inertia-start", 1, 0, 2, "Inertia at the first iteration.");
    private static final Parameter<Double> INERTIA_END =
            Parameter.real("inertia-end", 0.45, 0, 2, "Inertia once it has fallen.");
    private static final Parameter<Integer> INERTIA_STEPS =
            Parameter.whole("inertia-steps", 500, 1, Integer.MAX_VALUE, "Iterations over which the inertia falls.");
    private static final Parameter<Double> OWN = Parameter.real("c1", 2, 0, 10, "Pull to a particle's own best.");
    private static final Parameter<Double> SOCIAL = Parameter.real("c2", 1, 0, 10, "Pull to its neighbours' best.");
    private static final Parameter<Integer> LOCAL_PATIENCE = Parameter.whole(
            "local-patience", 300, 0, Integer.MAX_VALUE, "Iterations without gain before neighbourhoods merge.");
    private static final Parameter<Integer> PATIENCE =
            Parameter.whole("patience", 500, 1, Integer.MAX_VALUE, "Further iterations without gain before it stops.");

    public ParallelPso() {
        super(
                ParallelMachines.class,
                MethodInfo.heuristic("pso", "A particle swarm with a priority per job.")
                        .taking(
                                SWARM,
                                NEIGHBOURS,
                                INERTIA_START,
                                INERTIA_END,
                                INERTIA_STEPS,
                                OWN,
                                SOCIAL,
                                LOCAL_PATIENCE,
                                PATIENCE));
    }

    @Override
    protected void search(ParallelMachines problem, Run<JobList> run) {
        Stopping stopping = Stopping.ofMainLoop(run, Stopping.NEVER, Stopping.NEVER);
        PrioritySwarm swarm = new PrioritySwarm(problem, run.get(SWARM), stopping, run);
        while (stopping.sinceGain() < run.get(LOCAL_PATIENCE) && stopping.next()) {
            swarm.fly(update(run, stopping.iterations()), run.get(NEIGHBOURS));
        }
        long mergedAt = stopping.iterations();
        long patience = run.settings().iterations() == null ? run.get(PATIENCE) : Stopping.NEVER;
        while (Math.min(stopping.sinceGain(), stopping.iterations() - mergedAt) < patience && stopping.next()) {
            swarm.fly(update(run, stopping.iterations()), run.get(SWARM));
        }
        run.count("iterations", stopping.iterations());
    }

    private static SwarmUpdate update(Run<JobList> run, long iteration) {
        double fallen = Math.min(1, (double) (iteration - 1) / run.get(INERTIA_STEPS));
        double inertia = (1 - fallen) * run.get(INERTIA_START) + fallen * run.get(INERTIA_END);
        return new SwarmUpdate(1, inertia, run.get(OWN), run.get(SOCIAL));
    }
}
