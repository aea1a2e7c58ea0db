package dev.gapless.exact.preemptive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.testing.Oracle;
import org.junit.jupiter.api.Test;

class NestedDpTest {
    @Test
    void matchesEnumeration() {
        Oracle.assertProvesSmall(new NestedDp(), Settings.of(1, 1), 300);
    }

    @Test
    void keepsTheOptimumUnderACeilingJustAboveIt() {
        for (int seed = 0; seed < 40; seed++) {
            PreemptiveMachine problem = Cases.crowded(6, 4, PreemptiveInstance.EarlinessFrom.START, seed);
            long optimum = Cases.optimum(problem);
            NestedTables tables = new NestedTables(problem, optimum + 1);
            assertThat(tables.fill(Cases.run(problem))).isTrue();
            assertThat(problem.cost(tables.schedule()))
                    .isEqualTo(tables.least())
                    .isEqualTo(optimum);
        }
    }

    @Test
    void refusesTablesThatWouldNotFit() {
        assertThat(new NestedDp().refusal(Cases.crowded(40, 5, PreemptiveInstance.EarlinessFrom.START, 1)))
                .hasValueSatisfying(reason -> assertThat(reason).contains("40 jobs", "MB"));
    }
}
