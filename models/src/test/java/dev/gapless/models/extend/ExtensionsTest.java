package dev.gapless.models.extend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.ortools.sat.CpModel;
import dev.gapless.core.Instance;
import dev.gapless.core.InternalFault;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.RefusedException;
import dev.gapless.core.ShopBuilder;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Parameter;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.Support;
import dev.gapless.models.cp.CpMethod;
import dev.gapless.models.mip.MipMethod;
import dev.gapless.models.mip.MipModel;
import dev.gapless.testing.Oracle;
import dev.gapless.verify.Enumerator;
import dev.gapless.verify.SmallInstances;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExtensionsTest {
    private static final Settings SETTINGS = Settings.of(1, 1);
    private static final MethodInfo EXACT = MethodInfo.exact("extended", "").supporting(Feature.values());
    private static final MethodInfo RESTRICTED =
            MethodInfo.heuristic("restricted", "").supporting(Feature.values());
    private static final Parameter<Integer> RELEASE = Parameter.whole("release", 0, 0, 99, "");

    /** Alone it ends at 5, with a before b on X. */
    private static final Instance SHOP = new ShopBuilder("s", ShopObjective.MAKESPAN)
            .job("a")
            .operation("X", 2)
            .operation("Y", 3)
            .job("b")
            .operation("X", 1)
            .build();

    @Test
    void withoutConstraintsEachEqualsEnumeration() {
        Oracle.assertProvesSmall(new CpMethod<>(new Released(EXACT, 0)), SETTINGS, 100);
        Feature[] withoutPausesAndResources = Support.GENERAL
                .without(Feature.PAUSES, Feature.RESOURCES)
                .features()
                .toArray(Feature[]::new);
        MethodInfo bigM = MethodInfo.exact("extended", "").supporting(withoutPausesAndResources);
        Oracle.assertProvesSmall(mip(bigM, (model, variables) -> {}), SETTINGS, 60);
        Oracle.assertProvesSmall(parallel(EXACT, (model, variables) -> {}), SETTINGS, 30);
        Oracle.assertProvesSmall(preemptive(EXACT, (model, variables) -> {}), SETTINGS, 30);
    }

    @Test
    void aMipRefusesWhatItsModelLacksWhateverItClaims() {
        Instance crewed = SmallInstances.general(1);
        assertThatThrownBy(() -> Oracle.run(mip(EXACT, (model, variables) -> {}), crewed, SETTINGS, 60))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("does not support resumable operations or resources");
    }

    @Test
    void keepingTimesLosesNoOptimum() {
        for (int seed = 0; seed < 40; seed++) {
            Instance shop = SmallInstances.shop(seed);
            assertThat(Oracle.run(mip(RESTRICTED, (model, variables) -> {}), shop, SETTINGS, 60)
                            .objective())
                    .isEqualByComparingTo(Enumerator.optimum(shop).objective());
        }
    }

    @Test
    void aReleaseDateIsObeyedAndProvesNothing() {
        Settings late = new Settings(1, 1, null, null, Map.of("release", "20"));
        assertRestricted(Oracle.run(new CpMethod<>(new Released(RESTRICTED, 0)), SHOP, late, 60), "25");
        assertRestricted(
                Oracle.run(
                        mip(
                                RESTRICTED,
                                (model, variables) -> model.require(
                                        "release", variables.end(0).atLeast(3))),
                        SHOP,
                        SETTINGS,
                        60),
                "6");
    }

    @Test
    void anOrderCanBeForcedEitherWayRound() {
        assertRestricted(
                Oracle.run(
                        mip(
                                RESTRICTED,
                                (model, variables) -> model.require(
                                        "b",
                                        variables.precedes(2, 0).orElseThrow().equalTo(1))),
                        SHOP,
                        SETTINGS,
                        60),
                "6");
        assertRestricted(
                Oracle.run(
                        mip(
                                RESTRICTED,
                                (model, variables) -> model.require(
                                        "a",
                                        variables.precedes(0, 2).orElseThrow().equalTo(1))),
                        SHOP,
                        SETTINGS,
                        60),
                "5");
    }

    @Test
    void jobsObeyConstraintsOnBothEnds() {
        Instance two = new ParallelInstance(
                "p", 1, List.of(new ParallelInstance.Job("a", 2, 2), new ParallelInstance.Job("b", 3, 5)));
        assertRestricted(
                Oracle.run(
                        parallel(RESTRICTED, (model, variables) -> model.addLessOrEqual(variables.end(1), 3)),
                        two,
                        SETTINGS,
                        60),
                "5");
        // Free earliness and waiting would let a loose S and C meet these without moving any work.
        Instance one = new PreemptiveInstance(
                "j", PreemptiveInstance.EarlinessFrom.START, List.of(new PreemptiveInstance.Job("a", 2, 6, 0, 1, 0)));
        Oracle.Outcome spread = Oracle.run(
                preemptive(RESTRICTED, (model, variables) -> {
                    model.addEquality(variables.start(0), 1);
                    model.addEquality(variables.end(0), 7);
                }),
                one,
                SETTINGS,
                60);
        assertRestricted(spread, "1");
        assertThat(spread.schedule().entries())
                .extracting(entry -> entry.start().intValue())
                .containsExactly(1, 6);
    }

    @Test
    void anInfeasibleModelIsAFaultOnlyIfItClaimsToBeExact() {
        BiConsumer<MipModel, ShopMipExtension.Variables> impossible = (model, variables) ->
                model.require("deadline", variables.objective().atMost(4));
        assertThat(Oracle.run(mip(RESTRICTED, impossible), SHOP, SETTINGS, 60))
                .extracting(Oracle.Outcome::schedule, Oracle.Outcome::bound)
                .containsOnlyNulls();
        assertThatThrownBy(() -> Oracle.run(mip(EXACT, impossible), SHOP, SETTINGS, 60))
                .isInstanceOf(InternalFault.class);
        Instance any = SmallInstances.parallel(1);
        assertThat(Oracle.run(
                                parallel(RESTRICTED, (model, variables) -> model.addLessThan(variables.objective(), 0)),
                                any,
                                SETTINGS,
                                60)
                        .bound())
                .isNull();
    }

    private static void assertRestricted(Oracle.Outcome outcome, String objective) {
        assertThat(outcome.objective()).isEqualByComparingTo(objective);
        assertThat(outcome.bound()).isNull();
    }

    /** No operation starts before the release date. */
    private static final class Released extends ShopCpExtension {
        private final MethodInfo info;
        private final int release;

        Released(MethodInfo info, int release) {
            this.info = info;
            this.release = release;
        }

        @Override
        public MethodInfo info() {
            return info.taking(RELEASE);
        }

        @Override
        public Released configuredBy(Settings settings) {
            return new Released(info, settings.get(RELEASE));
        }

        @Override
        protected long horizon(Shop shop) {
            return shop.horizon() + release;
        }

        @Override
        protected void constrain(Shop shop, CpModel model, Variables variables) {
            IntStream.range(0, shop.operations()).forEach(op -> model.addGreaterOrEqual(variables.start(op), release));
        }
    }

    private static Method<?, ?> mip(MethodInfo info, BiConsumer<MipModel, ShopMipExtension.Variables> constraints) {
        return new MipMethod<>(new ShopMipExtension() {
            @Override
            public MethodInfo info() {
                return info;
            }

            @Override
            protected void constrain(Shop shop, MipModel model, Variables variables) {
                constraints.accept(model, variables);
            }
        });
    }

    private static Method<?, ?> parallel(MethodInfo info, BiConsumer<CpModel, JobVariables> constraints) {
        return new CpMethod<>(new ParallelCpExtension() {
            @Override
            public MethodInfo info() {
                return info;
            }

            @Override
            protected void constrain(ParallelMachines problem, CpModel model, JobVariables variables) {
                constraints.accept(model, variables);
            }
        });
    }

    private static Method<?, ?> preemptive(MethodInfo info, BiConsumer<CpModel, JobVariables> constraints) {
        return new CpMethod<>(new PreemptiveCpExtension() {
            @Override
            public MethodInfo info() {
                return info;
            }

            @Override
            protected void constrain(PreemptiveMachine problem, CpModel model, JobVariables variables) {
                constraints.accept(model, variables);
            }
        });
    }
}
