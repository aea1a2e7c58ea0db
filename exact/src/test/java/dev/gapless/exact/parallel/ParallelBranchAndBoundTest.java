package dev.gapless.exact.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.ParallelInstance;
import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.core.search.Indices;
import dev.gapless.testing.Oracle;
import dev.gapless.verify.Enumerator;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelBranchAndBoundTest {
    private static final ParallelBranchAndBound SEARCH = new ParallelBranchAndBound(new NoStart());

    /** Gives no schedule, so that a good start cannot hide a wrong cut. */
    static final class NoStart implements Method<ParallelMachines, JobList> {
        @Override
        public MethodInfo info() {
            return MethodInfo.heuristic("none", "Does nothing.");
        }

        @Override
        public Class<ParallelMachines> problemType() {
            return ParallelMachines.class;
        }

        @Override
        public void solve(ParallelMachines problem, Run<JobList> run) {}
    }

    @Test
    void equalsEnumerationUnderEveryCombinationOfRules() {
        long[][] cuts = new long[8][3];
        for (int seed = 0; seed < 5000; seed++) {
            ParallelInstance instance = richInTies(seed, 1 + seed % 7);
            ParallelMachines problem = new ParallelMachines(instance);
            BigDecimal optimum = Enumerator.optimum(instance).objective();
            for (int mask = 0; mask < 8; mask++) {
                Recorder<JobList> recorder = new Recorder<>(problem, System.nanoTime());
                SEARCH.solve(problem, new Run<>(recorder, rules(mask), 60));
                assertThat(List.of(
                                recorder.progress().objective(),
                                recorder.progress().bound()))
                        .as("seed %d, rules %d", seed, mask)
                        .containsExactly(optimum, optimum);
                for (int rule = 0; rule < 3; rule++) {
                    cuts[mask][rule] += recorder.snapshot().counters().get("rule" + (rule + 1));
                }
            }
        }
        for (int mask = 0; mask < 8; mask++) {
            for (int rule = 0; rule < 3; rule++) {
                assertThat(cuts[mask][rule] > 0).isEqualTo(isOn(mask, rule));
            }
        }
    }

    @Test
    void provesTheSharedSmallInstances() {
        Oracle.assertProvesSmall(SEARCH, rules(7), 200);
    }

    @Test
    void noHeadIsBoundedAboveItsBestCompletion() {
        for (int seed = 0; seed < 300; seed++) {
            ParallelMachines problem = new ParallelMachines(richInTies(seed, 1 + seed % 6));
            bestCompletion(problem, new PartialList(problem));
        }
    }

    @Test
    void aSearchCutShortClaimsOnlyTheRootBound() {
        ParallelMachines problem = new ParallelMachines(richInTies(3, 7));
        Recorder<JobList> recorder = new Recorder<>(problem, System.nanoTime());
        Run<JobList> run = new Run<>(recorder, rules(7), 0);
        run.offer(new JobList(Indices.sortedBy(7, job -> -problem.due(job))));
        SEARCH.solve(problem, run);
        assertThat(run.lower())
                .isEqualTo(new PartialList(problem).node().bound())
                .isLessThan(run.upper());
    }

    @Test
    void divesThroughThousandsOfJobs() {
        ParallelMachines problem = new ParallelMachines(richInTies(1, 5000));
        Run<JobList> run = new Run<>(new Recorder<>(problem, System.nanoTime()), rules(0), 60);
        SEARCH.solve(problem, run.until(() -> run.best().isPresent()));
        assertThat(run.best().orElseThrow().order()).hasSize(5000);
    }

    private static long bestCompletion(ParallelMachines problem, PartialList head) {
        long best = head.length() == problem.jobs() ? problem.cost(head.toList()) : Long.MAX_VALUE;
        for (int job = 0; job < problem.jobs(); job++) {
            if (!head.has(job)) {
                head.append(job);
                best = Math.min(best, bestCompletion(problem, head));
                head.removeLast();
            }
        }
        assertThat(head.node().bound()).isLessThanOrEqualTo(best);
        return best;
    }

    private static boolean isOn(int mask, int rule) {
        return ((mask >> rule) & 1) == 1;
    }

    private static Settings rules(int mask) {
        Map<String, String> flags = new HashMap<>();
        for (int rule = 0; rule < 3; rule++) {
            flags.put("rule" + (rule + 1), String.valueOf(isOn(mask, rule)));
        }
        return new Settings(1, 0, null, null, flags);
    }

    private static ParallelInstance richInTies(long seed, int jobs) {
        SplittableRandom random = new SplittableRandom(seed);
        int machines = random.nextInt(1, 5);
        int longest = random.nextInt(2, 8);
        int lastDue = 2 + random.nextInt(1 + jobs * longest / machines);
        return new ParallelInstance(
                "ties",
                machines,
                IntStream.range(0, jobs)
                        .mapToObj(job -> new ParallelInstance.Job(
                                "J" + job,
                                BigDecimal.valueOf(random.nextInt(1, longest + 1)),
                                BigDecimal.valueOf(random.nextInt(-2, lastDue))))
                        .toList());
    }
}
