package dev.gapless.core.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitTest {
    @ParameterizedTest
    @CsvSource({"1.5 2 0, 0.5", "20 -30, 10", "0.002 1, 0.002", "0 0, 1", "1e12 0.001, 0.001"})
    void isTheLargestThatDividesEveryValue(String values, String size) {
        assertThat(Unit.dividing(Stream.of(values.split(" ", -1)).map(BigDecimal::new))
                        .size())
                .isEqualTo(size);
    }

    @Test
    void roundsTicksUpAndGivesPlainAmounts() {
        Unit half = new Unit(new BigDecimal("0.5"));
        assertThat(half.ticks(new BigDecimal("1.5"))).isEqualTo(3);
        assertThat(half.ticks(new BigDecimal("1.501"))).isEqualTo(4);
        assertThat(half.ticks(new BigDecimal("-1.4"))).isEqualTo(-2);
        assertThat(half.amount(20)).isEqualTo("10");
        assertThat(half.times(half).amount(3)).isEqualTo("0.75");
    }
}
