package dev.gapless.toolkit.auto;

import dev.gapless.core.method.Method;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.core.problem.Support;
import dev.gapless.exact.parallel.RefutedLimits;
import dev.gapless.exact.parallel.WindowProver;
import dev.gapless.exact.parallel.WindowSearch;
import dev.gapless.heuristics.parallel.JobLists;
import dev.gapless.heuristics.parallel.ParallelLocalSearch;
import dev.gapless.heuristics.parallel.TargetAnnealing;
import dev.gapless.heuristics.search.Stopping;

/** {@code auto} for parallel machines. Its engines share schedules and refuted limits. */
public final class ParallelAuto extends Portfolio<JobList> {
    private static final Support PLAIN = Support.of();
    private static final double FIRST_SLICE = 0.005;
    private static final double FIRST_FLOW_SLICE = 2.5;

    /** The processor seconds before the flow model starts, so that easy instances never load its solver. */
    private static final double FLOW_DELAY = 10;

    public static final Method<ParallelMachines, JobList> METHOD = new Auto<>(
            ParallelMachines.class,
            PLAIN,
            (problem, run) -> new ParallelAuto(problem, run).solve(problem),
            new ParallelLocalSearch());

    private ParallelAuto(ParallelMachines problem, Run<JobList> run) {
        super(problem, run);
    }

    private void solve(ParallelMachines problem) {
        RefutedLimits refuted = new RefutedLimits(problem);
        root(PLAIN, () -> run.offer(JobLists.earliestDueDate(problem)));
        root(PLAIN, () -> run.offer(JobLists.minimumSlack(problem)));
        root(PLAIN, () -> run.bound(refuted.bound()));
        if (run.stopped()) {
            return;
        }
        // Annealing finds the schedules, on every thread that the others leave.
        Engine<JobList> annealing = new Engine<>(
                "annealing",
                PLAIN,
                part -> new TargetAnnealing(problem, part.settings().seed(), refuted::nearestOpen)
                        .advance(part, new Stopping(part, Stopping.NEVER, Stopping.NEVER)));
        boolean searchable = new WindowSearch().refusal(problem).isEmpty();
        for (int thread = searchable && threads > 1 ? 1 : 0; thread < threads; thread++) {
            add(annealing, FIRST_SLICE, () -> 1);
        }
        // The window search makes nearly all proofs, so it has a thread to itself when there are two.
        Engine<JobList> windows =
                new Engine<>("window-search", PLAIN, part -> new WindowProver(problem, refuted).advance(part));
        if (!searchable) {
            run.note("left out window-search: the instance is too large for it.");
        } else if (threads > 1) {
            addDedicated(windows, 1);
        } else {
            add(windows, FIRST_SLICE, () -> 1);
        }
        // The flow model refutes limits that resist the search.
        Engine<JobList> flow = new Engine<>("the flow model", PLAIN, new ParallelFlowStage(problem, refuted)::advance);
        double delay = FLOW_DELAY / Math.min(2, threads);
        addRestarted(flow, FIRST_FLOW_SLICE, run.secondsLeft(), () -> before(delay) ? 0 : 1);
        interleave(run);
    }
}
