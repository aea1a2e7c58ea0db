package dev.gapless.exact.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.ParallelInstance;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.testing.Oracle;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class WindowSearchTest {
    private static final long NO_BUDGET = 1L << 40;

    /** Each search stands alone, on limits that are only just met or missed, and keeps its table between them. */
    @Test
    void everyDirectionAgreesWithEnumerationOnEveryTightPairOfLimits() {
        int coreRefutations = 0;
        for (int seed = 0; seed < 1200; seed++) {
            ParallelMachines problem = new ParallelMachines(SmallCases.draw(seed, 1 + seed % 8));
            Run<JobList> run = new Run<>(new Recorder<>(problem, System.nanoTime()), Settings.of(1, 0), 600);
            NavigableMap<Long, Long> outcomes = SmallCases.outcomes(problem);
            Windows windows = new Windows(problem);
            long tableBytes = seed % 3 == 0 ? 0 : 1 << 20;
            ForwardSearch forward = new ForwardSearch(windows, tableBytes);
            BackwardSearch backward = new BackwardSearch(windows);
            CoreSearch core = new CoreSearch(windows, tableBytes);
            for (long[] limits : limitsAround(outcomes, seed)) {
                windows.limit(limits[0], limits[1]);
                boolean feasible =
                        outcomes.headMap(limits[0], true).values().stream().anyMatch(late -> late <= limits[1]);
                Finding expected = feasible ? Finding.FEASIBLE : Finding.REFUTED;
                assertThat(List.of(forward.search(NO_BUDGET, run), backward.search(NO_BUDGET, run)))
                        .as("seed %d, limits %d and %d", seed, limits[0], limits[1])
                        .containsOnly(expected);
                if (feasible) {
                    assertWithin(problem, forward.schedule(), limits);
                    assertWithin(problem, backward.schedule(), limits);
                }
                for (boolean end : new boolean[] {false, true}) {
                    if (core.refute(end, NO_BUDGET, run) == Finding.REFUTED) {
                        assertThat(feasible).as("seed %d", seed).isFalse();
                        coreRefutations++;
                    }
                }
            }
            RootBound root = RootBound.of(problem);
            assertThat(root.earliness()).isLessThanOrEqualTo(outcomes.firstKey());
            assertThat(root.tardiness()).isLessThanOrEqualTo(Collections.min(outcomes.values()));
        }
        assertThat(coreRefutations).isGreaterThan(1000);
    }

    @Test
    void provesTheSharedSmallInstances() {
        Oracle.assertProvesSmall(new WindowSearch(), Settings.of(1, 0), 200);
    }

    @Test
    void agreesWithThePapersSearchBeyondEnumeration() {
        for (int seed = 0; seed < 30; seed++) {
            ParallelInstance instance = SmallCases.draw(seed, 10 + seed % 3);
            Oracle.Outcome ours = Oracle.run(new WindowSearch(), instance, Settings.of(1, 0), 600);
            Oracle.Outcome papers = Oracle.run(
                    new ParallelBranchAndBound(new ParallelBranchAndBoundTest.NoStart()),
                    instance,
                    Settings.of(1, 0),
                    600);
            assertThat(ours.bound())
                    .as("seed %d", seed)
                    .isEqualTo(ours.objective())
                    .isEqualTo(papers.bound());
        }
    }

    @Test
    void theStaircaseMatchesAGridOfRefutedPairs() {
        ParallelMachines onTime = new ParallelMachines(
                new ParallelInstance("one", 1, List.of(new ParallelInstance.Job("J", BigDecimal.ONE, BigDecimal.ONE))));
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            RefutedLimits refuted = new RefutedLimits(onTime);
            int[] refutedBelow = new int[25];
            for (int step = 0; step < 6; step++) {
                int early = random.nextInt(12);
                int late = random.nextInt(12);
                refuted.refute(early, late);
                IntStream.rangeClosed(0, early).forEach(at -> refutedBelow[at] = Math.max(refutedBelow[at], late + 1));
                int cost = random.nextInt(25);
                assertThat(refuted.open(cost).stream()
                                .flatMapToLong(range -> LongStream.rangeClosed(range.first(), range.last()))
                                .toArray())
                        .isEqualTo(LongStream.rangeClosed(0, cost)
                                .filter(at -> cost - at >= refutedBelow[(int) at])
                                .toArray());
                assertThat(refuted.bound())
                        .isEqualTo(IntStream.range(0, 25)
                                .map(at -> at + refutedBelow[at])
                                .min()
                                .orElseThrow());
            }
        }
    }

    static List<long[]> limitsAround(NavigableMap<Long, Long> outcomes, long seed) {
        List<long[]> limits = new ArrayList<>();
        long least = Long.MAX_VALUE;
        for (Map.Entry<Long, Long> outcome : outcomes.entrySet()) {
            if (outcome.getValue() < least) {
                least = outcome.getValue();
                for (long moreEarly : new long[] {-1, 0, 2, 1000}) {
                    for (long moreLate : new long[] {-1, 0, 2, 1000}) {
                        limits.add(
                                new long[] {Math.max(0, outcome.getKey() + moreEarly), Math.max(0, least + moreLate)});
                    }
                }
            }
        }
        Collections.shuffle(limits, new Random(seed));
        return limits;
    }

    static void assertWithin(ParallelMachines problem, JobList list, long[] limits) {
        long[] start = problem.timing(list).start();
        assertThat(IntStream.range(0, start.length)
                        .mapToLong(job -> start[job] - problem.slack(job))
                        .allMatch(late -> -limits[0] <= late && late <= limits[1]))
                .isTrue();
    }
}
