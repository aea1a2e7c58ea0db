package dev.gapless.heuristics.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.ProblemKind;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.core.problem.Problem;
import dev.gapless.verify.SmallInstances;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class InitialPopulationTest {
    @Test
    void aStartGoesBeforeTheUsualMembers() {
        for (long seed = 0; seed < 20; seed++) {
            for (ProblemKind kind : ProblemKind.values()) {
                if (Problem.of(SmallInstances.draw(kind, seed)) instanceof ParallelMachines problem) {
                    JobList start = new JobList(InitialPopulation.list(problem, null, 2, new SplittableRandom(seed)));
                    assertThat(InitialPopulation.list(problem, start, 0, new SplittableRandom(1)))
                            .isEqualTo(start.order());
                    assertThat(InitialPopulation.list(problem, start, 1, new SplittableRandom(1)))
                            .isEqualTo(JobLists.earliestDueDate(problem).order());
                }
            }
        }
    }
}
