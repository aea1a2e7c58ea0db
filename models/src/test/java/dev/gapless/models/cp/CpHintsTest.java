package dev.gapless.models.cp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.SatParameters;
import dev.gapless.core.Instance;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Problem;
import dev.gapless.models.Starts;
import dev.gapless.models.parallel.PlainParallelCp;
import dev.gapless.models.preemptive.PlainPreemptiveCp;
import dev.gapless.models.shop.PlainShopCp;
import dev.gapless.testing.Oracle;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CpHintsTest {
    static Stream<CpFormulation<?, ?>> formulations() {
        return Stream.of(new PlainShopCp(), new PlainParallelCp(), new PlainPreemptiveCp());
    }

    /** Held to its hint, CP-SAT proves the start's cost. Without the hint it would go on to the optimum. */
    @ParameterizedTest
    @MethodSource("formulations")
    <P extends Problem<S>, S> void cpSatAcceptsACompleteHint(CpFormulation<P, S> formulation) {
        Random random = new Random(1);
        Starts.instances(new CpMethod<>(formulation)).limit(25).forEach(instance -> {
            P problem = formulation.problemType().cast(Problem.of(instance));
            Run<S> run = Starts.run(problem, Settings.of(1, 1), random);
            long cost = run.upper();
            if (cost > 0) {
                HeldToHint<P, S> held = new HeldToHint<>(formulation, new ArrayList<>());
                new CpMethod<>(held).solve(problem, run);
                var model = held.models().get(0).model();
                assertThat(model.getSolutionHint().getVarsList())
                        .as("%s", instance)
                        .isEqualTo(IntStream.range(0, model.getVariablesCount())
                                .boxed()
                                .toList());
                assertThat(run.lower()).as("%s", instance).isEqualTo(cost);
            }
        });
    }

    @ParameterizedTest
    @MethodSource("formulations")
    <P extends Problem<S>, S> void withoutAStartThereIsNoHint(CpFormulation<P, S> formulation) {
        Instance instance =
                Starts.instances(new CpMethod<>(formulation)).findFirst().orElseThrow();
        HeldToHint<P, S> held = new HeldToHint<>(formulation, new ArrayList<>());
        Oracle.assertProves(new CpMethod<>(held), instance, Settings.of(1, 1));
        assertThat(held.models().get(0).model().hasSolutionHint()).isFalse();
    }

    private record HeldToHint<P extends Problem<S>, S>(CpFormulation<P, S> inner, List<CpModel> models)
            implements CpFormulation<P, S> {
        @Override
        public MethodInfo info() {
            return inner.info();
        }

        @Override
        public Class<P> problemType() {
            return inner.problemType();
        }

        @Override
        public double size(P problem) {
            return inner.size(problem);
        }

        @Override
        public Built<S> build(P problem, CpModel model, long ceiling) {
            models.add(model);
            return inner.build(problem, model, ceiling);
        }

        @Override
        public void tune(P problem, Settings settings, SatParameters.Builder parameters) {
            parameters.setFixVariablesToTheirHintedValue(true);
        }
    }
}
