package dev.gapless.heuristics.parallel;

import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.heuristics.search.Genes;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The first lists of a population or a swarm: any start, due-date order, slack order, then random ones. */
final class InitialPopulation {
    private InitialPopulation() {}

    static int[] list(ParallelMachines problem, @Nullable JobList start, int index, SplittableRandom random) {
        return switch (start == null ? index : index - 1) {
            case -1 -> Objects.requireNonNull(start).order().clone();
            case 0 -> JobLists.earliestDueDate(problem).order();
            case 1 -> JobLists.minimumSlack(problem).order();
            default -> Genes.shuffle(IntStream.range(0, problem.jobs()).toArray(), random);
        };
    }
}
