package dev.gapless.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProofTableTest {
    private static final List<Measurement> AUTO = List.of(run(10, 10, 1), run(20, 20, 2));

    @Test
    void ratioIsAGeometricMean() {
        assertThat(ProofTable.row("set", "other", List.of(run(10, 10, 2), run(20, 20, 16)), AUTO))
                .isEqualTo("| set | other | 2 of 2 | 0.0% | 9.00 s | 16.00 s | 4.0 |");
    }

    @Test
    void timeOutMakesTheRatioALimit() {
        assertThat(ProofTable.row("set", "other", List.of(run(10, 10, 2), run(21, 20, 16)), AUTO))
                .contains("1 of 2 | 5.0%", "over 4.0");
    }

    private static Measurement run(long objective, long bound, double seconds) {
        return new Measurement(BigDecimal.valueOf(objective), BigDecimal.valueOf(bound), seconds);
    }
}
