package dev.gapless.exact.latework;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.verify.Enumerator;
import dev.gapless.verify.SmallInstances;
import dev.gapless.verify.Verifier;
import org.junit.jupiter.api.Test;

class PricedBeamTest {
    @Test
    void buildsValidSchedulesThatAreMostlyOptimalOnSmallShops() {
        int plain = 0;
        int optimal = 0;
        for (int seed = 0; seed < 800; seed++) {
            Shop shop = new Shop(SmallInstances.shop(seed));
            if (shop.costs().lateWork()) {
                Run<ShopSolution> run = new Run<>(new Recorder<>(shop, System.nanoTime()), Settings.of(1, 1), 60);
                ShopSolution choices =
                        shop.solution(Enumerator.optimum(shop.instance()).schedule());
                ShopSolution built = new PricedBeam(
                                shop, choices, SlotPrices.compute(shop, run), new OptionWindows(new Grid(shop)))
                        .search(200, () -> false)
                        .orElseThrow();
                assertThat(Verifier.check(shop.instance(), shop.schedule(built)).violations())
                        .isEmpty();
                plain++;
                optimal += shop.cost(built) == shop.cost(choices) ? 1 : 0;
            }
        }
        assertThat(optimal).isGreaterThan(plain * 95 / 100);
    }

    @Test
    void aRepricedBeamKeepsAnOptimalBeginningAndMostlyCompletesIt() {
        int tried = 0;
        int optimal = 0;
        for (ShopInstance instance : LateShops.small(150)) {
            Shop shop = new Shop(instance);
            ShopSolution best = shop.solution(Enumerator.optimum(instance).schedule());
            for (int width = 1; width <= 2; width++) {
                Grid grid = new Grid(shop, width);
                SlotPrices prices = SlotPrices.compute(
                        grid, new PriceAscent(grid, new JobPaths(grid)), 100, LateShops.run(shop, 1));
                RepricedBeam beam = new RepricedBeam(grid, prices);
                ShopSolution built =
                        beam.search(best, tried++ % 9, 50, () -> false).orElseThrow();
                assertThat(Verifier.check(instance, shop.schedule(built)).violations())
                        .isEmpty();
                assertThat(beam.search(best, 1, 50, () -> true)).isEmpty();
                optimal += shop.cost(built) == shop.cost(best) ? 1 : 0;
            }
        }
        assertThat(optimal).isGreaterThan(tried * 9 / 10);
    }
}
