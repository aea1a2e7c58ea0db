package dev.gapless.models.mip;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import dev.gapless.core.Instance;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Problem;
import dev.gapless.core.problem.Shop;
import dev.gapless.models.Starts;
import dev.gapless.verify.Enumerator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MipHintsTest {
    private static final String FORMULATIONS = "dev.gapless.models.mip.FormulationsTest#formulations";

    @ParameterizedTest
    @MethodSource(FORMULATIONS)
    <P extends Problem<S>, S> void scipAndCpSatAcceptACompleteHint(MipFormulation<P, S> formulation) {
        Random random = new Random(1);
        int hinted = 0;
        for (Instance instance : FormulationsTest.smallInstances(new MipMethod<>(formulation), 25)) {
            P problem = formulation.problemType().cast(Problem.of(instance));
            Run<S> run = Starts.run(problem, Cases.on(hinted % 2 == 0 ? BackEnd.SCIP : BackEnd.CP_SAT), random);
            long cost = run.upper();
            MipModel model = new MipModel();
            Watched<P, S> watched = new Watched<>(formulation, new AtomicReference<>(model));
            new MipMethod<>(watched)
                    .solve(problem, run.until(() -> watched.hint().isPresent()));
            if (watched.hint().isPresent()) {
                hinted++;
                assertAccepted(watched.model().get(), cost);
            } else if (cost > 0) {
                assertThat(problem instanceof Shop shop && shop.costs().makespan() > 0)
                        .as("only a shortened horizon leaves a start out: %s", instance)
                        .isTrue();
            }
        }
        assertThat(hinted).isGreaterThanOrEqualTo(15);
    }

    @ParameterizedTest
    @MethodSource("dev.gapless.models.mip.FormulationsTest#onEveryBackEnd")
    <P extends Problem<S>, S> void goesOnFromAStartToTheOptimum(MipFormulation<P, S> formulation, BackEnd backEnd) {
        MipMethod<P, S> method = new MipMethod<>(formulation);
        Random random = new Random(2);
        for (Instance instance : FormulationsTest.smallInstances(method, 3)) {
            P problem = formulation.problemType().cast(Problem.of(instance));
            Run<S> run = Starts.run(problem, Cases.on(backEnd), random);
            method.solve(problem, run);
            long optimum = problem.costUnit().ticks(Enumerator.optimum(instance).objective());
            assertThat(List.of(run.lower(), run.upper())).as("%s", instance).containsOnly(optimum);
        }
    }

    private static void assertAccepted(MipModel model, long cost) {
        long[] hint = model.hint().orElseThrow();
        MipValues first = FloatingPoint.solve(BackEnd.SCIP, new Scip("limits/solutions = 1\n"), model, Cases.run())
                .values()
                .orElseThrow();
        assertThat(model.variables().stream().mapToLong(first::rounded).toArray())
                .isEqualTo(hint);

        CpModel translated = CpSatBackEnd.translate(model);
        assertThat(translated.model().getSolutionHint().getVarsList())
                .isEqualTo(IntStream.range(0, model.variables().size()).boxed().toList());
        CpSolver solver = new CpSolver();
        solver.getParameters().setNumWorkers(1).setCatchSigintSignal(false).setFixVariablesToTheirHintedValue(true);
        assertThat(solver.solve(translated)).isEqualTo(CpSolverStatus.OPTIMAL);
        assertThat(Math.round(solver.objectiveValue()) + model.objective().constant)
                .isEqualTo(cost);
    }

    private record Watched<P extends Problem<S>, S>(MipFormulation<P, S> inner, AtomicReference<MipModel> model)
            implements MipFormulation<P, S> {
        Optional<long[]> hint() {
            return model.get().hint();
        }

        @Override
        public MethodInfo info() {
            return inner.info();
        }

        @Override
        public Class<P> problemType() {
            return inner.problemType();
        }

        @Override
        public MipSize size(P problem) {
            return inner.size(problem);
        }

        @Override
        public Function<MipValues, S> build(P problem, MipModel empty) {
            model.set(empty);
            return inner.build(problem, empty);
        }
    }
}
