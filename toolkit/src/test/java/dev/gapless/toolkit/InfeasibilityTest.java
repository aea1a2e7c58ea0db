package dev.gapless.toolkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.Basis;
import dev.gapless.core.Instance;
import dev.gapless.core.InternalFault;
import dev.gapless.core.ReadOptions;
import dev.gapless.core.Requirement;
import dev.gapless.core.Result;
import dev.gapless.core.Schedule;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.SolveOptions;
import dev.gapless.core.Status;
import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.Support;
import dev.gapless.instances.InstanceReader;
import dev.gapless.toolkit.compare.Comparison;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InfeasibilityTest {
    private static final Catalogue CATALOGUE = Catalogue.builtIn().with(List.of(new Defeatist()));
    private static final SolveOptions AUTO = SolveOptions.defaults().withThreads(1);
    private static final SolveOptions DEFEATIST = AUTO.withMethod("defeatist");
    private static final ShopInstance ROOMY = shop("""
            "jobs": [{"name": "a", "deadline": 9, "operations": [{"saw": 3}]}]""");

    /** The deadline cannot be met, and is the only time with a decimal. */
    private static final ShopInstance IN_TENTHS = shop("""
            "machines": {"saw": {"down": [[1, 5]]}},
            "jobs": [{"name": "a", "deadline": 0.5, "operations": [{"mill": 1}]},
                     {"name": "b", "operations": [{"machines": {"saw": 1}, "resumable": true},
                                                  {"machines": {"mill": 1}, "max-wait": 0}]}]""");

    private record Defeatist() implements Method<Shop, ShopSolution> {
        @Override
        public Class<Shop> problemType() {
            return Shop.class;
        }

        @Override
        public MethodInfo info() {
            return MethodInfo.exact("defeatist", "Calls every shop infeasible.").supporting(Support.GENERAL);
        }

        @Override
        public void solve(Shop shop, Run<ShopSolution> run) {
            run.bound(2);
            run.infeasible();
        }
    }

    @Test
    void anInfeasibleResultHasNoBound() {
        Result result = Solve.run(CATALOGUE, ROOMY, DEFEATIST);
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.bound()).isNull();
        assertThat(result.restsOn()).containsExactly(Basis.OWN_CODE);
    }

    @Test
    void aClaimBesideAStartOrWithoutRequirementsIsAFault() {
        Schedule start = Solve.run(CATALOGUE, ROOMY, AUTO).schedule();
        assertThatThrownBy(() -> Solve.run(CATALOGUE, ROOMY, DEFEATIST.withStart(start)))
                .isInstanceOf(InternalFault.class)
                .hasMessageContaining("beside a valid schedule of 3");
        assertThatThrownBy(() -> Solve.run(CATALOGUE, Requirement.keep(ROOMY, each -> false), DEFEATIST))
                .isInstanceOf(InternalFault.class)
                .hasMessageContaining("one always does");
    }

    @Test
    void aFalseClaimIsExposedByAScheduleFromElsewhere() {
        Result claim = Solve.run(CATALOGUE, ROOMY, DEFEATIST);
        Comparison comparison = new Comparison(
                ROOMY,
                List.of(
                        new Comparison.Row("defeatist", claim, null, null, false),
                        new Comparison.Row("auto", Solve.run(CATALOGUE, ROOMY, AUTO), null, null, false)));
        assertThat(comparison.contradictions()).singleElement().asString().contains("no schedule exists, but auto");
        assertThat(comparison.proven()).isFalse();
        assertThat(confirm(ROOMY, claim)).isEqualTo(Confirmation.Outcome.DISAGREEMENT);
    }

    @Test
    void aSecondEngineConfirmsATrueClaim() {
        assertThat(confirm(IN_TENTHS, Solve.run(CATALOGUE, IN_TENTHS, AUTO))).isEqualTo(Confirmation.Outcome.CONFIRMED);
    }

    @Test
    void theUnitOfTimeIsNamedAndOutlivesTheRequirementThatSetIt() {
        Result result = Solve.run(CATALOGUE, IN_TENTHS, AUTO);
        assertThat(result.notes()).singleElement().asString().contains("multiples of 0.1.");
        assertThat(result.conflict()).containsExactly(deadline("a"));
        Set<Requirement> wait = Set.of(new Requirement("b", 1, 2, Requirement.Key.MAX_WAIT));
        assertThat(new Shop(Requirement.keep(IN_TENTHS, wait::contains))
                        .timeUnit()
                        .size())
                .isEqualByComparingTo("1");
        assertThat(new Shop(ConflictSearch.keeping(new Shop(IN_TENTHS), wait))
                        .timeUnit()
                        .size())
                .isEqualByComparingTo("0.1");
    }

    @Test
    void aSmallConflictAmongManyTakesFewSolves() {
        Set<Requirement> hidden = Set.of(deadline("j17"), deadline("j300"), deadline("j301"));
        AtomicInteger solves = new AtomicInteger();
        Result result = shrink(
                512,
                (shop, seconds) -> {
                    solves.incrementAndGet();
                    return answer(Requirement.of(shop).containsAll(hidden));
                },
                () -> 60);
        assertThat(result.conflict()).containsExactlyInAnyOrderElementsOf(hidden);
        assertThat(result.notes()).isEmpty();
        assertThat(solves.get()).isLessThan(2 * 3 * 9);
    }

    @Test
    void aHardSubproblemGetsGrowingSlicesAndHoldsUpNoOther() {
        List<Double> slices = new ArrayList<>();
        Result result = shrink(
                8,
                (shop, seconds) -> {
                    List<Requirement> kept = Requirement.of(shop);
                    if (kept.contains(deadline("j5")) && !kept.contains(deadline("j2"))) {
                        slices.add(seconds);
                        return Optional.empty();
                    }
                    return answer(kept.containsAll(List.of(deadline("j2"), deadline("j5"))));
                },
                () -> 16);
        assertThat(result.conflict()).containsExactly(deadline("j2"), deadline("j5"));
        assertThat(result.notes()).containsExactly(ConflictSearch.NOT_MINIMAL);
        assertThat(slices).endsWith(2.0, 4.0, 8.0, 16.0);
    }

    @Test
    void aSearchThatIsStoppedStillNamesAConflict() {
        for (int allowed = 0; allowed < 6; allowed++) {
            AtomicInteger left = new AtomicInteger(allowed);
            Set<Requirement> hidden = Set.of(deadline("j3"), deadline("j20"));
            Result result = shrink(
                    32,
                    (shop, seconds) -> {
                        left.decrementAndGet();
                        return answer(Requirement.of(shop).containsAll(hidden));
                    },
                    left::get);
            assertThat(left.get()).isZero();
            assertThat(result.conflict()).containsAll(hidden);
            assertThat(result.notes()).containsExactly(ConflictSearch.NOT_MINIMAL);
        }
    }

    private static Result shrink(int jobs, ConflictSearch.Decider decider, DoubleSupplier left) {
        ShopInstance many = shop(IntStream.range(0, jobs)
                .mapToObj(job -> "{\"name\": \"j" + job + "\", \"deadline\": 9, \"operations\": [{\"saw\": 1}]}")
                .collect(Collectors.joining(", ", "\"jobs\": [", "]")));
        ConflictSearch search = new ConflictSearch(new Shop(many), decider, left);
        search.shrink(0);
        return search.addTo(answer(true).orElseThrow(), 1);
    }

    private static Optional<Result> answer(boolean infeasible) {
        BigDecimal value = infeasible ? null : BigDecimal.ZERO;
        return Optional.of(new Result(
                null,
                null,
                value,
                value,
                Map.of(),
                0,
                List.of(),
                Map.of(),
                List.of(),
                Set.of(),
                infeasible,
                List.of()));
    }

    private static Confirmation.Outcome confirm(Instance instance, Result first) {
        return Confirmation.seek(
                        CATALOGUE, instance, first, AUTO, System.nanoTime(), solve -> solve.await(progress -> {}))
                .outcome();
    }

    private static Requirement deadline(String job) {
        return new Requirement(job, 0, 0, Requirement.Key.DEADLINE);
    }

    private static ShopInstance shop(String keys) {
        return (ShopInstance) InstanceReader.read(
                "{\"problem\": \"shop\", \"objective\": \"makespan\", " + keys + "}",
                "shop.json",
                ReadOptions.NONE,
                note -> {});
    }
}
