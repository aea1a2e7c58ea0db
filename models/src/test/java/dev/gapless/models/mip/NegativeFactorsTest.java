package dev.gapless.models.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.ortools.sat.CpModel;
import dev.gapless.core.InternalFault;
import dev.gapless.core.RefusedException;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Shop;
import dev.gapless.models.Factors;
import dev.gapless.models.cp.CpMethod;
import dev.gapless.models.extend.ShopCpExtension;
import dev.gapless.models.mip.MipOutcome.Verdict;
import dev.gapless.testing.Oracle;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NegativeFactorsTest {
    /** Three variables from −2 to 2, one row and an objective, each with factors of either sign. */
    @ParameterizedTest
    @EnumSource(BackEnd.class)
    void everyBackEndAgreesWithEnumeration(BackEnd backEnd) {
        Random random = new Random(1);
        for (int draw = 0; draw < 25; draw++) {
            long[] row = random.longs(4, -9, 10).toArray();
            long[] cost = random.longs(4, -9, 10).toArray();
            OptionalLong optimum = IntStream.range(0, 125)
                    .filter(point -> value(row, point) == 0)
                    .mapToLong(point -> value(cost, point))
                    .min();
            MipModel model = new MipModel();
            List<Variable> x = IntStream.range(0, 3)
                    .mapToObj(index -> model.integer(-2, 2, "x", index))
                    .toList();
            model.require("row", sum(row, x).equalTo(0));
            model.minimise(sum(cost, x));
            List<Long> bounds = new ArrayList<>();
            MipOutcome outcome = backEnd.solve(model, Cases.run(), values -> {}, bounds::add);
            assertThat(outcome.verdict()).isEqualTo(optimum.isPresent() ? Verdict.OPTIMAL : Verdict.INFEASIBLE);
            assertThat(outcome.bound()).isEqualTo(optimum);
            assertThat(bounds).allMatch(bound -> bound <= optimum.orElse(Long.MAX_VALUE));
        }
    }

    @Test
    void termHeldOnlyFromBelowRefusesANegativeFactor() {
        assertThat(Factors.priced("the makespan", 0)).isFalse();
        assertThat(Factors.priced("the makespan", 2)).isTrue();
        assertThatThrownBy(() -> Factors.priced("the makespan", -2))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("the factor of the makespan is -2");
    }

    @Test
    void extensionsOwnObjectiveIsNotDropped() {
        ShopCpExtension rewarding = new ShopCpExtension() {
            @Override
            public MethodInfo info() {
                return MethodInfo.exact("rewarding", "wants a late start");
            }

            @Override
            protected void constrain(Shop shop, CpModel model, Variables variables) {
                model.maximize(variables.start(0));
            }
        };
        assertThatThrownBy(() -> Oracle.run(new CpMethod<>(rewarding), Cases.shop(1, 2, 9), Settings.of(1, 1), 60))
                .isInstanceOf(InternalFault.class)
                .hasMessageContaining("objective of its own");
    }

    private static long value(long[] factors, int point) {
        return factors[0] * (point % 5 - 2)
                + factors[1] * (point / 5 % 5 - 2)
                + factors[2] * (point / 25 - 2)
                + factors[3];
    }

    private static Sum sum(long[] factors, List<Variable> x) {
        return Sum.of(factors[3])
                .plus(factors[0], x.get(0))
                .minus(-factors[1], x.get(1))
                .plus(-factors[2], x.get(2).not())
                .plus(factors[2]);
    }
}
