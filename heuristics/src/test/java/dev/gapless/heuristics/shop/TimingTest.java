package dev.gapless.heuristics.shop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.method.Method;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.heuristics.shop.ngats.Ngats;
import dev.gapless.heuristics.shop.rules.DispatchingRule;
import dev.gapless.heuristics.shop.swarm.RouteSwarm;
import dev.gapless.testing.Oracle;
import dev.gapless.verify.SmallInstances;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Schedule builders that keep their own clock give the times that the general routine gives to their order. */
class TimingTest {
    @Test
    void rules() {
        List.of(DispatchingRule.values()).forEach(rule -> assertEarliest(rule, Map.of()));
    }

    @Test
    void decoders() {
        assertEarliest(new RouteSwarm(), Map.of("active", "false"));
        assertEarliest(new RouteSwarm(), Map.of("active", "true"));
        assertEarliest(new Ngats(), Map.of("population", "3"));
    }

    private static void assertEarliest(Method<Shop, ShopSolution> method, Map<String, String> parameters) {
        for (int seed = 0, checked = 0; checked < 60; seed++) {
            Shop shop = new Shop(SmallInstances.shop(seed));
            if (Oracle.applies(method, shop.instance())) {
                Run<ShopSolution> run = new Run<>(
                        new Recorder<>(shop, System.nanoTime()), new Settings(1, seed, 1L, null, parameters), 1e6);
                method.solve(shop, run);
                ShopSolution built = run.best().orElseThrow();
                assertThat(shop.schedule(built))
                        .as("%s, seed %d", method.info().name(), seed)
                        .isEqualTo(shop.schedule(ShopSolutions.earliest(shop, built.option(), built.start())));
                checked++;
            }
        }
    }
}
