package dev.gapless.exact.single;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.search.Indices;
import java.util.Optional;

/** The run's schedules and bounds, in costs that leave out the jobs of duration 0. */
final class Incumbent {
    private final Jobs jobs;
    private final Run<ShopSolution> run;
    private final long fixedCost;
    private long lower;

    Incumbent(Jobs jobs, Run<ShopSolution> run) {
        this.jobs = jobs;
        this.run = run;
        fixedCost = jobs.costOfInstants();
    }

    /** Only schedules that cost less are of interest. Without a schedule, that is all of them. */
    long upper() {
        return Math.min(run.upper(), jobs.ceiling + 1) - fixedCost;
    }

    long lower() {
        return lower;
    }

    boolean proven() {
        return lower >= upper();
    }

    void bound(long proven) {
        lower = Math.max(lower, proven);
        if (lower + fixedCost > jobs.ceiling) {
            run.infeasible();
        } else {
            run.bound(lower + fixedCost);
        }
    }

    void offer(int[] ends) {
        run.offer(jobs.solution(ends));
    }

    /** The order of the run's best schedule, whoever found it. */
    Optional<int[]> order() {
        return run.best().map(best -> Indices.sortedBy(jobs.count, job -> jobs.start(best, job)));
    }
}
