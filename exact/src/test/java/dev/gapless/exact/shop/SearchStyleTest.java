package dev.gapless.exact.shop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Criterion;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.problem.Shop;
import dev.gapless.exact.learning.ClausePool;
import dev.gapless.exact.learning.Engine;
import dev.gapless.verify.Enumerator;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Job shops that are dense enough for long paths and many conflicts, which most enumerable draws are not. */
class SearchStyleTest {
    @ParameterizedTest
    @EnumSource(names = {"TARDINESS", "FLOW_TIME", "LATE_WORK", "MAKESPAN"})
    void everyStyleDescendsToTheEnumeratedOptimum(Criterion criterion) {
        for (int seed = 0; seed < 24; seed++) {
            Shop shop = jobShop(seed, 3 + seed % 2, 3 - seed % 2, criterion);
            long optimum =
                    shop.costUnit().ticks(Enumerator.optimum(shop.instance()).objective());
            for (SearchStyle style : SearchStyle.values()) {
                assertThat(descend(shop, style))
                        .as("%s on %s", style, shop.instance())
                        .isEqualTo(optimum);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"TARDINESS", "FLOW_TIME", "LATE_WORK", "MAKESPAN"})
    void aShopsOwnStyleAgreesWithActivityBeyondEnumeration(Criterion criterion) {
        for (int seed = 0; seed < 60; seed++) {
            Shop shop = jobShop(seed, 6, 4, criterion);
            assertThat(descend(shop, SearchStyle.of(shop)))
                    .as("%s", shop.instance())
                    .isEqualTo(descend(shop, SearchStyle.ACTIVITY));
        }
    }

    private static long descend(Shop shop, SearchStyle style) {
        long best = shop.cost(LearningSearch.anySchedule(shop).orElseThrow());
        ShopEncoding encoding = new ShopEncoding(shop, new MachineWeights(shop), best, Map.of(), style, true);
        Engine engine = new Engine(encoding.model, new ClausePool(), new SplittableRandom(1));
        Engine.Outcome outcome = Engine.Outcome.UNDECIDED;
        while (outcome != Engine.Outcome.NO_SOLUTION) {
            outcome = engine.search(best - 1, () -> false);
            if (outcome == Engine.Outcome.SOLUTION) {
                long found = shop.cost(encoding.decode(engine));
                assertThat(found).isLessThan(best);
                best = found;
            }
        }
        return best;
    }

    /** Short durations make ties, and one in three shops mixes them with long ones. */
    private static Shop jobShop(int seed, int jobs, int machines, Criterion criterion) {
        Random random = new Random(seed);
        List<ShopInstance.Job> drawn = new ArrayList<>();
        for (int job = 0; job < jobs; job++) {
            List<ShopInstance.Operation> route = new ArrayList<>(IntStream.range(0, machines)
                    .mapToObj(machine -> new ShopInstance.Operation(List.of(new ShopInstance.Option(
                            "M" + machine,
                            BigDecimal.valueOf(random.nextInt(seed % 3 == 0 && random.nextBoolean() ? 5000 : 7))))))
                    .toList());
            Collections.shuffle(route, random);
            drawn.add(new ShopInstance.Job(
                    "J" + job,
                    BigDecimal.valueOf(random.nextInt(seed % 3 == 0 ? 9000 : 26) - 3),
                    BigDecimal.valueOf(random.nextInt(5)),
                    List.of(new ShopInstance.Route(route))));
        }
        return new Shop(new ShopInstance("dense", ShopObjective.of(criterion), drawn));
    }
}
