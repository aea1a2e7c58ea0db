package dev.gapless.exact.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.ParallelInstance;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FillingSearchTest {
    private static final long NO_BUDGET = 1L << 40;

    @Test
    void listsExactlyTheSubsetsWithinARange() {
        SplittableRandom random = new SplittableRandom(1);
        SubsetSums sums = new SubsetSums();
        for (int trial = 0; trial < 300; trial++) {
            long[] numbers = random.longs(trial % 10, 1, 2 + trial).toArray();
            long low = random.nextLong(-2, 3 + 2L * trial);
            long high = Math.max(0, low + random.nextLong(1 + trial));
            sums.start(numbers, numbers.length, low, high);
            List<Integer> listed = new ArrayList<>();
            for (int set = sums.next(); set >= 0; set = sums.next()) {
                listed.add(set);
            }
            assertThat(listed.stream().sorted().toList())
                    .isEqualTo(IntStream.range(0, 1 << numbers.length)
                            .filter(set -> {
                                long sum = IntStream.range(0, numbers.length)
                                        .mapToLong(item -> numbers[item] * ((set >> item) & 1))
                                        .sum();
                                return low <= sum && sum <= high;
                            })
                            .boxed()
                            .toList());
        }
    }

    @Test
    void fillsAndPrefixesAgreeWithEnumerationOnEveryTightPairOfLimits() {
        int prefixRefutations = 0;
        for (int seed = 0; seed < 1200; seed++) {
            ParallelMachines problem = draw(seed, 1 + seed % 8);
            Run<JobList> run = run(problem);
            NavigableMap<Long, Long> outcomes = SmallCases.outcomes(problem);
            Windows windows = new Windows(problem);
            FillingSearch filling = new FillingSearch(windows);
            PrefixSearch prefix = new PrefixSearch(windows, 1 << 16);
            for (long[] limits : WindowSearchTest.limitsAround(outcomes, seed)) {
                windows.limit(limits[0], limits[1]);
                boolean feasible =
                        outcomes.headMap(limits[0], true).values().stream().anyMatch(late -> late <= limits[1]);
                Finding expected = feasible ? Finding.FEASIBLE : Finding.REFUTED;
                assertThat(filling.search(1 + seed % 9, run)).isIn(expected, Finding.UNDECIDED);
                assertThat(filling.search(NO_BUDGET, run)).as("seed %d", seed).isEqualTo(expected);
                if (feasible) {
                    WindowSearchTest.assertWithin(problem, filling.schedule(), limits);
                }
                Finding early = prefix.search(seed % 5 == 0 ? seed % 40 : NO_BUDGET, run);
                assertThat(early).as("seed %d", seed).isIn(expected, Finding.UNDECIDED);
                if (early == Finding.FEASIBLE) {
                    WindowSearchTest.assertWithin(problem, prefix.schedule(), limits);
                }
                prefixRefutations += early == Finding.REFUTED ? 1 : 0;
            }
        }
        assertThat(prefixRefutations).isGreaterThan(1000);
    }

    @Test
    void aLimitOnTheSumRefutesOnlyWhatNoListMeets() {
        int beyondPairs = 0;
        for (int seed = 0; seed < 800; seed++) {
            ParallelMachines problem = draw(seed, 2 + seed % 6);
            Run<JobList> run = run(problem);
            Windows windows = new Windows(problem);
            List<BackwardSearch> searches = List.of(new BackwardSearch(windows), new FillingSearch(windows));
            NavigableMap<Long, Long> outcomes = SmallCases.outcomes(problem);
            long optimum = outcomes.entrySet().stream()
                    .mapToLong(each -> each.getKey() + each.getValue())
                    .min()
                    .orElseThrow();
            for (Map.Entry<Long, Long> outcome : outcomes.entrySet()) {
                long cost = outcome.getKey() + outcome.getValue();
                windows.limit(outcome.getKey() + seed % 7, outcome.getValue() + seed % 5);
                for (BackwardSearch search : searches) {
                    windows.cost = cost;
                    assertThat(search.search(NO_BUDGET, run))
                            .as("seed %d", seed)
                            .isEqualTo(Finding.FEASIBLE);
                    windows.cost = Math.max(windows.tardiness, optimum - 1);
                    beyondPairs += search.search(NO_BUDGET, run) == Finding.REFUTED ? 1 : 0;
                }
            }
        }
        assertThat(beyondPairs).isGreaterThan(100);
    }

    /** The forward search shares no rule with the fills, and reaches sizes at which several machines are filled. */
    @Test
    void provesOptimaThatTheForwardSearchConfirms() {
        for (int seed = 0; seed < 150; seed++) {
            ParallelMachines problem = draw(seed, 9 + seed % 4);
            Run<JobList> run = run(problem);
            new WindowSearch().solve(problem, run);
            assertThat(run.lower()).isEqualTo(run.upper());
            Windows windows = new Windows(problem);
            ForwardSearch forward = new ForwardSearch(windows, 1 << 20);
            Run<JobList> open = run(problem);
            assertThat(beats(forward, 0, run.upper() - 1, run.upper() - 1, open))
                    .as("seed %d", seed)
                    .isFalse();
        }
    }

    /** Whether a schedule costs no more than this, with an earliness limit in the range. */
    private static boolean beats(ForwardSearch forward, long first, long last, long cost, Run<JobList> run) {
        forward.windows.limit(last, cost - first);
        if (first > last || forward.search(NO_BUDGET, run) == Finding.REFUTED) {
            return false;
        }
        long middle = (first + last) / 2;
        return first == last || beats(forward, first, middle, cost, run) || beats(forward, middle + 1, last, cost, run);
    }

    /** Two in three have their times divided finely. */
    private static ParallelMachines draw(int seed, int jobs) {
        ParallelInstance coarse = SmallCases.draw(seed, jobs);
        SplittableRandom random = new SplittableRandom(seed);
        int parts = seed % 3 == 0 ? 1 : 100;
        return new ParallelMachines(new ParallelInstance(
                coarse.name(),
                coarse.machines(),
                coarse.jobs().stream()
                        .map(job -> new ParallelInstance.Job(
                                job.name(),
                                BigDecimal.valueOf(job.duration().longValue() * parts + random.nextInt(parts)),
                                BigDecimal.valueOf(job.due().longValue() * parts + random.nextInt(parts))))
                        .toList()));
    }

    private static Run<JobList> run(ParallelMachines problem) {
        return new Run<>(new Recorder<>(problem, System.nanoTime()), Settings.of(1, 0), 600);
    }
}
