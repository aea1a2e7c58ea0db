package dev.gapless.toolkit.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Instance;
import dev.gapless.core.ReadOptions;
import dev.gapless.core.Requirement;
import dev.gapless.core.Result;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.SolveOptions;
import dev.gapless.core.Status;
import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.Support;
import dev.gapless.instances.InstanceReader;
import dev.gapless.toolkit.Catalogue;
import dev.gapless.toolkit.ConflictSearch;
import dev.gapless.toolkit.Solve;
import dev.gapless.verify.SmallInstances;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class GeneralCrosscheckTest {
    private static final CheckedProblem GENERAL = CheckedProblem.GENERAL_SHOP;

    /** Calls every shop with a deadline infeasible. */
    private record Defeatist() implements Method<Shop, ShopSolution> {
        @Override
        public Class<Shop> problemType() {
            return Shop.class;
        }

        @Override
        public MethodInfo info() {
            return MethodInfo.exact("defeatist", "").supporting(Support.GENERAL);
        }

        @Override
        public Optional<String> refusal(Shop shop) {
            return shop.features().contains(Feature.DEADLINES) ? Optional.empty() : Optional.of("no deadline");
        }

        @Override
        public void solve(Shop shop, Run<ShopSolution> run) {
            run.infeasible();
        }
    }

    @Test
    void aFalseClaimIsFoundAndShrunkToItsOneFeature() {
        Crosscheck check = new Crosscheck(new Catalogue(List.of(new Defeatist())), 5);
        LongStream.of(check.seeds(GENERAL, false, 1, 6)).forEach(seed -> check.checkSmall(GENERAL, seed));
        Crosscheck.Failure failure = check.failures().get(0);
        assertThat(failure.complaint()).contains("claims that no schedule exists");
        assertThat(failure.instance().jobs()).hasSize(1);
        assertThat(Feature.of(((ShopInstance) failure.instance()).withObjective(ShopObjective.MAKESPAN)))
                .containsExactly(Feature.DEADLINES);
    }

    @Test
    void theStandInExposesAFalseClaimBeyondEnumeration() {
        Crosscheck check = new Crosscheck(new Catalogue(List.of(new Defeatist())), 5);
        LongStream.of(check.seeds(GENERAL, true, 1, 4))
                .takeWhile(seed -> check.failures().isEmpty())
                .forEach(seed -> check.checkMedium(GENERAL, seed));
        assertThat(check.failures())
                .singleElement()
                .satisfies(failure -> assertThat(failure.complaint()).contains("in spite of a valid schedule"));
    }

    @Test
    void shrinkingDropsEveryFeatureButTheOneThatMatters() {
        for (long seed = 0; seed < 40; seed++) {
            ShopInstance shop = SmallInstances.general(seed);
            for (Feature feature : Feature.of(shop)) {
                ShopInstance least = (ShopInstance)
                        Simplifications.shrink(shop, each -> Feature.of(each).contains(feature));
                Set<Feature> left = Feature.of(least.withObjective(ShopObjective.MAKESPAN));
                assertThat(left)
                        .as(seed + " " + feature)
                        .isSubsetOf(feature, feature == Feature.PAUSES ? Feature.DOWNTIME : feature);
                assertThat(least.objective().terms()).hasSizeLessThanOrEqualTo(feature == Feature.MIXED_TERMS ? 2 : 1);
            }
        }
    }

    @Test
    void theConflictsOfAutoAreMinimal() {
        ConflictCheck check = new ConflictCheck(tooLarge -> Status.UNKNOWN);
        List<Integer> sizes = LongStream.range(0, 300)
                .mapToObj(SmallInstances::general)
                .filter(shop -> !Requirement.of(shop).isEmpty()
                        && Standard.byEnumeration(shop).orElseThrow().attained() == null)
                .map(shop -> {
                    Result result = auto(shop);
                    assertThat(check.complaint(shop, result)).as(shop.name()).isEmpty();
                    assertThat(result.notes()).doesNotContain(ConflictSearch.NOT_MINIMAL);
                    return result.conflict().size();
                })
                .toList();
        assertThat(sizes).contains(1, 2).doesNotContain(0);
    }

    @Test
    void aConflictThatIsTooShortOrTooLongIsFound() {
        Instance shop = InstanceReader.read("""
                {"problem": "shop", "objective": "makespan", "jobs": [
                 {"name": "a", "deadline": 3, "operations": [{"saw": 2}]},
                 {"name": "b", "deadline": 3, "operations": [{"saw": 2}]},
                 {"name": "c", "deadline": 9, "operations": [{"saw": 2}]}]}
                """, "shop.json", ReadOptions.NONE, note -> {});
        Result result = auto(shop);
        List<Requirement> all = Requirement.of(shop);
        ConflictCheck check = new ConflictCheck(tooLarge -> Status.UNKNOWN);
        assertThat(result.conflict()).isEqualTo(all.subList(0, 2));
        assertThat(check.complaint(shop, result.withConflict(all, 1, List.of(), Set.of()))
                        .orElseThrow())
                .contains("not minimal", "\"c\"");
        assertThat(check.complaint(shop, result.withConflict(all.subList(1, 3), 1, List.of(), Set.of()))
                        .orElseThrow())
                .contains("some schedule keeps");
    }

    private static Result auto(Instance shop) {
        return Solve.run(Catalogue.builtIn(), shop, SolveOptions.defaults().withThreads(1));
    }
}
