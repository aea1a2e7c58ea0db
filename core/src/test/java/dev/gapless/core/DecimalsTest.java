package dev.gapless.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
    @ParameterizedTest
    @CsvSource({"2.00, 2", "1e3, 1000", "100, 100", "0.000, 0", "-0.1250, -0.125", "1e12, 1000000000000"})
    void eachValueHasOneForm(BigDecimal given, String plain) {
        assertThat(Decimals.any("due", given)).isEqualTo(plain).hasToString(plain);
    }

    @ParameterizedTest
    @CsvSource({"0.0001, three decimals", "1e-999999999, three decimals", "-1000000000001, 10^12", "1e999999999, 10^12"
    })
    void refusesWhatIsTooFineOrTooLarge(BigDecimal given, String expected) {
        assertThatThrownBy(() -> Decimals.any("due", given))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("due", expected);
    }

    @Test
    void checksSigns() {
        assertThat(Decimals.nonNegative("weight", BigDecimal.ZERO)).isZero();
        assertThatThrownBy(() -> Decimals.positive("duration", BigDecimal.ZERO)).hasMessageContaining("more than 0");
        assertThatThrownBy(() -> Decimals.nonNegative("weight", new BigDecimal("-0.001")))
                .hasMessageContaining("0 or more");
    }
}
