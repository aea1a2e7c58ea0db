package dev.gapless.heuristics.shop.general;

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
import java.math.BigDecimal;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class JobOrderSearchTest {
    @Test
    void givesValidSchedulesAndOftenTheOptimum() {
        int solvable = 0;
        int optimal = 0;
        for (int seed = 0; seed < 300; seed++) {
            ShopInstance instance = SmallInstances.general(seed);
            Shop shop = new Shop(instance);
            if (!JobOrderSearch.SUPPORT.covers(shop)) {
                continue;
            }
            AtomicInteger polls = new AtomicInteger();
            Run<ShopSolution> run = new Run<>(new Recorder<>(shop, System.nanoTime()), Settings.of(1, seed), 600);
            JobOrderSearch.search(shop, run.until(() -> polls.incrementAndGet() > 300));
            Optional<BigDecimal> optimum = Enumerator.optimumIfAny(instance).map(Enumerator.Optimum::objective);
            solvable += optimum.isPresent() ? 1 : 0;
            if (run.best().isPresent()) {
                BigDecimal value = Verifier.check(
                                instance, shop.schedule(run.best().get()))
                        .objective();
                assertThat(value).as("seed %d", seed).isGreaterThanOrEqualTo(optimum.orElseThrow());
                optimal += value.compareTo(optimum.get()) == 0 ? 1 : 0;
            }
        }
        assertThat(solvable).isGreaterThan(50);
        assertThat(optimal).isGreaterThan(solvable / 2);
    }
}
