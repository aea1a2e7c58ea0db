package dev.gapless.exact.prices;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.ShopObjective;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.Support;
import dev.gapless.testing.Oracle;
import dev.gapless.verify.Enumerator;
import dev.gapless.verify.SmallInstances;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ShopPriceSearchTest {
    private static final long AMPLE = 1 << 26;
    private static final ShopPriceSearch SEARCH = new ShopPriceSearch();

    @Test
    void provesSmallShops() {
        Oracle.assertProvesSmall(SEARCH, Settings.of(1, 0), 100);
        Oracle.assertProvesSmall(SEARCH, Settings.of(2, 0), 30);
        Oracle.assertSoundWhenStopped(SEARCH, Settings.of(1, 0), 4);
    }

    @Test
    void findsTheOptimumWithoutRoundingAtAnyWidthAndReach() {
        int searched = 0;
        for (int seed = 0; seed < 1200; seed++) {
            Support allowed = seed % 3 == 0
                    ? ShopPriceSearch.SUPPORT
                    : ShopPriceSearch.SUPPORT.without(Feature.EARLINESS, Feature.RESOURCES);
            Shop shop = new Shop(SmallInstances.general(seed, allowed.features()));
            if (SEARCH.refusal(shop).isPresent()) {
                continue;
            }
            searched++;
            long optimum = optimum(shop);
            List<Resolution> resolutions = Completion.of(shop) == Completion.EVERY_START
                    ? List.of(Resolution.everyTick(shop).orElseThrow())
                    : resolutions(shop, seed);
            for (Resolution resolution : resolutions) {
                Recorder<ShopSolution> recorder = new Recorder<>(shop, System.nanoTime());
                Run<ShopSolution> run = new Run<>(recorder, Settings.of(1, 0), 60);
                ShopPriceSearch.search(shop, resolution, false, seed % 2 * AMPLE, run);
                assertThat(run.upper()).as("seed %d, %s", seed, resolution).isEqualTo(optimum);
                assertThat(recorder.snapshot().infeasible()).as("seed %d", seed).isEqualTo(optimum == Long.MAX_VALUE);
                if (optimum < Long.MAX_VALUE) {
                    assertThat(run.lower()).as("seed %d, %s", seed, resolution).isEqualTo(optimum);
                }
            }
        }
        assertThat(searched).isGreaterThan(400);
    }

    @Test
    void theBoundHoldsOnEveryShopAtAnyWidthAndReach() {
        int met = 0;
        for (int seed = 0; seed < 600; seed++) {
            Shop shop = new Shop(SmallInstances.general(seed));
            long optimum = optimum(shop);
            for (Resolution resolution : resolutions(shop, seed)) {
                Recorder<ShopSolution> recorder = new Recorder<>(shop, System.nanoTime());
                Run<ShopSolution> run = new Run<>(recorder, Settings.of(1, 0), 60);
                PriceBound.climb(new JobCosts(shop), resolution, 300, false, run);
                if (optimum < Long.MAX_VALUE) {
                    assertThat(recorder.snapshot().infeasible())
                            .as("seed %d", seed)
                            .isFalse();
                    assertThat(run.lower()).as("seed %d, %s", seed, resolution).isLessThanOrEqualTo(optimum);
                    met += optimum > 0 && run.lower() == optimum ? 1 : 0;
                }
            }
        }
        assertThat(met).isGreaterThan(100);
    }

    @Test
    void namesTheTermThatItCannotProve() {
        Shop shop = new Shop(SmallInstances.shop(1).withObjective(ShopObjective.MAKESPAN));
        assertThat(SEARCH.refusal(shop)).contains("it minimises only sums over jobs, and makespan is not one");
    }

    private static List<Resolution> resolutions(Shop shop, int seed) {
        return List.of(
                Resolution.of(shop, Optional.empty()),
                new Resolution(1, seed % 12),
                new Resolution(2 + seed % 3, shop.horizon()));
    }

    /** In ticks, and above every cost if there is no schedule. */
    private static long optimum(Shop shop) {
        return Enumerator.optimumIfAny(shop.instance())
                .map(best -> shop.costUnit().ticks(best.objective()))
                .orElse(Long.MAX_VALUE);
    }
}
