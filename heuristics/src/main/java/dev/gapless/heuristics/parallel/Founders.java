package dev.gapless.heuristics.parallel;

import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.heuristics.search.Genes;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The first lists of a population or a swarm: due-date order, slack order, then random ones. */
final class Founders {
    private Founders() {}

    static int[] list(ParallelMachines problem, int index, SplittableRandom random) {
        return switch (index) {
            case 0 -> JobLists.earliestDueDate(problem).order();
            case 1 -> JobLists.minimumSlack(problem).order();
            default -> Genes.shuffle(IntStream.range(0, problem.jobs()).toArray(), random);
        };
    }
}
