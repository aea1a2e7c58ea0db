package dev.gapless.toolkit.auto;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Instance;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.method.Settings;
import dev.gapless.core.search.Modelled;
import dev.gapless.exact.preemptive.PreemptivePriceSearch;
import dev.gapless.heuristics.preemptive.PreemptiveLocalSearch;
import dev.gapless.instances.generate.PreemptiveDesign;
import dev.gapless.testing.Oracle;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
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
}
