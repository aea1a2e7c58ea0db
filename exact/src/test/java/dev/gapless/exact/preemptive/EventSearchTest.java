package dev.gapless.exact.preemptive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Instance;
import dev.gapless.core.method.Settings;
import dev.gapless.testing.Oracle;
import dev.gapless.verify.Enumerator;
import dev.gapless.verify.SmallInstances;
import org.junit.jupiter.api.Test;

class EventSearchTest {
    @Test
    void provesSmallInstances() {
        Oracle.assertProvesSmall(new EventSearch(), Settings.of(1, 1), 250);
    }

    @Test
    void hasOnlyProvenBoundsWhenStopped() {
        for (int seed = 0; seed < 100; seed++) {
            Instance instance = SmallInstances.preemptive(seed);
            assertThat(Oracle.run(new EventSearch(), instance, Settings.of(1, 1), seed * 1e-5)
                            .bound())
                    .isLessThanOrEqualTo(Enumerator.optimum(instance).objective());
        }
    }
}
