package dev.gapless.heuristics.shop.tabu;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.heuristics.shop.ShopConstruction;
import dev.gapless.testing.Oracle;
import dev.gapless.verify.Enumerator;
import dev.gapless.verify.SmallInstances;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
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

    @Test
    void repeatsFromASeedAndKeepsToItsSteps() {
        for (int kind = 0; kind < 6; kind++) {
            ShopInstance shop = SeededShops.draw(kind, 12);
            Oracle.Outcome first = Oracle.run(METHOD, shop, steps(1, 7, 8000), 60);
            assertThat(first.counters()).containsEntry("iterations", 8000L);
            assertThat(Oracle.run(METHOD, shop, steps(1, 7, 8000), 60)).isEqualTo(first);
        }
    }

    @Test
    void givesAScheduleEvenWithNoTime() {
        assertThat(Oracle.run(METHOD, SeededShops.draw(1, 12), Settings.of(2, 1), 0)
                        .schedule())
                .isNotNull();
    }

    @Test
    void dropsItsWorkForABetterScheduleFromElsewhere() {
        Shop shop = new Shop(SeededShops.draw(0, 12));
        Run<ShopSolution> elsewhere = new Run<>(new Recorder<>(shop, System.nanoTime()), steps(1, 1, 2000), 60);
        ShopTabuSearch.search(shop, elsewhere);
        Run<ShopSolution> run = new Run<>(new Recorder<>(shop, System.nanoTime()), Settings.of(1, 1), 60);
        run.offer(ShopSolutions.earliest(shop, ShopConstruction.of(shop).option(), new long[shop.operations()]));
        FixedStructure structure = new FixedStructure(shop);
        StepBudget effort = new StepBudget(structure, run, new AtomicLong(run.upper()), null);
        assertThat(effort.newIncumbent()).isEmpty();

        run.offer(elsewhere.best().orElseThrow());
        assertThat(effort.next(new Snapshot(structure))).isFalse();
        assertThat(effort.resume()).isTrue();
        assertThat(effort.newIncumbent().orElseThrow())
                .usingRecursiveComparison()
                .isEqualTo(elsewhere.best().orElseThrow());
        assertThat(effort.newIncumbent()).isEmpty();
    }

    private static Settings steps(int threads, long seed, long steps) {
        return new Settings(threads, seed, steps, null, Map.of());
    }
}
