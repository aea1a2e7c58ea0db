package dev.gapless.heuristics.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.InputException;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.method.Method;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.heuristics.search.OrderCrossover;
import dev.gapless.testing.Oracle;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ParallelHeuristicsTest {
    private static final Settings BRIEF = new Settings(1, 7, 20L, null, Map.of());

    static List<Method<ParallelMachines, JobList>> methods() {
        return List.of(ListRule.edd(), ListRule.mst(), new Mdp(), new ParallelGa(), new ParallelPso());
    }

    @ParameterizedTest
    @MethodSource("methods")
    void isSound(Method<ParallelMachines, JobList> method) {
        Oracle.assertSoundOnSmall(method, BRIEF, 60);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void repeatsFromASeed(Method<ParallelMachines, JobList> method) {
        assertThat(Oracle.run(method, instance(1, 30, 3), BRIEF, 60))
                .isEqualTo(Oracle.run(method, instance(1, 30, 3), BRIEF, 60));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void offersAScheduleWithNoTimeAtAll(Method<ParallelMachines, JobList> method) {
        assertThat(Oracle.run(method, instance(1, 500, 4), Settings.of(1, 0), 0).schedule())
                .isNotNull();
    }

    @Test
    void theSearchesBeatTheListsTheyStartFrom() {
        long rules = Math.min(totalCost(ListRule.edd()), totalCost(ListRule.mst()));
        assertThat(totalCost(new Mdp())).isLessThan(rules);
        assertThat(totalCost(new ParallelGa())).isLessThan(rules);
        assertThat(totalCost(new ParallelPso())).isLessThan(rules);
    }

    @Test
    void withoutGainTheyStopAfterThePublishedPatience() {
        ParallelInstance oneJob =
                new ParallelInstance("one", 1, List.of(new ParallelInstance.Job("J", BigDecimal.ONE, BigDecimal.TEN)));
        assertThat(Oracle.run(new ParallelGa(), oneJob, Settings.of(1, 0), 60).counters())
                .containsEntry("iterations", 500L);
        assertThat(Oracle.run(new ParallelPso(), oneJob, Settings.of(1, 0), 60).counters())
                .containsEntry("iterations", 300L + 500L);
    }

    @Test
    void elitesMustLeaveRoomForChildren() {
        Settings settings = new Settings(1, 0, null, null, Map.of("population", "4"));
        assertThatThrownBy(() -> Oracle.run(new ParallelGa(), instance(0, 5, 2), settings, 60))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("elites is 4");
    }

    @Test
    void theEvaluatorAgreesWithAFullRecount() {
        for (int seed = 0; seed < 300; seed++) {
            ParallelMachines problem = new ParallelMachines(instance(seed, 1 + seed % 23, 1 + seed % 9));
            int[] order = InitialPopulation.list(problem, null, 2, new SplittableRandom(seed));
            long cost = problem.cost(new JobList(order));
            ListEvaluator evaluator = new ListEvaluator(problem);
            assertThat(evaluator.costBelow(order, cost / 2)).isGreaterThanOrEqualTo(cost / 2);
            assertThat(evaluator.cost(order)).isEqualTo(cost);
        }
    }

    @Test
    void crossesAsInThePapersExample() {
        int[] mother = {3, 7, 5, 8, 4, 6, 9, 1, 2};
        int[] father = {5, 6, 3, 2, 9, 7, 8, 1, 4};
        assertThat(OrderCrossover.child(father, mother, 3, 6, 10)).containsExactly(3, 5, 8, 2, 9, 7, 4, 6, 1);
        assertThat(OrderCrossover.child(mother, father, 3, 6, 10)).containsExactly(5, 3, 2, 8, 4, 6, 9, 7, 1);
    }

    private static long totalCost(Method<ParallelMachines, JobList> method) {
        return IntStream.range(0, 10)
                .mapToLong(seed -> Oracle.run(method, instance(seed, 12, 3), BRIEF, 60)
                        .objective()
                        .longValueExact())
                .sum();
    }

    private static ParallelInstance instance(long seed, int jobs, int machines) {
        SplittableRandom random = new SplittableRandom(seed);
        return new ParallelInstance(
                "drawn",
                machines,
                IntStream.range(0, jobs)
                        .mapToObj(job -> new ParallelInstance.Job(
                                "J" + job,
                                BigDecimal.valueOf(random.nextInt(1, 101)),
                                BigDecimal.valueOf(random.nextInt(-10, 50 * jobs / machines))))
                        .toList());
    }
}
