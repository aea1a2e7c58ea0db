package dev.gapless.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Criterion;
import dev.gapless.core.Result;
import dev.gapless.core.Schedule;
import dev.gapless.core.ShopBuilder;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.SolveOptions;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LateStartTest {
    /** At its own times, the start would cost more ticks than a long holds. */
    @ParameterizedTest
    @ValueSource(strings = {"auto", "learning-search", "neighbourhood-search"})
    void aStartFarBeyondTheHorizonDoesNotOverflow(String method) {
        ShopInstance shop = new ShopBuilder("late", ShopObjective.of(Criterion.FLOW_TIME))
                .job("light")
                .operation("saw", 0.001)
                .operation("mill", 1)
                .maxWait(0)
                .job("heavy")
                .weight(10_000)
                .operation("mill", 1)
                .build();
        Schedule start = new Schedule(List.of(
                entry("light", 1, "saw", "0", "0.001"),
                entry("light", 2, "mill", "0.001", "1.001"),
                entry("heavy", 1, "mill", "950000000000", "950000000001")));
        Result result = Solve.run(
                Catalogue.builtIn(),
                shop,
                SolveOptions.defaults().withMethod(method).withStart(start));
        assertThat(result.objective()).isEqualByComparingTo("10002");
        assertThat(result.bound()).isEqualByComparingTo("10002");
    }

    private static Schedule.Entry entry(String job, int operation, String machine, String start, String end) {
        return new Schedule.Entry(job, 1, operation, machine, new BigDecimal(start), new BigDecimal(end));
    }
}
