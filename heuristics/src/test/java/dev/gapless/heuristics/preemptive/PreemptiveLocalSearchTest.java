package dev.gapless.heuristics.preemptive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.testing.Oracle;
import dev.gapless.verify.Enumerator;
import dev.gapless.verify.SmallInstances;
import dev.gapless.verify.Verifier;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PreemptiveLocalSearchTest {
    private final PreemptiveLocalSearch search = new PreemptiveLocalSearch();

    @Test
    void predictsEachMoveAsAFullRecountFindsIt() {
        int made = 0;
        for (int seed = 0; seed < 100; seed++) {
            PreemptiveMachine problem = new PreemptiveMachine(SmallInstances.preemptive(seed));
            Timeline line = new Timeline(problem, PreemptiveConstruction.of(problem));
            TimelineMoves moves = new TimelineMoves(problem, new SplittableRandom(seed));
            for (int move = 0; move < 200; move++) {
                long before = problem.cost(line.pieces());
                long change = moves.propose(line, Region.WHOLE);
                if (change != Timeline.REFUSED && move % 3 > 0) {
                    line.accept();
                    made++;
                    assertThat(problem.cost(line.pieces())).isEqualTo(before + change);
                }
            }
            assertThat(Verifier.check(problem.instance(), problem.schedule(line.pieces()))
                            .violations())
                    .isEmpty();
        }
        assertThat(made).isGreaterThan(2000);
    }

    @Test
    void timesAnOrderAsWellAsTryingAllIdleTimes() {
        for (int seed = 0; seed < 200; seed++) {
            PreemptiveMachine problem = new PreemptiveMachine(SmallInstances.preemptive(seed));
            Timeline line = new Timeline(problem, PreemptiveConstruction.of(problem));
            TimelineMoves moves = new TimelineMoves(problem, new SplittableRandom(seed));
            for (int move = 0; move < 30 && line.pieces().pieces().size() < 5; move++) {
                if (moves.propose(line, Region.WHOLE) != Timeline.REFUSED) {
                    line.accept();
                }
            }
            PieceOrder order = new PieceOrder(problem, line.pieces());
            assertThat(order.cost())
                    .isEqualTo(problem.cost(order.timed()))
                    .isEqualTo(bestTiming(problem, line.pieces().pieces(), new ArrayList<>(), 0, 0));
        }
    }

    @Test
    void findsTheOptimumOfSmallInstances() {
        for (int seed = 0; seed < 60; seed++) {
            PreemptiveInstance instance = SmallInstances.preemptive(seed);
            assertThat(Oracle.run(search, instance, rounds(1 + seed % 2, 8), 60).objective())
                    .as("seed %d", seed)
                    .isEqualTo(Enumerator.optimum(instance).objective());
        }
    }

    @Test
    void repeatsFromASeedHoweverLongTheJobs() {
        SplittableRandom random = new SplittableRandom(1);
        PreemptiveInstance instance = new PreemptiveInstance(
                "long",
                PreemptiveInstance.EarlinessFrom.START,
                IntStream.range(0, 25)
                        .mapToObj(job -> new PreemptiveInstance.Job(
                                "J" + job,
                                random.nextLong(1, 1_000_000),
                                random.nextLong(10_000_000),
                                BigDecimal.TEN,
                                BigDecimal.ONE,
                                BigDecimal.ONE))
                        .toList());
        Oracle.Outcome outcome = Oracle.run(search, instance, rounds(1, 2), 60);
        assertThat(outcome).isEqualTo(Oracle.run(search, instance, rounds(1, 2), 60));
        assertThat(outcome.counters()).containsEntry("iterations", 2L);
    }

    private static Settings rounds(int threads, long rounds) {
        return new Settings(threads, 1, rounds, null, Map.of());
    }

    private static long bestTiming(
            PreemptiveMachine problem, List<Pieces.Piece> order, List<Pieces.Piece> placed, long work, long idle) {
        if (placed.size() == order.size()) {
            return problem.cost(new Pieces(placed));
        }
        Pieces.Piece next = order.get(placed.size());
        long done = work + next.end() - next.start();
        long best = Long.MAX_VALUE;
        for (long waited = idle; waited <= problem.horizon() - problem.totalWork(); waited++) {
            placed.add(new Pieces.Piece(next.job(), work + waited, done + waited));
            best = Math.min(best, bestTiming(problem, order, placed, done, waited));
            placed.remove(placed.size() - 1);
        }
        return best;
    }
}
