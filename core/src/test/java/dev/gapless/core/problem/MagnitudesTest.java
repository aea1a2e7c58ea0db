package dev.gapless.core.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.InputException;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.text.Decimals;
import dev.gapless.core.text.Names;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MagnitudesTest {
    private static final BigDecimal HUGE = Decimals.MAX_MAGNITUDE;
    private static final BigDecimal TINY = new BigDecimal("0.001");

    @Test
    void largeTimesAreFineInALargeUnitButNotInAFineOne() {
        assertThat(new ParallelMachines(fiveHugeJobs(HUGE)).horizon()).isEqualTo(5);
        assertThatThrownBy(() -> Problem.of(fiveHugeJobs(TINY)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("times add up to", "coarser");
    }

    @Test
    void refusesSquaredTardinessThatCouldOverflow() {
        assertThat(overdue(1_000_000_000L).cost(0, 0, 1)).isEqualTo(1_000_000_002_000_000_001L);
        assertThatThrownBy(() -> overdue(4_000_000_000L)).hasMessageContaining("costs can reach");
    }

    @Test
    void refusesShopCostsThatCouldOverflow() {
        List<ShopInstance.Job> jobs = List.of(shopJob("long", HUGE), shopJob("short", TINY));
        assertThat(new Shop(new ShopInstance("x", ShopObjective.MAKESPAN, jobs)).horizon())
                .isEqualTo(1_000_000_000_000_001L);
        for (ShopObjective objective : List.of(ShopObjective.LATE_WORK, new ShopObjective.Weighted(TINY, HUGE, TINY))) {
            assertThatThrownBy(() -> Problem.of(new ShopInstance("x", objective, jobs)))
                    .hasMessageContaining("costs can reach");
        }
    }

    private static ParallelInstance fiveHugeJobs(BigDecimal due) {
        return new ParallelInstance(
                "x",
                1,
                IntStream.range(0, 5)
                        .mapToObj(job -> new ParallelInstance.Job(Names.job(job), HUGE, due))
                        .toList());
    }

    private static PreemptiveMachine overdue(long by) {
        return new PreemptiveMachine(new PreemptiveInstance(
                "x",
                PreemptiveInstance.EarlinessFrom.START,
                List.of(new PreemptiveInstance.Job("J1", 1, -by, TINY, TINY, TINY))));
    }

    private static ShopInstance.Job shopJob(String name, BigDecimal durationAndWeight) {
        ShopInstance.Operation operation =
                new ShopInstance.Operation(List.of(new ShopInstance.Option("M1", durationAndWeight)));
        return new ShopInstance.Job(
                name, BigDecimal.ZERO, durationAndWeight, List.of(new ShopInstance.Route(List.of(operation))));
    }
}
