package dev.gapless.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Schedule;
import dev.gapless.core.Verdict;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.core.problem.Problem;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.core.search.Indices;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The methods' view of a problem, in ticks, against the verifier's, in the user's decimals. */
class ProblemAgreementTest {
    private static final int DRAWS = 500;

    @Test
    void shopsAgree() {
        for (long seed = 0; seed < DRAWS; seed++) {
            SplittableRandom random = new SplittableRandom(~seed);
            Shop shop = new Shop(SmallInstances.shop(seed));
            int[] option = new int[shop.operations()];
            Arrays.fill(option, ShopSolution.SKIPPED);
            for (int job = 0; job < shop.jobs(); job++) {
                int route = random.nextInt(shop.firstRoute(job), shop.endRoute(job));
                for (int op = shop.firstOperation(route); op < shop.endOperation(route); op++) {
                    option[op] = random.nextInt(shop.firstOption(op), shop.endOption(op));
                }
            }
            ShopSolution solution = ShopSolutions.earliest(
                    shop, option, random.longs(option.length, 0, 9).toArray());
            assertAgrees(shop, solution);
            assertReadsBack(shop, stretched(shop.schedule(solution), new BigDecimal("1.0007"), random));
        }
    }

    @Test
    void parallelMachinesAgree() {
        for (long seed = 0; seed < DRAWS; seed++) {
            SplittableRandom random = new SplittableRandom(~seed);
            ParallelMachines machines = new ParallelMachines(SmallInstances.parallel(seed));
            assertAgrees(machines, new JobList(Indices.sortedBy(machines.jobs(), job -> random.nextLong())));
        }
    }

    @Test
    void preemptiveMachinesAgree() {
        for (long seed = 0; seed < DRAWS; seed++) {
            SplittableRandom random = new SplittableRandom(~seed);
            PreemptiveMachine machine = new PreemptiveMachine(SmallInstances.preemptive(seed));
            int[] slots = new int[(int) machine.horizon()];
            Arrays.fill(slots, Pieces.IDLE);
            int[] shuffled = Indices.sortedBy(slots.length, slot -> random.nextLong());
            int filled = 0;
            for (int job = 0; job < machine.jobs(); job++) {
                for (long unit = 0; unit < machine.duration(job); unit++) {
                    slots[shuffled[filled++]] = job;
                }
            }
            Pieces pieces = Pieces.ofSlots(slots);
            assertAgrees(machine, pieces);
            assertReadsBack(machine, stretched(machine.schedule(pieces), BigDecimal.valueOf(3), random));
        }
    }

    private static <S> void assertAgrees(Problem<S> problem, S solution) {
        assertThat(cost(problem, solution))
                .as("%s", problem.instance())
                .isEqualTo(objective(problem, problem.schedule(solution)));
        assertWithinHorizon(problem, solution);
        assertReadsBack(problem, problem.schedule(solution));
        assertReadsBack(problem, Enumerator.optimum(problem.instance()).schedule());
    }

    private static <S> void assertReadsBack(Problem<S> problem, Schedule schedule) {
        S solution = problem.solution(schedule);
        assertThat(cost(problem, solution))
                .as("%s", problem.instance())
                .isEqualTo(objective(problem, problem.schedule(solution)))
                .isLessThanOrEqualTo(objective(problem, schedule));
        assertWithinHorizon(problem, solution);
    }

    private static <S> void assertWithinHorizon(Problem<S> problem, S solution) {
        BigDecimal horizon = problem.timeUnit().amount(problem.horizon());
        assertThat(problem.schedule(solution).entries())
                .allMatch(entry -> entry.end().compareTo(horizon) <= 0);
    }

    /** Multiplying the starts adds idle time and keeps a schedule valid. The entries are shuffled as well. */
    private static Schedule stretched(Schedule schedule, BigDecimal factor, SplittableRandom random) {
        return new Schedule(Arrays.stream(Indices.sortedBy(schedule.entries().size(), index -> random.nextLong()))
                .mapToObj(schedule.entries()::get)
                .map(entry -> {
                    BigDecimal start = entry.start().multiply(factor);
                    return new Schedule.Entry(
                            entry.job(),
                            entry.route(),
                            entry.operation(),
                            entry.machine(),
                            start,
                            start.add(Audit.length(entry)));
                })
                .toList());
    }

    private static <S> BigDecimal cost(Problem<S> problem, S solution) {
        return problem.costUnit().amount(problem.cost(solution));
    }

    private static BigDecimal objective(Problem<?> problem, Schedule schedule) {
        Verdict verdict = Verifier.check(problem.instance(), schedule);
        assertThat(verdict.violations()).as("%s", problem.instance()).isEmpty();
        return Objects.requireNonNull(verdict.objective());
    }
}
