package dev.gapless.exact.latework;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.testing.Oracle;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class LateWorkPriceSearchTest {
    private static final long AMPLE = 1 << 26;

    @Test
    void provesTheSharedSmallInstances() {
        Oracle.assertProvesSmall(new LateWorkPriceSearch(), Settings.of(1, 0), 60);
        Oracle.assertProvesSmall(new LateWorkPriceSearch(), Settings.of(2, 0), 30);
    }

    @Test
    void findsTheOptimumWithoutRepairAtAnyWidth() {
        for (ShopInstance instance : LateShops.small(250)) {
            Shop shop = new Shop(instance);
            long optimum = LateShops.optimum(shop);
            for (int width : new int[] {1, 2, 3, 1000}) {
                assertProves(new Grid(shop, width), LateShops.run(shop, 1), AMPLE, optimum);
                assertProves(new Grid(shop, width), justAbove(shop, optimum, 1), AMPLE, optimum);
            }
        }
    }

    @Test
    void agreesWithItselfOnDeeperTreesWhateverTheThreadsMemoryAndWidth() {
        for (int seed = 0; seed < 20; seed++) {
            Shop shop = new Shop(LateShops.classic(seed, 5, 4, 12, 4));
            Run<ShopSolution> unpriced = LateShops.run(shop, 1);
            LateWorkPriceSearch.search(new Grid(shop, 1000), false, 0, unpriced);
            long optimum = unpriced.upper();
            assertProves(new Grid(shop), LateShops.run(shop, 2), AMPLE, optimum);
            assertProves(new Grid(shop), justAbove(shop, optimum, 2), 0, optimum);
            assertProves(new Grid(shop, 2), justAbove(shop, optimum, 1), AMPLE, optimum);
        }
    }

    @Test
    void findsTheOptimumWithTheEffortOfAFarGap() {
        for (ShopInstance instance : LateShops.small(120)) {
            Shop shop = new Shop(instance);
            long optimum = LateShops.optimum(shop);
            for (int width = 1; width <= 2; width++) {
                assertProvesFromAfar(new Grid(shop, width), width == 2, LateShops.run(shop, 1), optimum);
                assertProvesFromAfar(new Grid(shop, width), false, justAbove(shop, optimum, 1), optimum);
            }
        }
        for (int seed = 0; seed < 8; seed++) {
            Shop shop = new Shop(LateShops.classic(seed, 6, 4, 12, 4));
            Run<ShopSolution> near = LateShops.run(shop, 1);
            LateWorkPriceSearch.search(new Grid(shop), true, AMPLE, near);
            assertProvesFromAfar(new Grid(shop), true, LateShops.run(shop, 2), near.upper());
            assertProvesFromAfar(new Grid(shop), false, justAbove(shop, near.upper(), 2), near.upper());
        }
    }

    @Test
    void provesShopsWithHugeTimesAndCosts() {
        for (int seed = 0; seed < 8; seed++) {
            long heaviest = seed % 2 == 0 ? 3 : 1_000_000;
            Oracle.assertProves(
                    new LateWorkPriceSearch(),
                    LateShops.classic(seed, 3, 3, 100_000_000_000L, heaviest),
                    Settings.of(1, 0));
        }
    }

    @Test
    void aSearchStoppedAtAnyPointHasASoundBoundAndASchedule() {
        Shop shop = new Shop(LateShops.classic(3, 7, 4, 12, 4));
        Run<ShopSolution> whole = LateShops.run(shop, 1);
        new LateWorkPriceSearch().solve(shop, whole);
        int unproven = 0;
        for (int polls = 0; polls < 1500; polls += 37) {
            AtomicInteger left = new AtomicInteger(polls);
            Run<ShopSolution> run = LateShops.run(shop, 1 + polls % 2);
            LateWorkPriceSearch.search(new Grid(shop), false, AMPLE, run.until(() -> left.decrementAndGet() < 0));
            assertThat(whole.upper()).isBetween(run.lower(), run.upper());
            assertThat(run.best()).isPresent();
            unproven += run.lower() < run.upper() ? 1 : 0;
        }
        assertThat(unproven).isGreaterThan(10);
    }

    @Test
    void refusesOtherObjectives() {
        List<ShopInstance.Job> jobs = LateShops.classic(0, 2, 2, 5, 1).jobs();
        assertThat(new LateWorkPriceSearch().refusal(new Shop(new ShopInstance("plain", ShopObjective.MAKESPAN, jobs))))
                .contains("it minimises only late work");
    }

    private static void assertProvesFromAfar(Grid grid, boolean repairs, Run<ShopSolution> run, long optimum) {
        LateWorkPriceSearch.search(grid, repairs, 0, AMPLE, run);
        assertThat(List.of(run.lower(), run.upper()))
                .as("%s, width %d", grid.shop.instance(), grid.width)
                .containsExactly(optimum, optimum);
    }

    private static void assertProves(Grid grid, Run<ShopSolution> run, long capacity, long optimum) {
        LateWorkPriceSearch.search(grid, false, capacity, run);
        assertThat(List.of(run.lower(), run.upper()))
                .as("%s, width %d", grid.shop.instance(), grid.width)
                .containsExactly(optimum, optimum);
    }

    /** A run whose best costs one more than the optimum, so that every rule cuts as close as it ever can. */
    private static Run<ShopSolution> justAbove(Shop shop, long optimum, int threads) {
        // The recorder knows one more job, with that cost, which only the pretended best schedule runs.
        BigDecimal tick = shop.timeUnit().amount(1);
        ShopInstance.Option option = new ShopInstance.Option("M", tick.multiply(BigDecimal.valueOf(optimum + 1)));
        List<ShopInstance.Job> jobs = new ArrayList<>(shop.instance().jobs());
        jobs.add(new ShopInstance.Job(
                "pretended",
                BigDecimal.ZERO,
                shop.costUnit().amount(1).divide(tick),
                List.of(new ShopInstance.Route(List.of(new ShopInstance.Operation(List.of(option)))))));
        Run<ShopSolution> run =
                LateShops.run(new Shop(new ShopInstance("twin", ShopObjective.LATE_WORK, jobs)), threads);
        int[] chosen = new int[shop.operations() + 1];
        Arrays.fill(chosen, ShopSolution.SKIPPED);
        chosen[shop.operations()] = shop.options();
        run.offer(new ShopSolution(chosen, new long[chosen.length]));
        assertThat(run.upper()).isEqualTo(optimum + 1);
        return run;
    }
}
