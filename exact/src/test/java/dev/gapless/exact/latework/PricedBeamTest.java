package dev.gapless.exact.latework;

import static org.assertj.core.api.Assertions.assertThat;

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
                ShopSolution built = new PricedBeam(shop, choices, SlotPrices.compute(shop, run))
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
}
