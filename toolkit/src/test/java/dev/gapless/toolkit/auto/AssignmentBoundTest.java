package dev.gapless.toolkit.auto;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.ShopObjective;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.exact.shop.Bottlenecks;
import dev.gapless.heuristics.shop.ShopConstruction;
import dev.gapless.models.shop.AssignmentMip;
import dev.gapless.verify.Enumerator;
import dev.gapless.verify.SmallInstances;
import org.junit.jupiter.api.Test;

class AssignmentBoundTest {
    @Test
    void neverExceedsEnumeration() {
        int attained = 0;
        for (int seed = 0; seed < 400; seed++) {
            Shop shop = new Shop(SmallInstances.shop(seed));
            if (!shop.costs().lateWork()) {
                Run<ShopSolution> run = new Run<>(new Recorder<>(shop, System.nanoTime()), Settings.of(1, 1), 60);
                if (seed % 2 == 0) {
                    run.offer(ShopConstruction.of(shop));
                }
                new AssignmentMip(shop, Bottlenecks.makespan(shop)).solve(run);
                long optimum = shop.costUnit()
                        .ticks(Enumerator.optimum(shop.instance()).objective());
                assertThat(run.lower()).as("seed %d", seed).isLessThanOrEqualTo(optimum);
                attained += run.lower() == optimum ? 1 : 0;
            }
        }
        assertThat(attained).isGreaterThan(100);
    }

    @Test
    void cutsKeepTheWeightedOptimum() {
        int proven = 0;
        for (int seed = 0; seed < 150; seed++) {
            Shop shop = new Shop(SmallInstances.shop(seed).withObjective(ShopObjective.Weighted.published()));
            Run<ShopSolution> run = new Run<>(new Recorder<>(shop, System.nanoTime()), Settings.of(1, 1), 60);
            AssignmentCuts.minimise(shop, run);
            long optimum =
                    shop.costUnit().ticks(Enumerator.optimum(shop.instance()).objective());
            assertThat(optimum).as("seed %d", seed).isBetween(run.lower(), run.upper());
            proven += run.lower() == run.upper() ? 1 : 0;
        }
        assertThat(proven).isGreaterThan(140);
    }
}
