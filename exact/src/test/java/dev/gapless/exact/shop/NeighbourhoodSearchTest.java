package dev.gapless.exact.shop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.method.Settings;
import dev.gapless.testing.Oracle;
import dev.gapless.verify.MediumInstances;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NeighbourhoodSearchTest {
    @Test
    void isSoundOnSmallShops() {
        Oracle.assertSoundOnSmall(new NeighbourhoodMethod(), neighbourhoods(20), 200);
    }

    /** These shops outgrow the first neighbourhoods, so a refutation under assumptions could pass for a proof. */
    @Test
    void reachesAndProvesTheOptimaOfLargerShops() {
        long refuted = 0;
        for (int seed = 0; seed < 80; seed++) {
            ShopInstance shop = MediumInstances.general(seed);
            Oracle.Outcome whole = Oracle.run(new LearningSearch(), shop, Settings.of(1, 1), 60);
            Oracle.Outcome pieces = Oracle.run(new NeighbourhoodMethod(), shop, neighbourhoods(1_000_000), 60);
            assertThat(pieces.objective()).as("seed %d", seed).isEqualTo(whole.objective());
            if (whole.objective() != null) {
                assertThat(pieces.bound()).as("seed %d", seed).isEqualTo(whole.objective());
            }
            refuted += pieces.counters().getOrDefault("neighbourhoods", 0L)
                    - pieces.counters().getOrDefault("neighbourhood-gains", 0L);
        }
        assertThat(refuted).isGreaterThan(50);
    }

    @Test
    void repeatsItselfOnOneThread() {
        ShopInstance shop = MediumInstances.general(3);
        assertThat(Oracle.run(new NeighbourhoodMethod(), shop, neighbourhoods(5), 60))
                .isEqualTo(Oracle.run(new NeighbourhoodMethod(), shop, neighbourhoods(5), 60));
    }

    private static Settings neighbourhoods(long count) {
        return new Settings(1, 1, count, null, Map.of());
    }
}
