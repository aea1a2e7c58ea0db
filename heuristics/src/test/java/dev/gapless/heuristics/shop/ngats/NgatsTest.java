package dev.gapless.heuristics.shop.ngats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.testing.Oracle;
import dev.gapless.verify.SmallInstances;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NgatsTest {
    private final Ngats ngats = new Ngats();

    @Test
    void neverBeatsEnumeration() {
        Oracle.assertSoundOnSmall(ngats, new Settings(2, 1, 10L, null, Map.of()), 100);
        Oracle.assertSoundOnSmall(ngats, new Settings(1, 2, 10L, null, Map.of("clustering", "off")), 30);
        Oracle.assertSoundOnSmall(ngats, new Settings(1, 3, 10L, null, Map.of("population", "1")), 30);
    }

    @Test
    void everyMoveCostsWhatItPredicts() {
        List<Move> checked = new ArrayList<>();
        for (int seed = 0; seed < 400; seed++) {
            Shop shop = new Shop(SmallInstances.shop(seed));
            if (shop.routes() == shop.jobs()) {
                Evaluator evaluator = evaluator(shop);
                SplittableRandom random = new SplittableRandom(seed);
                Exploration exploration = new Exploration(evaluator, random);
                exploration.populate(1, 0);
                TimedOrder plan = exploration.population().get(0).plan();
                new Neighbourhood(evaluator, plan, random).scan((move, cost, strain) -> {
                    TimedOrder moved = new Precedences(shop, plan).apply(move, evaluator);
                    long[] position = new long[shop.operations()];
                    IntStream.range(0, position.length).forEach(place -> position[moved.order()[place]] = place);
                    assertThat(moved.makespan()).isEqualTo(move.makespan());
                    assertThat(cost)
                            .isEqualTo(moved.cost())
                            .isEqualTo(shop.cost(ShopSolutions.earliest(shop, moved.option(), position)));
                    checked.add(move);
                });
            }
        }
        assertThat(checked).hasSizeGreaterThan(500);
    }

    @Test
    void clustersGiveTheBestOfEachRegionRatherThanTheBestOverall() {
        Shop shop = new Shop(flexible(3));
        List<Chromosome> population = List.of(member(5, 0, 0, 0), member(4, 0, 0, 1), member(9, 2, 2, 2));
        assertThat(Clusters.leaders(population, 2, shop, evaluator(shop).run()))
                .extracting(TimedOrder::cost)
                .containsExactly(4L, 9L);
        assertThat(Clusters.fittest(population, 2)).extracting(TimedOrder::cost).containsExactly(4L, 5L);
    }

    @Test
    void repeatsFromASeedAndReachesTheSameCostOnMoreThreads() {
        Oracle.Outcome first = briefly(1, 7);
        assertThat(briefly(1, 7)).isEqualTo(first);
        assertThat(briefly(3, 7).objective()).isEqualTo(first.objective());
        assertThat(briefly(1, 8).schedule()).isNotEqualTo(first.schedule());
        assertThat(first.counters()).containsEntry("tabu-searches", 10L).containsEntry("iterations", 200L);
    }

    @Test
    void offersAScheduleEvenWithNoTime() {
        assertThat(Oracle.run(ngats, flexible(5), Settings.of(2, 1), 0).schedule())
                .isNotNull();
    }

    @Test
    void populationsAreThePapersAndShrinkOnHugeShops() {
        assertThat(IntStream.of(1, 12, 27, 30, 56, 100, 20_000).map(Ngats::populationFor))
                .containsExactly(15, 15, 50, 100, 280, 280, 22);
    }

    private Oracle.Outcome briefly(int threads, long seed) {
        return Oracle.run(ngats, flexible(7), new Settings(threads, seed, 20L, null, Map.of()), 60);
    }

    private static Chromosome member(long cost, int... option) {
        int[] order = {0, 1, 2};
        return new Chromosome(new TimedOrder(option, order, 0, 0, 0, cost), order);
    }

    private static Evaluator evaluator(Shop shop) {
        return new Evaluator(shop, new Run<>(new Recorder<>(shop, System.nanoTime()), Settings.of(1, 1), 60), null);
    }

    private static ShopInstance flexible(int jobs) {
        SplittableRandom random = new SplittableRandom(1);
        Supplier<ShopInstance.Operation> operation = () -> new ShopInstance.Operation(Stream.of("A", "B", "C")
                .map(machine -> new ShopInstance.Option(machine, BigDecimal.valueOf(random.nextInt(1, 30))))
                .toList());
        return new ShopInstance(
                "case",
                ShopObjective.Weighted.published(),
                IntStream.range(0, jobs)
                        .mapToObj(job -> new ShopInstance.Job(
                                "J" + job,
                                null,
                                BigDecimal.ONE,
                                List.of(new ShopInstance.Route(
                                        Stream.generate(operation).limit(4).toList()))))
                        .toList());
    }
}
