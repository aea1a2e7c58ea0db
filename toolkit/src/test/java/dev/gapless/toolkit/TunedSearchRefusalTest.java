package dev.gapless.toolkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.Criterion;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.RefusedException;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.method.Method;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.core.problem.Problem;
import dev.gapless.core.problem.Shop;
import dev.gapless.exact.latework.BeamStarts;
import dev.gapless.exact.latework.LateWorkPriceSearch;
import dev.gapless.exact.latework.SlotPrices;
import dev.gapless.exact.preemptive.NestedDp;
import dev.gapless.heuristics.shop.ShopConstruction;
import dev.gapless.heuristics.shop.latework.LateWorkSearch;
import dev.gapless.heuristics.shop.tabu.ShopTabuSearch;
import dev.gapless.testing.Oracle;
import dev.gapless.verify.SmallInstances;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The tuned parts refuse what they do not know, even when they are called past the catalogue. */
class TunedSearchRefusalTest {
    private static final ShopObjective MIXED =
            ShopObjective.of(Map.of(Criterion.MAKESPAN, BigDecimal.ONE, Criterion.LATE_WORK, BigDecimal.ONE));

    @Test
    void everyHeuristicRefusesAMixOfTermsUnlessItSupportsOne() {
        Shop shop = shop(MIXED);
        assertRefused(() -> ShopConstruction.of(shop));
        BuiltInMethods.all().stream()
                .filter(method -> !method.info().exact() && method.problemType() == Shop.class)
                .forEach(method -> {
                    if (method.info().features().containsAll(shop.features())) {
                        assertThat(Oracle.run(method, shop.instance(), new Settings(1, 1, 10L, null, Map.of()), 60)
                                        .objective())
                                .as(method.info().name())
                                .isEqualByComparingTo("19");
                    } else {
                        assertRefused(() -> solve(method, shop));
                    }
                });
    }

    @Test
    void thePartsForLateWorkRefuseOtherObjectives() {
        for (Shop shop : List.of(shop(MIXED), shop(ShopObjective.MAKESPAN))) {
            assertRefused(() -> LateWorkSearch.search(shop, (effort, run) -> Optional.empty(), run(shop)));
            assertRefused(() -> SlotPrices.compute(shop, run(shop)));
            assertRefused(() -> new BeamStarts(shop));
            assertRefused(() -> solve(new LateWorkPriceSearch(), shop));
        }
    }

    @Test
    void theTabuSearchRefusesLateWork() {
        Shop shop = shop(ShopObjective.LATE_WORK);
        assertRefused(() -> ShopTabuSearch.search(shop, run(shop)));
    }

    @Test
    void nestedSchedulesAreRefusedForEarlinessFromCompletion() {
        PreemptiveInstance instance = new PreemptiveInstance(
                "completion",
                PreemptiveInstance.EarlinessFrom.COMPLETION,
                SmallInstances.preemptive(1).jobs());
        assertRefused(() -> solve(new NestedDp(), new PreemptiveMachine(instance)));
    }

    private static void assertRefused(Runnable call) {
        assertThatThrownBy(call::run).isInstanceOf(RefusedException.class).hasMessageContaining("does not apply");
    }

    private static <P extends Problem<S>, S> void solve(Method<P, S> method, Problem<?> any) {
        P problem = method.problemType().cast(any);
        method.solve(problem, run(problem));
    }

    private static <S> Run<S> run(Problem<S> problem) {
        return new Run<>(new Recorder<>(problem, System.nanoTime()), Settings.of(1, 1), 1);
    }

    private static Shop shop(ShopObjective objective) {
        ShopInstance.Operation operation =
                new ShopInstance.Operation(List.of(new ShopInstance.Option("M", BigDecimal.TEN)));
        return new Shop(new ShopInstance(
                "shop",
                objective,
                List.of(new ShopInstance.Job(
                        "J", BigDecimal.ONE, BigDecimal.ONE, List.of(new ShopInstance.Route(List.of(operation)))))));
    }
}
