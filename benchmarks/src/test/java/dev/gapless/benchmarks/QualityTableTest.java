package dev.gapless.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class QualityTableTest {
    @Test
    void meanOfTheSeedsIsCompared() {
        assertThat(QualityTable.percentAbove(
                        List.of(new BigDecimal("0.1"), new BigDecimal("0.2")), new BigDecimal("0.15")))
                .isZero();
        assertThat(QualityTable.percentAbove(List.of(BigDecimal.TEN, BigDecimal.valueOf(20)), BigDecimal.TEN))
                .isEqualTo(50);
    }

    @Test
    void tiesCountAsNoWorse() {
        assertThat(QualityTable.row("set", 20, "best known", List.of(0.0, -1.0, 4.0)))
                .isEqualTo("| set | 20 s | best known | 2 of 3 | 1.00% | 4.00% |");
    }
}
