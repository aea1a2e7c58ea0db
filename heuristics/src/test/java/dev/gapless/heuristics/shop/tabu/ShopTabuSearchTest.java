package dev.gapless.heuristics.shop.tabu;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.testing.Oracle;
import dev.gapless.verify.Enumerator;
import dev.gapless.verify.SmallInstances;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ShopTabuSearchTest {
    private static final Method<Shop, ShopSolution> METHOD = new Method<>() {
        @Override
        public MethodInfo info() {
            return MethodInfo.heuristic("tabu", "tabu search")
                    .supporting(Feature.ROUTES, Feature.MACHINE_CHOICE, Feature.WORKLOADS);
        }

        @Override
        public Class<Shop> problemType() {
            return Shop.class;
        }

        @Override
        public void solve(Shop shop, Run<ShopSolution> run) {
            ShopTabuSearch.search(shop, run);
        }
    };

    @Test
    void reachesTheEnumeratedOptimumOfSmallShops() {
        for (int seed = 0; seed < 100; seed++) {
            ShopInstance shop = SmallInstances.shop(seed);
            if (Oracle.applies(METHOD, shop)) {
                assertThat(Oracle.run(METHOD, shop, steps(1, seed, 5000), 60).objective())
                        .as("seed %d", seed)
                        .isEqualByComparingTo(Enumerator.optimum(shop).objective());
            }
        }
    }

    @Test
    void isSoundOnSeveralThreads() {
        Oracle.assertSoundOnSmall(METHOD, steps(3, 1, 1000), 40);
    }

    private static Settings steps(int threads, long seed, long steps) {
        return new Settings(threads, seed, steps, null, Map.of());
    }
}
