package dev.gapless.models.cp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.ortools.sat.CpModel;
import dev.gapless.core.InternalFault;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Problem;
import dev.gapless.models.NativeSolvers;
import dev.gapless.verify.SmallInstances;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.junit.jupiter.api.Test;

class CpSatTest {
    private final Run<?> run =
            new Run<>(new Recorder<>(Problem.of(SmallInstances.parallel(1)), System.nanoTime()), Settings.of(1, 1), 60);

    @org.junit.jupiter.api.BeforeAll
    static void load() {
        NativeSolvers.load();
    }

    @Test
    void emptyIntervalStillCountsInNoOverlap() {
        CpModel model = new CpModel();
        model.addNoOverlap(List.of(model.newFixedInterval(0, 4, "long"), model.newFixedInterval(2, 0, "empty")));
        assertThat(solve(model, values -> {}, bound -> {})).isEqualTo(CpSat.Outcome.INFEASIBLE);
    }

    @Test
    void boundIsExactBeyondDoubles() {
        CpModel model = new CpModel();
        long odd = (1L << 55) + 1;
        model.minimize(Expressions.plus(model.newIntVar(odd, odd + 9, "x"), 6));
        AtomicLong best = new AtomicLong();
        solve(model, values -> {}, bound -> best.accumulateAndGet(bound, Math::max));
        assertThat(best).hasValue(odd + 6);
    }

    @Test
    void failureInCallbackReachesTheCaller() {
        CpModel model = new CpModel();
        model.minimize(model.newIntVar(0, 9, "x"));
        assertThatThrownBy(() -> solve(
                        model,
                        values -> {
                            throw new IllegalStateException("from the listener");
                        },
                        bound -> {}))
                .hasMessage("from the listener");
    }

    @Test
    void invalidModelIsOurFault() {
        CpModel model = new CpModel();
        model.minimize(model.newIntVar(5, 1, "empty"));
        assertThatThrownBy(() -> solve(model, values -> {}, bound -> {})).isInstanceOf(InternalFault.class);
    }

    @Test
    void statedVersionIsTheLoadedOne() {
        assertThat(com.google.ortools.init.OrToolsVersion.getVersionString()).isEqualTo(NativeSolvers.VERSION);
    }

    private CpSat.Outcome solve(CpModel model, Consumer<CpValues> onSolution, LongConsumer onBound) {
        return CpSat.solve(model, CpSat.parameters(run), run, new CpSat.Listener() {
            @Override
            public void solution(CpValues values) {
                onSolution.accept(values);
            }

            @Override
            public void bound(long proven) {
                onBound.accept(proven);
            }
        });
    }
}
