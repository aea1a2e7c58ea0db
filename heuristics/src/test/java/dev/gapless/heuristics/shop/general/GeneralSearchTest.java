package dev.gapless.heuristics.shop.general;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.Support;
import dev.gapless.heuristics.shop.ShopLocalSearch;
import dev.gapless.testing.Oracle;
import dev.gapless.verify.Enumerator;
import dev.gapless.verify.SmallInstances;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class GeneralSearchTest {
    private static final ShopLocalSearch SEARCH = new ShopLocalSearch();

    @Test
    void isSoundAndNearlyAlwaysOptimalOnTinyShops() {
        List<Integer> missed = new ArrayList<>();
        int solvable = 0;
        for (int seed = 0; seed < 200; seed++) {
            ShopInstance shop = SmallInstances.general(seed);
            Optional<BigDecimal> optimum = Enumerator.optimumIfAny(shop).map(found -> found.objective());
            Oracle.Outcome outcome = Oracle.run(SEARCH, shop, settings(1, 20), 60);
            assertThat(outcome.infeasible()).isFalse();
            if (optimum.isEmpty()) {
                assertThat(outcome.schedule()).as("seed %d", seed).isNull();
                continue;
            }
            solvable++;
            int excess = outcome.objective() == null ? 1 : outcome.objective().compareTo(optimum.get());
            assertThat(excess).as("seed %d", seed).isNotNegative();
            if (excess > 0) {
                missed.add(seed);
            }
        }
        assertThat(solvable).isGreaterThan(100);
        assertThat(missed).hasSizeLessThanOrEqualTo(solvable / 50);
    }

    @Test
    void repeatsItselfOnOneThreadAndCountsTheMovesOfAll() {
        long most = 0;
        for (int seed = 0; seed < 30; seed++) {
            ShopInstance shop = SmallInstances.general(seed);
            if (!Support.CLASSIC.covers(new Shop(shop))) {
                assertThat(Oracle.run(SEARCH, shop, settings(1, 2), 60))
                        .isEqualTo(Oracle.run(SEARCH, shop, settings(1, 2), 60));
                most = Math.max(
                        most,
                        Oracle.run(SEARCH, shop, settings(3, 2), 60).counters().getOrDefault("moves", 0L));
            }
        }
        assertThat(most).isEqualTo(3 * 2 * 256);
    }

    @Test
    void returnsAValidScheduleWhenStopped() {
        for (int seed = 0; seed < 20; seed++) {
            Oracle.runStopped(SEARCH, SmallInstances.general(seed), Settings.of(2, seed), 0.001 * seed);
        }
    }

    private static Settings settings(int threads, long iterations) {
        return new Settings(threads, 1, iterations, null, Map.of());
    }
}
