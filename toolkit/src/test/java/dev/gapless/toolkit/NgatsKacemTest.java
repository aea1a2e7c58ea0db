package dev.gapless.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Instance;
import dev.gapless.core.ReadOptions;
import dev.gapless.core.method.Settings;
import dev.gapless.heuristics.shop.ngats.Ngats;
import dev.gapless.instances.InstanceReader;
import dev.gapless.testing.Needs;
import dev.gapless.testing.Oracle;
import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NgatsKacemTest {
    @ParameterizedTest
    @CsvSource({"4x5, 14.8", "8x8, 26.0", "10x10, 13.6", "15x10, 27.0"})
    void oneOfThreeSeedsReachesTheOptimumAtTheDefaults(String size, BigDecimal optimum) {
        Instance instance = InstanceReader.read(
                Needs.shared().resolve("data/fjsp/kacem-" + size + ".fjs"),
                new ReadOptions("weighted", null, null, null, null, null, null),
                note -> {});
        assertThat(IntStream.rangeClosed(1, 3)
                        .mapToObj(seed -> Oracle.run(new Ngats(), instance, Settings.of(2, seed), 600)
                                .objective())
                        .anyMatch(found -> found.compareTo(optimum) == 0))
                .as("a seed reaches %s", optimum)
                .isTrue();
    }
}
