package dev.gapless.heuristics.shop.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Schedule;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.method.Method;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.testing.Oracle;
import dev.gapless.verify.SmallInstances;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GeneralRulesTest {
    private static final Settings SETTINGS = Settings.of(1, 1);
    private static final List<Method<Shop, ShopSolution>> RULES =
            List.of(DispatchingRule.EDD, new ShortestProcessingTime(), new ApparentTardinessCost());

    @Test
    void schedulesAreValidAndExistWithoutDeadlinesAndFixedStartsEvenWithNoTime() {
        int chained = 0;
        for (int seed = 0; seed < 400; seed++) {
            ShopInstance instance = SmallInstances.general(seed);
            Shop shop = new Shop(instance);
            boolean certain = !shop.features().contains(Feature.DEADLINES)
                    && !shop.features().contains(Feature.FIXED_STARTS)
                    && !ownSetupsCanBreakAMaxWait(shop);
            chained += certain && shop.features().contains(Feature.MAX_WAITS) ? 1 : 0;
            for (Method<Shop, ShopSolution> rule : RULES) {
                if (Oracle.applies(rule, instance)) {
                    // The oracle verifies every schedule.
                    Oracle.Outcome outcome = Oracle.run(rule, instance, SETTINGS, seed % 4 == 0 ? 0 : 60);
                    assertThat(outcome.schedule() != null || !certain)
                            .as("seed %d", seed)
                            .isTrue();
                }
            }
            assertThat(GeneralRules.best(shop, () -> false).isPresent() || !certain)
                    .as("seed %d", seed)
                    .isTrue();
        }
        assertThat(chained).isPositive();
    }

    @Test
    void sptTakesTheShortestOperationThatWaits() {
        assertThat(starts(new ShortestProcessingTime(), Map.of(), "A:3", "A:1 B:9", "A:2"))
                .containsExactly(3, 0, 1, 1);
    }

    @Test
    void atcsWeighsSlackByItsLookAhead() {
        String[] jobs = {"20 5; A:2", "4 1; A:4"};
        assertThat(starts(new ApparentTardinessCost(), Map.of("k1", "1"), jobs)).containsExactly(4, 0);
        assertThat(starts(new ApparentTardinessCost(), Map.of("k1", "100"), jobs))
                .containsExactly(0, 2);
    }

    private static boolean ownSetupsCanBreakAMaxWait(Shop shop) {
        return shop.features().contains(Feature.SETUPS) && shop.features().contains(Feature.MAX_WAITS);
    }

    private static List<Integer> starts(Method<Shop, ShopSolution> rule, Map<String, String> given, String... jobs) {
        return Oracle.run(rule, ShopText.shop(jobs), new Settings(1, 1, null, null, given), 60)
                .schedule()
                .entries()
                .stream()
                .sorted(Comparator.comparing(Schedule.Entry::job).thenComparingInt(Schedule.Entry::operation))
                .map(entry -> entry.start().intValueExact())
                .toList();
    }
}
