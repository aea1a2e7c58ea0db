package dev.gapless.exact.preemptive;

import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;

/**
 * A {@link PriceTree} on every thread.
 *
 * <p>The heuristic {@code start} gets a few iterations, and must offer a schedule however short of time.
 */
public record PreemptivePriceSearch(Method<PreemptiveMachine, Pieces> start)
        implements Method<PreemptiveMachine, Pieces> {
    private static final long START_ITERATIONS = 3;
    private static final double START_SHARE = 0.2;
    /** So few jobs on too many slots are left to event-search, which proves where cells only come close. */
    private static final int FEW_JOBS = 10;

    @Override
    public MethodInfo info() {
        return MethodInfo.exact("price-search", "Branch-and-bound on starts and ends, bounded by prices on the slots.")
                .supporting(Feature.EARLINESS_FROM_COMPLETION);
    }

    @Override
    public Class<PreemptiveMachine> problemType() {
        return PreemptiveMachine.class;
    }

    @Override
    public Optional<String> refusal(PreemptiveMachine problem) {
        return problem.jobs() <= FEW_JOBS ? PriceTree.refusal(problem) : Optional.empty();
    }

    @Override
    public void solve(PreemptiveMachine problem, Run<Pieces> run) {
        Settings brief =
                new Settings(run.settings().threads(), run.settings().seed(), START_ITERATIONS, null, Map.of());
        start.solve(problem, run.with(brief).within(START_SHARE * run.secondsLeft()));
        PriceTree tree = PriceTree.of(problem, run);
        run.together(Collections.nCopies(run.settings().threads(), tree::work));
    }
}
