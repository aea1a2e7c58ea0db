package dev.gapless.exact.preemptive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import java.math.BigDecimal;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SweepTest {
    @Test
    void matchesEnumerationInBothDirectionsUnderAnyPrices() {
        for (int seed = 0; seed < 400; seed++) {
            PreemptiveMachine problem = Cases.small(seed);
            if (PriceSweeps.suit(problem)) {
                long[] prices = new SplittableRandom(seed)
                        .longs(problem.horizon(), 0, 1L << (seed % 22))
                        .toArray();
                check(problem, prices, Cases.optimum(problem), seed);
            }
        }
    }

    @Test
    void agreesWithTheNestedProgramme() {
        for (int seed = 0; seed < 90; seed++) {
            PreemptiveMachine problem = seed % 3 == 0
                    ? Cases.crowded(8, 5, PreemptiveInstance.EarlinessFrom.START, seed)
                    : withEarlyStretch(seed);
            Run<Pieces> tabled = Cases.run(problem);
            new NestedDp().solve(problem, tabled);
            long[] prices = UnitSlotPrices.of(problem, Cases.started(problem)).prices().stream()
                    .mapToLong(Long::longValue)
                    .toArray();
            check(problem, prices, tabled.upper(), seed);
            Run<Pieces> run = Cases.started(problem);
            PriceSweeps.run(problem, prices, run);
            Cases.assertProven(problem, run, tabled.upper());
        }
    }

    private static void check(PreemptiveMachine problem, long[] prices, long optimum, int seed) {
        for (boolean mirrored : new boolean[] {false, true}) {
            for (long upper : new long[] {optimum + 1, optimum + 40}) {
                Run<Pieces> run = Cases.run(problem);
                new Sweep(problem, prices, upper, 1 << 20, mirrored).run(run);
                Cases.assertProven(problem, run, optimum);
            }
            Run<Pieces> narrow = Cases.started(problem);
            AtomicInteger polls = new AtomicInteger(new SplittableRandom(seed).nextInt(300));
            new Sweep(problem, prices, narrow.upper(), 1 + seed % 4, mirrored)
                    .run(narrow.until(() -> polls.decrementAndGet() < 0));
            assertThat(optimum).as("seed %d", seed).isBetween(narrow.lower(), narrow.upper());
        }
    }

    /** Due dates so late and close that several jobs end before any is due. */
    private static PreemptiveMachine withEarlyStretch(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return new PreemptiveMachine(new PreemptiveInstance(
                "early-" + seed,
                PreemptiveInstance.EarlinessFrom.START,
                IntStream.range(0, 8)
                        .mapToObj(job -> new PreemptiveInstance.Job(
                                "J" + job,
                                random.nextInt(1, 7),
                                14 + seed % 13 + random.nextInt(2 + seed % 11),
                                BigDecimal.valueOf(random.nextInt(1, 8)),
                                BigDecimal.valueOf(random.nextInt(10)),
                                BigDecimal.valueOf(random.nextInt(3))))
                        .toList()));
    }
}
