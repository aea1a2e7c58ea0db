package dev.gapless.heuristics.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.ParallelInstance;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.testing.Oracle;
import dev.gapless.verify.Enumerator;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelLocalSearchTest {
    private static Settings iterations(int threads, long count) {
        return new Settings(threads, 1, count, null, Map.of());
    }

    @Test
    void predictedChangesMatchAFullRecount() {
        for (int seed = 0; seed < 100; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            ParallelMachines problem = new ParallelMachines(draw(random, 1 + seed % 20));
            long early = random.nextInt(10);
            long late = random.nextInt(10);
            MachineSequences sequences = new MachineSequences(problem);
            sequences.load(JobLists.earliestDueDate(problem));
            sequences.aimAt(early, late);
            SequenceMoves moves = new SequenceMoves(sequences, random);
            for (int move = 0; move < 200; move++) {
                double before = recount(problem, sequences, early, late);
                moves.propose();
                double change = sequences.change(Double.MAX_VALUE);
                assertThat(sequences.change(3) <= 3).isEqualTo(change <= 3);
                if (change < 15) {
                    sequences.accept();
                    assertThat(recount(problem, sequences, early, late)).isEqualTo(before + change);
                }
                if (sequences.isSchedule()) {
                    assertThat(problem.cost(sequences.list())).isEqualTo(sequences.earliness() + sequences.tardiness());
                }
            }
        }
    }

    @Test
    void findsTheOptimumOfSmallInstances() {
        for (int seed = 0; seed < 20; seed++) {
            ParallelInstance instance = draw(new SplittableRandom(seed), 7);
            assertThat(Oracle.run(new ParallelLocalSearch(), instance, iterations(1, 150), 600)
                            .objective())
                    .as("seed %d", seed)
                    .isEqualByComparingTo(Enumerator.optimum(instance).objective());
        }
    }

    @Test
    void isSoundOnSeveralThreads() {
        Oracle.assertSoundOnSmall(new ParallelLocalSearch(), iterations(3, 10), 60);
    }

    @Test
    void repeatsFromASeedAndObeysTheIterationCount() {
        ParallelInstance instance = draw(new SplittableRandom(3), 80);
        Oracle.Outcome first = Oracle.run(new ParallelLocalSearch(), instance, iterations(1, 50), 600);
        assertThat(first.counters()).containsEntry("iterations", 50L);
        assertThat(Oracle.run(new ParallelLocalSearch(), instance, iterations(1, 50), 600))
                .isEqualTo(first);
    }

    private static double recount(ParallelMachines problem, MachineSequences sequences, long early, long late) {
        long penalty = 0;
        long firstFinish = Long.MAX_VALUE;
        List<Long> lastStarts = new ArrayList<>();
        for (Sequence sequence : sequences.machines) {
            long end = 0;
            for (int job : Arrays.copyOf(sequence.jobs, sequence.size)) {
                end += problem.duration(job);
                penalty += Math.max(0, end - problem.due(job) - late) + Math.max(0, problem.due(job) - end - early);
            }
            lastStarts.add(end - problem.duration(sequence.jobs[sequence.size - 1]));
            firstFinish = Math.min(firstFinish, end);
        }
        for (long start : lastStarts) {
            penalty += Math.max(0, start - firstFinish);
        }
        return (double) penalty;
    }

    private static ParallelInstance draw(SplittableRandom random, int jobs) {
        int machines = random.nextInt(1, 5);
        return new ParallelInstance(
                "random",
                machines,
                IntStream.range(0, jobs)
                        .mapToObj(job -> new ParallelInstance.Job(
                                "J" + job,
                                BigDecimal.valueOf(random.nextInt(1, 13)),
                                BigDecimal.valueOf(random.nextInt(-3, 2 + 8 * jobs / machines))))
                        .toList());
    }
}
