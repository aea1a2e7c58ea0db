package dev.gapless.exact.shop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.method.Settings;
import dev.gapless.testing.Oracle;
import dev.gapless.verify.MediumInstances;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NeighbourhoodSearchTest {
    private static final NeighbourhoodMethod METHOD =
            new NeighbourhoodMethod((shop, stop) -> LearningSearch.anySchedule(shop));

    @Test
    void isSoundOnSmallShops() {
        Oracle.assertSoundOnSmall(METHOD, neighbourhoods(20), 200);
    }

    /** These shops outgrow the first neighbourhoods, so a refutation under assumptions could pass for a proof. */
    @Test
    void reachesAndProvesTheOptimaOfLargerShops() {
        long searched = 0;
        for (int seed = 0; seed < 80; seed++) {
            ShopInstance shop = MediumInstances.general(seed);
            Oracle.Outcome whole = Oracle.run(new LearningSearch(), shop, Settings.of(1, 1), 60);
            Oracle.Outcome pieces = Oracle.run(METHOD, shop, neighbourhoods(1_000_000), 60);
            assertThat(pieces.objective()).as("seed %d", seed).isEqualTo(whole.objective());
            if (whole.objective() != null) {
                assertThat(pieces.bound()).as("seed %d", seed).isEqualTo(whole.objective());
            }
            searched += pieces.counters().getOrDefault("neighbourhoods", 0L);
        }
        assertThat(searched).isGreaterThan(100);
    }

    @Test
    void repeatsItselfOnOneThread() {
        ShopInstance shop = MediumInstances.general(3);
        assertThat(Oracle.run(METHOD, shop, neighbourhoods(5), 60))
                .isEqualTo(Oracle.run(METHOD, shop, neighbourhoods(5), 60));
    }

    private static Settings neighbourhoods(long count) {
        return new Settings(1, 1, count, null, Map.of());
    }
}
