package dev.gapless.models.cp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Instance;
import dev.gapless.core.ProblemKind;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.core.problem.Problem;
import dev.gapless.core.problem.Shop;
import dev.gapless.models.parallel.ParallelCp;
import dev.gapless.models.parallel.PlainParallelCp;
import dev.gapless.models.preemptive.PlainPreemptiveCp;
import dev.gapless.models.preemptive.PreemptiveCp;
import dev.gapless.models.shop.PlainShopCp;
import dev.gapless.models.shop.ShopCp;
import dev.gapless.testing.Oracle;
import dev.gapless.verify.Enumerator;
import dev.gapless.verify.SmallInstances;
import java.util.stream.Stream;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CpFormulationsTest {
    static Stream<CpFormulation<?, ?>> formulations() {
        return Stream.of(
                new PlainShopCp(),
                new ShopCp(),
                new PlainParallelCp(),
                new ParallelCp(),
                new PlainPreemptiveCp(),
                new PreemptiveCp());
    }

    @Execution(ExecutionMode.CONCURRENT)
    @ParameterizedTest
    @MethodSource("formulations")
    void equalsEnumeration(CpFormulation<?, ?> formulation) {
        Oracle.assertProvesSmall(
                new CpMethod<>(formulation), Settings.of(1, 1), formulation.problemType() == Shop.class ? 400 : 200);
    }

    @Execution(ExecutionMode.CONCURRENT)
    @ParameterizedTest
    @MethodSource("formulations")
    void ceilingCutsOffNothingAtOrBelowIt(CpFormulation<?, ?> formulation) {
        checkCeilings(formulation);
    }

    private static <P extends Problem<S>, S> void checkCeilings(CpFormulation<P, S> formulation) {
        for (int seed = 0; seed < (formulation.problemType() == PreemptiveMachine.class ? 20 : 60); seed++) {
            for (ProblemKind kind : ProblemKind.values()) {
                Instance instance = SmallInstances.draw(kind, seed);
                if (formulation.problemType().isInstance(Problem.of(instance))) {
                    P problem = formulation.problemType().cast(Problem.of(instance));
                    long optimum = problem.costUnit()
                            .ticks(Enumerator.optimum(instance).objective());
                    Run<S> below = solveUpTo(formulation, problem, optimum - 1);
                    assertThat(below.best()).as("%s", instance).isEmpty();
                    assertThat(below.lower()).as("%s", instance).isEqualTo(optimum);
                    assertThat(solveUpTo(formulation, problem, optimum).upper())
                            .as("%s", instance)
                            .isEqualTo(optimum);
                }
            }
        }
    }

    private static <P extends Problem<S>, S> Run<S> solveUpTo(
            CpFormulation<P, S> formulation, P problem, long ceiling) {
        Run<S> run = new Run<>(new Recorder<>(problem, System.nanoTime()), Settings.of(1, 1), 60);
        new CpMethod<>(formulation).solveUpTo(problem, run, ceiling);
        return run;
    }
}
