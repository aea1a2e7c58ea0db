package dev.gapless.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.text.Spelling;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InstanceTest {
    private static final ParallelInstance.Job JOB = new ParallelInstance.Job("gear", BigDecimal.ONE, BigDecimal.TEN);

    @Test
    void refusesNoJobsNoMachinesAndTwinNames() {
        assertThatThrownBy(() -> new ParallelInstance("x", 1, List.of())).hasMessageContaining("no jobs");
        assertThatThrownBy(() -> new ParallelInstance("x", 0, List.of(JOB))).hasMessageContaining("machines is 0");
        assertThatThrownBy(() -> new ParallelInstance("x", 1, List.of(JOB, JOB)))
                .hasMessageContaining("\"gear\" appears twice");
    }

    @Test
    void lateWorkNeedsDueDates() {
        assertThatThrownBy(() -> shop(ShopObjective.LATE_WORK, "M1"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--due-factor");
    }

    @Test
    void ordersMachinesAsPeopleDo() {
        assertThat(shop(ShopObjective.MAKESPAN, "M10", "lathe", "M2", "M1").machines())
                .containsExactly("M1", "M2", "M10", "lathe");
    }

    @Test
    void suggestsOnlyNearWords() {
        assertThatThrownBy(() -> ProblemKind.labelled("paralel-et"))
                .hasMessageContaining("Did you mean \"parallel-et\"?");
        assertThat(Spelling.nearest("xyzzy", List.of("due", "weight"))).isEmpty();
    }

    private static ShopInstance shop(ShopObjective objective, String... machines) {
        ShopInstance.Operation operation = new ShopInstance.Operation(Stream.of(machines)
                .map(machine -> new ShopInstance.Option(machine, BigDecimal.ONE))
                .toList());
        return new ShopInstance(
                "x",
                objective,
                List.of(new ShopInstance.Job(
                        "gear", null, BigDecimal.ONE, List.of(new ShopInstance.Route(List.of(operation))))));
    }
}
