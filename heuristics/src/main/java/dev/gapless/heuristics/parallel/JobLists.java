package dev.gapless.heuristics.parallel;

import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.core.search.Indices;

/** The two classic orders. Ties keep file order. */
public final class JobLists {
    private JobLists() {}

    public static JobList earliestDueDate(ParallelMachines problem) {
        return new JobList(Indices.sortedBy(problem.jobs(), problem::due));
    }

    public static JobList minimumSlack(ParallelMachines problem) {
        return new JobList(Indices.sortedBy(problem.jobs(), problem::slack));
    }
}
