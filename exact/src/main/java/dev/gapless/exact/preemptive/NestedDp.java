package dev.gapless.exact.preemptive;

import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.core.problem.Support;
import java.util.Locale;
import java.util.Optional;

/**
 * A dynamic programme over sets of jobs, for earliness from the start, where some optimal schedule is nested. It takes
 * O(3^jobs · horizon · longest duration) whatever the costs, so ties do not slow it. See {@link NestedTables}.
 */
public final class NestedDp implements Method<PreemptiveMachine, Pieces> {
    private static final double MEGABYTE = 1 << 20;
    private static final double MAX_BYTES = 1024 * MEGABYTE;

    /** Above any schedule's cost, and safe to double. */
    private static final long NO_CEILING = 1L << 61;

    /** At most about so many additions solve the problem. */
    public static double steps(PreemptiveMachine problem) {
        return Math.pow(3, problem.jobs()) * cellsPerSet(problem);
    }

    @Override
    public MethodInfo info() {
        return MethodInfo.exact("nested-dp", "A dynamic programme over sets of jobs in nested schedules.");
    }

    @Override
    public Class<PreemptiveMachine> problemType() {
        return PreemptiveMachine.class;
    }

    @Override
    public Optional<String> refusal(PreemptiveMachine problem) {
        double bytes = Math.pow(2, problem.jobs()) * (Long.BYTES * cellsPerSet(problem) + 100);
        double limit = Math.min(MAX_BYTES, (double) Runtime.getRuntime().maxMemory() / 3);
        return bytes <= limit
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "its tables for %,d jobs and %,d slots would pass the limit of %,.0f MB",
                        problem.jobs(),
                        problem.horizon(),
                        limit / MEGABYTE));
    }

    @Override
    public void solve(PreemptiveMachine problem, Run<Pieces> run) {
        Support.of().require(problem.features(), "nested-dp");
        long ceiling = Math.min(NO_CEILING, run.upper());
        NestedTables tables = new NestedTables(problem, ceiling);
        if (tables.fill(run)) {
            if (tables.least() < ceiling) {
                run.offer(tables.schedule());
            }
            run.bound(tables.least());
        }
    }

    private static double cellsPerSet(PreemptiveMachine problem) {
        return (double) (NestedTables.gaps(problem) + 2) * (double) (problem.horizon() + 1);
    }
}
