package dev.gapless.models.mip;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Instance;
import dev.gapless.core.ProblemKind;
import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Problem;
import dev.gapless.models.parallel.FlowMip;
import dev.gapless.models.preemptive.SlotMip;
import dev.gapless.models.shop.DisjunctiveMip;
import dev.gapless.models.shop.RoutesMip;
import dev.gapless.models.shop.TimeIndexedShopMip;
import dev.gapless.testing.Oracle;
import dev.gapless.verify.Enumerator;
import dev.gapless.verify.SmallInstances;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FormulationsTest {
    /**
     * A draw in tenths can have close to a thousand time slots, and whether that is proven in time depends on the
     * cores. The oracle draws another in its place.
     */
    private record OnSmallModels<P extends Problem<S>, S>(MipFormulation<P, S> formulation) implements Method<P, S> {
        private static final int MOST_VARIABLES = 20_000;

        @Override
        public MethodInfo info() {
            return new MipMethod<>(formulation).info();
        }

        @Override
        public Class<P> problemType() {
            return formulation.problemType();
        }

        @Override
        public Optional<String> refusal(P problem) {
            return formulation.size(problem).variables() > MOST_VARIABLES
                    ? Optional.of("the model is too large for a quick proof")
                    : Optional.empty();
        }

        @Override
        public void solve(P problem, Run<S> run) {
            new MipMethod<>(formulation).solve(problem, run);
        }
    }

    static Stream<MipFormulation<?, ?>> formulations() {
        return Stream.of(new DisjunctiveMip(), new RoutesMip(), new TimeIndexedShopMip(), new FlowMip(), new SlotMip());
    }

    static Stream<Arguments> onEveryBackEnd() {
        return formulations().flatMap(each -> Stream.of(BackEnd.values()).map(solver -> Arguments.of(each, solver)));
    }

    static List<Instance> smallInstances(Method<?, ?> method, int count) {
        return LongStream.iterate(0, seed -> seed + 1)
                .boxed()
                .flatMap(seed -> Stream.of(ProblemKind.values()).map(kind -> SmallInstances.draw(kind, seed)))
                .filter(instance -> Oracle.applies(method, instance))
                .limit(count)
                .toList();
    }

    @Execution(ExecutionMode.CONCURRENT)
    @ParameterizedTest
    @MethodSource("onEveryBackEnd")
    void provesTheEnumeratedOptimum(MipFormulation<?, ?> formulation, BackEnd backEnd) {
        Oracle.assertProvesSmall(
                new OnSmallModels<>(formulation), Cases.on(backEnd), backEnd == BackEnd.SCIP ? 200 : 40);
    }

    @Execution(ExecutionMode.CONCURRENT)
    @ParameterizedTest
    @MethodSource("formulations")
    <P extends Problem<S>, S> void staysWithinItsEstimateAndRelaxesBelowTheOptimum(MipFormulation<P, S> formulation) {
        MipMethod<P, S> method = new MipMethod<>(formulation);
        for (Instance instance : smallInstances(method, 100)) {
            P problem = formulation.problemType().cast(Problem.of(instance));
            MipModel model = new MipModel();
            assertThat(formulation.build(problem, model)).isNotNull();
            assertThat(model.size()).as("%s", instance).matches(size -> size.within(formulation.size(problem)));
            long optimum = problem.costUnit().ticks(Enumerator.optimum(instance).objective());
            assertThat(method.lpBound(problem, Settings.of(1, 1), 60).orElseThrow())
                    .isBetween(-1e-6, (double) optimum + 1e-6);
        }
    }
}
