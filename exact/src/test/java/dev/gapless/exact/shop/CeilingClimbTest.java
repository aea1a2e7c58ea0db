package dev.gapless.exact.shop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Criterion;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.verify.SmallInstances;
import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CeilingClimbTest {
    @Test
    void provesWhatEnumerationFinds() {
        int climbed = 0;
        for (int seed = 0; seed < 2000; seed++) {
            Shop shop = new Shop(SmallInstances.shop(seed));
            if (RouteSearch.applies(shop)) {
                assertThat(optimum(shop, seed)).as("seed %d", seed).isEqualTo(LearningSearchTest.optimum(shop));
                climbed++;
            }
        }
        assertThat(climbed).isGreaterThan(100);
    }

    @Test
    void provesTheLateWorkThatEnumerationFinds() {
        int climbed = 0;
        for (int seed = 0; seed < 600; seed++) {
            Shop shop = new Shop(SmallInstances.shop(seed));
            if (shop.objective().is(Criterion.LATE_WORK)) {
                CeilingClimb climb = CeilingClimb.overSums(shop, new MachineWeights(shop));
                assertThat(optimum(shop, climb, seed)).as("seed %d", seed).isEqualTo(LearningSearchTest.optimum(shop));
                climbed++;
            }
        }
        assertThat(climbed).isGreaterThan(100);
    }

    @Test
    void agreesWithRouteEnumerationOnLargerShops() {
        for (int seed = 0; seed < 30; seed++) {
            Shop shop = draw(seed);
            Run<ShopSolution> listed = started(shop);
            new RouteSearch(shop, new MachineWeights(shop)).search(listed);
            assertThat(optimum(shop, seed)).as("seed %d", seed).isEqualTo(listed.upper());
        }
    }

    private static long optimum(Shop shop, int seed) {
        return optimum(shop, CeilingClimb.overRoutes(shop, new MachineWeights(shop)), seed);
    }

    /** It is stopped once on the way, and then resumed on one thread or two. */
    private static long optimum(Shop shop, CeilingClimb climb, int seed) {
        Run<ShopSolution> run = started(shop);
        AtomicInteger polls = new AtomicInteger(seed % 50);
        climb.climb(run.until(() -> polls.decrementAndGet() < 0));
        run.together(seed % 2 == 0 ? List.of(climb::climb) : List.of(climb::climb, climb::climb));
        assertThat(run.lower()).as("seed %d", seed).isEqualTo(run.upper());
        return run.upper();
    }

    private static Run<ShopSolution> started(Shop shop) {
        Run<ShopSolution> run = new Run<>(new Recorder<>(shop, System.nanoTime()), Settings.of(1, 0), 600);
        int[] option = IntStream.range(0, shop.operations())
                .map(op -> shop.routeOf(op) == shop.firstRoute(shop.jobOf(op))
                        ? shop.firstOption(op)
                        : ShopSolution.SKIPPED)
                .toArray();
        run.offer(ShopSolutions.earliest(
                shop, option, IntStream.range(0, option.length).asLongStream().toArray()));
        return run;
    }

    /** Six jobs of one to three routes, with revisits, zeros, and now and then times of mixed magnitudes. */
    private static Shop draw(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return new Shop(new ShopInstance(
                "seed" + seed,
                ShopObjective.MAKESPAN,
                IntStream.range(0, 6)
                        .mapToObj(job -> new ShopInstance.Job(
                                "J" + job,
                                null,
                                BigDecimal.ONE,
                                IntStream.range(0, random.nextInt(job == 0 ? 2 : 1, 4))
                                        .mapToObj(route -> route(random, seed % 4 == 0 ? 100_000 : 1))
                                        .toList()))
                        .toList()));
    }

    private static ShopInstance.Route route(SplittableRandom random, int magnitude) {
        return new ShopInstance.Route(IntStream.range(0, random.nextInt(3, 7))
                .mapToObj(op -> new ShopInstance.Operation(List.of(new ShopInstance.Option(
                        "M" + random.nextInt(5),
                        BigDecimal.valueOf(random.nextInt(12) * (random.nextBoolean() ? 1L : magnitude))))))
                .toList());
    }
}
