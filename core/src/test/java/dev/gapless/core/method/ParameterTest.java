package dev.gapless.core.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.InputException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParameterTest {
    private static final Parameter<Integer> SIZE = Parameter.whole("size", 50, 2, 1000, "The population.");

    @Test
    void readsValuesAndFallsBackOnTheDefault() {
        assertThat(SIZE.valueIn(Map.of())).isEqualTo(50);
        assertThat(SIZE.valueIn(Map.of("size", " 1e3 "))).isEqualTo(1000);
        assertThat(Parameter.real("rate", 0.8, 0, 1, "A chance.").valueIn(Map.of("rate", "0.25")))
                .isEqualTo(0.25);
        assertThat(Parameter.flag("rule", true, "A switch.").valueIn(Map.of("rule", "OFF")))
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "1001", "2.5", "many", "", "NaN", "1e999999999"})
    void saysWhatWasExpected(String text) {
        assertThatThrownBy(() -> SIZE.valueIn(Map.of("size", text)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("size", "a whole number from 2 to 1000");
    }
}
