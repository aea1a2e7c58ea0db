package dev.gapless.exact.shop;

import dev.gapless.core.method.Settings;
import dev.gapless.testing.Oracle;
import org.junit.jupiter.api.Test;

class PlainLearningSearchTest {
    @Test
    void provesSmallShops() {
        Oracle.assertProvesSmall(new PlainLearningSearch(), Settings.of(1, 1), 400);
    }
}
