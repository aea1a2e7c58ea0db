package dev.gapless.toolkit.auto;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Instance;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.core.search.Modelled;
import dev.gapless.exact.preemptive.PreemptivePriceSearch;
import dev.gapless.heuristics.preemptive.PreemptiveLocalSearch;
import dev.gapless.instances.generate.PreemptiveDesign;
import dev.gapless.testing.Oracle;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PreemptiveAutoTest {
    @Test
    void provesSmallInstancesOnAnyNumberOfThreads() {
        for (int threads : new int[] {1, 2, 5}) {
            Oracle.assertProvesSmall(PreemptiveAuto.METHOD, Settings.of(threads, 1), 40);
        }
        Oracle.assertProvesSmall(new PreemptivePriceSearch(new PreemptiveLocalSearch()), Settings.of(2, 1), 40);
    }

    @Test
    void provesTwentyJobsWithoutAModel() {
        for (Instance instance : new PreemptiveDesign().generate(Map.of("jobs", List.of("20")), 1, 1)) {
            Oracle.Outcome outcome = Oracle.run(PreemptiveAuto.METHOD, instance, Settings.of(2, 1), 60);
            assertThat(outcome.bound()).isPositive().isEqualTo(outcome.objective());
            assertThat(outcome.counters()).doesNotContainKey(Modelled.VARIABLES);
        }
    }

    @Test
    void provesWhenThereAreTooManySlots() {
        // One of two like jobs must be early by its whole length.
        Oracle.Outcome outcome = Oracle.run(PreemptiveAuto.METHOD, twins(1000, 5_000_000), Settings.of(1, 1), 60);
        assertThat(outcome.bound()).isEqualTo(outcome.objective()).isEqualByComparingTo("1000");
    }

    @Test
    void offersAScheduleAndABoundWithNoTimeAtAll() {
        Oracle.Outcome outcome = Oracle.run(PreemptiveAuto.METHOD, twins(3, 1), Settings.of(2, 1), 0);
        assertThat(outcome.objective()).isEqualByComparingTo("29");
        assertThat(outcome.bound()).isBetween(BigDecimal.valueOf(8), BigDecimal.valueOf(29));
    }

    private static PreemptiveInstance twins(long duration, long due) {
        return new PreemptiveInstance(
                "twins",
                PreemptiveInstance.EarlinessFrom.START,
                Stream.of("A", "B")
                        .map(name -> new PreemptiveInstance.Job(
                                name, duration, due, BigDecimal.ONE, BigDecimal.ONE, BigDecimal.ONE))
                        .toList());
    }

    @Test
    void boundsTwentyJobsInMinutesOrSeconds() {
        PreemptiveInstance coarse = (PreemptiveInstance) new PreemptiveDesign()
                .generate(Map.of("jobs", List.of("20")), 1, 1)
                .get(1);
        for (long unit : new long[] {60, 3600}) {
            SplittableRandom random = new SplittableRandom(unit);
            PreemptiveMachine problem = new PreemptiveMachine(new PreemptiveInstance(
                    "fine",
                    coarse.earlinessFrom(),
                    coarse.jobs().stream()
                            .map(job -> new PreemptiveInstance.Job(
                                    job.name(),
                                    job.duration() * unit + random.nextLong(unit),
                                    job.due() * unit + random.nextLong(unit),
                                    job.earliness(),
                                    job.tardiness(),
                                    job.wip()))
                            .toList()));
            Run<Pieces> run = new Run<>(new Recorder<>(problem, System.nanoTime()), Settings.of(1, 1), 60);
            PreemptiveAuto.METHOD.solve(problem, run.until(() -> run.lower() > run.upper() - run.upper() / 100));
            assertThat(run.lower()).isBetween(run.upper() - run.upper() / 100, run.upper());
        }
    }
}
