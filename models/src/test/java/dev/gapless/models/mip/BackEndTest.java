package dev.gapless.models.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.InputException;
import dev.gapless.models.NativeSolvers;
import dev.gapless.models.mip.MipOutcome.Verdict;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BackEndTest {
    private final MipModel model = new MipModel();
    private final Variable small = model.integer(0, 9, "x", 1);
    private final Variable large = model.integer(-2, 9, "x", -1);

    /** The optimum is 1,000,000,010, at (2, 1). */
    BackEndTest() {
        model.require("cover", new Sum().plus(2, small).plus(3, large).atLeast(7));
        model.require("cap", Sum.of(large).plus(small).minus(small).atMost(1));
        model.minimise(Sum.of(1_000_000_000).plus(3, small).plus(4, large));
    }

    @ParameterizedTest
    @EnumSource(BackEnd.class)
    void givesThePointAndABoundWithTheConstant(BackEnd backEnd) {
        model.cutOffAbove(1_000_000_010);
        MipOutcome outcome = backEnd.solve(model, Cases.run());
        assertThat(outcome.verdict()).isEqualTo(Verdict.OPTIMAL);
        assertThat(outcome.bound()).hasValue(1_000_000_010);
        assertThat(outcome.values().orElseThrow().rounded(small)).isEqualTo(2);
        assertThat(outcome.values().orElseThrow().rounded(large)).isEqualTo(1);
    }

    @ParameterizedTest
    @EnumSource(BackEnd.class)
    void refutesACutoffBelowTheOptimum(BackEnd backEnd) {
        model.cutOffAbove(1_000_000_009);
        assertThat(backEnd.solve(model, Cases.run())).isEqualTo(MipOutcome.without(Verdict.INFEASIBLE));
    }

    @ParameterizedTest
    @EnumSource(BackEnd.class)
    void refutesAFalseRowWithoutVariables(BackEnd backEnd) {
        model.require("never", Sum.of(1).atMost(0));
        assertThat(backEnd.solve(model, Cases.run()).verdict()).isEqualTo(Verdict.INFEASIBLE);
    }

    @ParameterizedTest
    @EnumSource(BackEnd.class)
    void solvesForFeasibilityAlone(BackEnd backEnd) {
        model.minimise(new Sum());
        MipValues values = backEnd.solve(model, Cases.run()).values().orElseThrow();
        assertThat(2 * values.rounded(small) + 3 * values.rounded(large)).isGreaterThanOrEqualTo(7);
    }

    @Test
    void rejectsNamesThatWouldAbortCbcOrBreakAFile() {
        assertThatThrownBy(() -> model.binary("x", 1)).hasMessageContaining("two variables are named x_1");
        assertThatThrownBy(() -> model.binary("End")).hasMessageContaining("keyword");
        assertThatThrownBy(() -> model.binary("a b")).hasMessageContaining("letters");
        assertThatThrownBy(() -> model.integer(1, 0, "y")).hasMessageContaining("not empty");
    }

    @Test
    void theStatedReleasesAreTheLoadedOnes() {
        NativeSolvers.load();
        for (String solver : List.of("scip", "cbc")) {
            assertThat(LinearSolvers.<String>with(
                            solver.toUpperCase(Locale.ROOT),
                            LinearSolvers.translate(model, true),
                            each -> each.solverVersion()))
                    .contains(" " + NativeSolvers.BUNDLED.get(solver));
        }
    }

    /** A market split of this size takes CBC days. */
    @Test
    void aCancelledCbcDoesNotHoldUpTheNext() {
        MipModel split = new MipModel();
        List<Variable> items =
                IntStream.range(0, 70).mapToObj(item -> split.binary("x", item)).toList();
        Random random = new Random(1);
        for (int row = 0; row < 8; row++) {
            Sum share = new Sum();
            items.forEach(item -> share.plus(random.nextInt(100), item));
            split.require("half", share.equalTo(1730));
        }
        split.minimise(new Sum());
        assertThat(BackEnd.CBC.solve(model, Cases.run()).verdict()).isEqualTo(Verdict.OPTIMAL);
        AtomicInteger polls = new AtomicInteger();
        assertThat(BackEnd.CBC.solve(split, Cases.run().until(() -> polls.incrementAndGet() > 40)))
                .isEqualTo(MipOutcome.UNKNOWN);
        assertThat(BackEnd.CBC.solve(model, Cases.run().within(20)).verdict()).isEqualTo(Verdict.OPTIMAL);
    }

    @Test
    void suggestsASolver() {
        assertThat(BackEnd.named(null)).isEqualTo(BackEnd.SCIP);
        assertThatThrownBy(() -> BackEnd.named("cpsat"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Did you mean \"cp-sat\"");
    }

    @Test
    void trustsHighsWithLessThanTheOthers() {
        model.require("wide", new Sum().plus(10_000, small).atLeast(1));
        assertThat(Precision.doubt(BackEnd.HIGHS, model).orElseThrow()).contains("constraints reach 90,000");
        assertThat(Precision.doubt(BackEnd.SCIP, model)).isEmpty();
        model.minimise(new Sum().plus(100_000_000, small));
        assertThat(Precision.doubt(BackEnd.SCIP, model).orElseThrow()).contains("objective reach 900,000,000");
    }

    @Test
    void roundsBoundsUpButNotPastNoise() {
        assertThat(Precision.wholeBound(model, 9.3)).hasValue(1_000_000_010);
        assertThat(Precision.wholeBound(model, 9.000_01)).hasValue(1_000_000_009);
        assertThat(Precision.wholeBound(model, -1e20)).isEmpty();
        assertThat(Precision.wholeBound(model, Double.NaN)).isEmpty();
    }
}
